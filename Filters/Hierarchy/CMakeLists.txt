espalier_module(Espalier::Hierarchy
  CLASSES vtkHierarchyToGeometry vtkHierarchyToTree vtkTableToHierarchy
  PLAIN FolderTable
        HierarchyColumns HierarchyTable HierarchyToGeometry IcicleLayout NodeList NodesFromLineages
        NodesFromParents RepeatedRows TableToHierarchy TidyLayout TreeToHierarchy)
