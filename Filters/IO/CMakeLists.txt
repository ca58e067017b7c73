espalier_module(Espalier::IO
  CLASSES vtkDataTableReader vtkEspalierReader vtkHierarchyReader
  PLAIN Cells DataTableReader HierarchyReader NumberColumn Records SuspectRows TableDialect
        StackedTrees TextFile TreeTable TypedColumns
  LINK FastFloat::fast_float Iconv::Iconv)
