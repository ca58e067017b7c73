#pragma once

// Two rows as one key of a hash map.

#include "Row.h"
#include "Scramble.h"

namespace espalier {

inline std::uint64_t PairedBits(Row first, Row second) {
  return static_cast<std::uint64_t>(first) << 32U | static_cast<std::uint32_t>(second);
}

struct ScrambledHash {
  std::size_t operator()(std::uint64_t bits) const { return Scrambled(bits); }
};

}  // namespace espalier
