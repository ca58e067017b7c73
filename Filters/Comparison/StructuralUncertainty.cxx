#include "StructuralUncertainty.h"

namespace espalier {
namespace {

/// Sums over ranges of positions, each update and each sum in O(log n).
class FenwickTree {
 public:
  explicit FenwickTree(Row size) : sums_(size + 1, 0) {}

  void Add(Row position, Row amount) {
    for (Row i = position + 1; i < Count(sums_); i += i & -i) sums_[i] += amount;
  }

  Row Sum(Row begin, Row end) const {
    Row sum = 0;
    for (; end > begin; end -= end & -end) sum += sums_[end];
    for (; begin > end; begin -= begin & -begin) sum -= sums_[begin];
    return sum;
  }

 private:
  Rows sums_;
};

/// A link that both trees have is shared for v only if v is at or above its parent in both, so the
/// children's counts cannot be summed. The parent is a point whose coordinates are its two
/// pre-order numbers, and v's two sub-trees are a rectangle. Sweep the first order, and count over
/// the second.
Rows CountSharedLinks(const MergedTrees& merged) {
  const OrderedTree& first = merged.first;
  const OrderedTree& second = merged.second;
  Rows keptChildren(first.tree.Size(), 0);
  for (Row node = 1; node < first.tree.Size(); ++node) {
    keptChildren[first.tree.parent[node]] += merged.locations[first.rowOf[node]] == Location::Same;
  }

  Rows shared(merged.Size(), 0);
  FenwickTree swept(second.tree.Size());
  const auto sweptUnder = [&](Row row) {
    return swept.Sum(second.nodeOf[row], second.tree.end[second.nodeOf[row]]);
  };
  Rows open;
  for (Row node = 0; node <= first.tree.Size(); ++node) {
    for (; !open.empty() && first.tree.end[open.back()] == node; open.pop_back()) {
      const Row row = first.rowOf[open.back()];
      shared[row] += sweptUnder(row);
    }
    if (node == first.tree.Size() || first.tree.IsLeaf(node)) continue;
    const Row row = first.rowOf[node];
    if (second.nodeOf[row] == NoRow) continue;
    shared[row] = -sweptUnder(row);
    open.push_back(node);
    swept.Add(second.nodeOf[row], keptChildren[node]);
  }
  return shared;
}

Row LinksBelow(const OrderedTree& side, Row row) {
  return side.nodeOf[row] == NoRow ? 0 : side.tree.Descendants(side.nodeOf[row]);
}

}  // namespace

SubtreeUncertainty StructuralUncertainty(const MergedTrees& merged) {
  SubtreeUncertainty result{CountSharedLinks(merged), Rows(merged.Size()),
                            std::vector<double>(merged.Size(), 0)};
  for (Row row = 0; row < merged.Size(); ++row) {
    const Row shared = result.sharedLinks[row];
    const Row all = LinksBelow(merged.first, row) + LinksBelow(merged.second, row) - shared;
    result.unionLinks[row] = all;
    if (merged.first.nodeOf[row] == NoRow || merged.second.nodeOf[row] == NoRow) {
      result.uncertainty[row] = 1;
    } else if (all > 0) {
      result.uncertainty[row] = 1 - static_cast<double>(shared) / all;
    }
  }
  return result;
}

}  // namespace espalier
