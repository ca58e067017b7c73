espalier_module(Espalier::Parallel
  PLAIN GatherRows Ranks SharedColumns StackColumns ThreadShare
  HEADERS ExactSum Packed
  LINK cereal::cereal)
