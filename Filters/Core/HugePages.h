#pragma once

// Touching fresh memory page by page costs more than filling it, so large arrays ask for huge
// pages.

#include <cstdlib>
#include <memory>
#include <new>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace espalier {

constexpr std::size_t HugePage = 1U << 21U;

inline void AskForHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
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

/// Memory that has no ragged ends in small pages. To be given back with std::free. Throws
/// std::bad_alloc.
inline void* NewHugeBlock(std::size_t bytes) {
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
