#pragma once

// Memory that lies wholly in huge pages, for work so short that even the faults at the two ragged
// ends of a large array would show.

#include <cstdlib>
#include <new>

#include "HugePages.h"

namespace espalier {

/// To be given back with std::free. Throws std::bad_alloc.
inline void* NewHugeBlock(std::size_t bytes) {
  constexpr std::size_t HugePage = 1U << 21U;
  const std::size_t whole = (bytes + HugePage - 1) / HugePage * HugePage;
  const bool isLarge = bytes >= HugePage / 4;
  void* const memory = isLarge ? std::aligned_alloc(HugePage, whole) : std::malloc(bytes + 1);
  if (!memory) throw std::bad_alloc();
  if (isLarge) AskForHugePages(memory, whole);
  return memory;
}

/// Leaves numbers unset, so that the threads that fill them also share the page faults.
template <class Value>
struct HugeAllocator {
  using value_type = Value;

  HugeAllocator() = default;
  template <class Other>
  explicit HugeAllocator(const HugeAllocator<Other>&) {}

  Value* allocate(std::size_t size) {
    return static_cast<Value*>(NewHugeBlock(size * sizeof(Value)));
  }
  void deallocate(Value* memory, std::size_t) { std::free(memory); }
  void construct(Value* place) { new (place) Value; }
  bool operator==(const HugeAllocator&) const { return true; }
  bool operator!=(const HugeAllocator&) const { return false; }
};

template <class Value>
using HugeVector = std::vector<Value, HugeAllocator<Value>>;

}  // namespace espalier
