espalier_module(Espalier::IO
  CLASSES vtkDataTableReader vtkEspalierReader vtkHierarchyReader
  PLAIN Cells DataTableReader HierarchyReader NodeXml NumberColumn Records SuspectRows TableDialect
        TextFile TypedColumns
  LINK EXPAT::EXPAT FastFloat::fast_float Iconv::Iconv)
