#pragma once

#include "MergeTrees.h"

namespace espalier {

/// For each row of merged trees.
struct SubtreeUncertainty {
  Rows sharedLinks;
  Rows unionLinks;
  std::vector<double> uncertainty;
};

/// Equation 1 of Lee, Robertson, Czerwinski and Parr, "CandidTree: Visualizing Structural
/// Uncertainty in Similar Hierarchies": 1 - |L1 ∩ L2| / |L1 ∪ L2|, where Li is the set of links in
/// the node's sub-tree in tree i. A node in one tree only has 1. A node in both, with no links
/// below it in either, has 0. Takes O(n log n).
SubtreeUncertainty StructuralUncertainty(const MergedTrees& merged);

}  // namespace espalier
