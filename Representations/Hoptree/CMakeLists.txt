espalier_module(Espalier::Hoptree
  CLASSES vtkPVTreeBrowserRepresentation vtkSMTreeBrowserProxy
  PLAIN BrowsedTree History Hoptree Trail)
