espalier_module(Espalier::Comparison
  CLASSES vtkMergeTrees vtkStructuralUncertainty vtkTreeMatchingAlgorithm
          vtkAnnotateTree vtkRankTreePairs
  PLAIN MatchNodes MergedTable MergeTrees StructuralUncertainty
        CladeNames CladeTable CommonRoot LikelyRenames MatchClades OverlapPairs RangeRanks
        SharedClades Spellings TreeMatching Ensemble InputTrees
        FileContents MatchFiles MergedFolders
  LINK PkgConfig::GLib)
