espalier_module(Espalier::CandidTree
  CLASSES vtkPVCandidTreeRepresentation
  PLAIN CandidTree CandidTreeBody CandidTreeLegend ComparedTrees Descriptions Exploration Families
        Navigation NodeLook Outline OutlineFit OutlineLayout PathAlignment PathsView
  HEADERS CandidTreeOptions)
