espalier_module(Espalier::Core
  CLASSES vtkColumnsAlgorithm vtkEspalierAlgorithm
  PLAIN CodedColumn ColumnChooser
        ColumnNames Columns EditDistance Hierarchy NewColumns Text
  HEADERS ChildListsGraph HugePages InputError Properties Row TextIndex
  LINK Boost::headers TBB::tbb tsl::robin_map)
