#pragma once

#include <tbb/parallel_for.h>

#include <algorithm>
#include <array>

#include "Row.h"

namespace espalier {

/// Calls `use(row, textAt(row))` for each row, on many threads. The texts of one tree, taken in the
/// order of another, lie all over memory, so a batch is fetched at once before any of it is used.
template <class TextAt, class Use>
void ForEachScatteredText(Row size, const TextAt& textAt, const Use& use) {
  tbb::parallel_for(tbb::blocked_range<Row>(0, size, 2048), [&](const auto& rows) {
    std::array<std::string_view, 64> texts;
    for (Row start = rows.begin(); start < rows.end(); start += Count(texts)) {
      const Row count = std::min(Count(texts), rows.end() - start);
      for (Row i = 0; i < count; ++i) {
        texts[i] = textAt(start + i);
        __builtin_prefetch(texts[i].data());
      }
      for (Row i = 0; i < count; ++i) use(start + i, texts[i]);
    }
  });
}

}  // namespace espalier
