#include "History.h"

#include <algorithm>

namespace espalier {
namespace {

Row LeavesUnder(const BrowsedTree& tree, Row node, const Rows& leaves) {
  return static_cast<Row>(std::count_if(leaves.begin(), leaves.end(),
                                        [&](Row leaf) { return tree.IsAtOrAbove(node, leaf); }));
}

/// Makes `node` the newest leaf, unless it is on the way to another.
void AddLeaf(const BrowsedTree& tree, Row node, Rows& leaves) {
  leaves.erase(std::remove_if(leaves.begin(), leaves.end(),
                              [&](Row leaf) { return tree.IsAtOrAbove(leaf, node); }),
               leaves.end());
  if (LeavesUnder(tree, node, leaves) == 0) leaves.push_back(node);
}

}  // namespace

Rows Visit(const BrowsedTree& tree, const Rows& leaves, Row visited, const Rows& pinned,
           int limit) {
  Rows kept = pinned;
  if (visited != NoRow) kept.push_back(visited);
  Rows result;
  for (const Row node : pinned) AddLeaf(tree, node, result);
  for (const Row node : leaves) AddLeaf(tree, node, result);
  if (visited != NoRow) AddLeaf(tree, visited, result);

  for (Row i = 0; i < Count(result) && Count(result) > limit;) {
    const bool needed = std::any_of(kept.begin(), kept.end(), [&](Row node) {
      return tree.IsAtOrAbove(node, result[i]) && LeavesUnder(tree, node, result) == 1;
    });
    if (needed) {
      ++i;
    } else {
      result.erase(result.begin() + i);
    }
  }
  return result;
}

Rows CurrentLeaves(const BrowsedTree& tree, const BrowserOptions& options) {
  return Visit(tree, tree.FindAll(options.history), tree.FindFocus(options.focus),
               tree.FindAll(options.pinned), std::max(options.branchLimit, 1));
}

}  // namespace espalier
