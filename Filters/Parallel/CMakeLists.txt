espalier_module(Espalier::Parallel
  PLAIN Fault FetchRows GatherRows PackedColumns Ranks SharedCodes SharedColumns StackColumns
        ThreadShare
  HEADERS ExactSum Packed Parcels Relay
  LINK cereal::cereal)
