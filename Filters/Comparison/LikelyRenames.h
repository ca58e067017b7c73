#pragma once

#include "Row.h"

namespace espalier {

struct LikelyRename {
  Row first;
  Row second;
  int distance;  ///< Levenshtein's, between the names as written
};

/// Pairs names one to one, most alike first, where their Likeness is at least `minimum`. Case and
/// underscores do not count, and names that differ only in their digits are not renames.
///
/// In short lists every pair is looked at. In long ones, only those that stand close together when
/// sorted from the front or from the back, which takes O(n log n).
std::vector<LikelyRename> FindLikelyRenames(const Texts& first, const Texts& second,
                                            double minimum);

}  // namespace espalier
