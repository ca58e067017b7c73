espalier_module(Espalier::Core
  PLAIN CodedColumn ColumnChooser
        ColumnNames Columns EditDistance Hierarchy NewColumns Text
  HEADERS ChildListsGraph HugePages HugeVector InputError Properties Row TextIndex
  LINK Boost::headers TBB::tbb tsl::robin_map)
