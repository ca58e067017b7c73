#pragma once

#include <functional>
#include <limits>

#include "Row.h"

namespace espalier {

/// A node on the way to the ends of a trail, or a gap that stands for several in a row.
struct Step {
  Row node;         ///< of a gap, the first that it hides
  Row parent;       ///< the index of the step before, or NoRow
  Row skipped = 0;  ///< how many nodes a gap hides; 0 for a node
};

/// The union of the paths from the root to some nodes, which can be shortened in the middle.
class Trail {
 public:
  /// `parentOf` gives NoRow at a root.
  Trail(const Rows& ends, const std::function<Row(Row)>& parentOf);

  static constexpr Row Whole = std::numeric_limits<Row>::max() / 2;

  /// The steps in pre-order, with siblings by rising node. Roots, forks and ends always stay. Of
  /// each stretch between two of them the last `kept` nodes stay, and a gap stands for the rest if
  /// they are two or more.
  std::vector<Step> Steps(Row kept) const;

 private:
  /// The nodes below one fork or end, down to the next, which is the last of them.
  struct Stretch {
    Rows nodes;
    Row parent;
  };
  std::vector<Stretch> stretches_;
};

}  // namespace espalier
