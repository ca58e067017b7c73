espalier_module(Espalier::ServerManager
  CLASSES vtkDistinctValues vtkSMChoicesDomain vtkSMColumnDomain vtkSMInputKindDomain
    vtkSMMergeTreesProxy
  PLAIN ColumnInformation)
