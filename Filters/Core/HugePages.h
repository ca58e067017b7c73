#pragma once

// Touching fresh memory page by page costs more than filling it, so large arrays ask for huge
// pages.

#include <memory>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace espalier {

inline void AskForHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t HugePage = 1U << 21U;
  if (std::align(HugePage, HugePage, memory, bytes))
    madvise(memory, bytes / HugePage * HugePage, MADV_HUGEPAGE);
#endif
}

/// An empty list with room for `size` values.
template <class Value>
std::vector<Value> RoomFor(std::size_t size) {
  std::vector<Value> values;
  values.reserve(size);
  AskForHugePages(values.data(), size * sizeof(Value));
  return values;
}

template <class Value>
std::vector<Value> Filled(std::size_t size, Value value) {
  std::vector<Value> values = RoomFor<Value>(size);
  values.resize(size, value);
  return values;
}

}  // namespace espalier
