espalier_module(Espalier::Comparison
  CLASSES vtkMergeTrees vtkStructuralUncertainty
  PLAIN MatchNodes MergedTable MergeTrees StructuralUncertainty)
