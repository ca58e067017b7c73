espalier_module(Espalier::Comparison
  CLASSES vtkMergeTrees vtkStructuralUncertainty vtkTreeMatchingAlgorithm
  PLAIN MatchNodes MergedTable MergeTrees StructuralUncertainty
        CladeNames CladeTable CommonRoot LikelyRenames MatchClades OverlapPairs RangeRanks
        SharedClades Spellings TreeMatching
  LINK PkgConfig::GLib)
