espalier_module(Espalier::Parallel
  CLASSES vtkCollectiveAlgorithm
  PLAIN GatherRows Ranks SharedColumns StackColumns
  HEADERS ExactSum Packed
  LINK cereal::cereal)
