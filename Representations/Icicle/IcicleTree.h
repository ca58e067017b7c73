#pragma once

#include <unordered_map>

#include "BrowsedTree.h"
#include "HierarchyTable.h"
#include "IcicleLayout.h"
#include "RowDetails.h"

namespace espalier {

/// A hierarchy table, read for drawing.
class IcicleTree : public BrowsedTree {
 public:
  /// Throws InputError.
  explicit IcicleTree(vtkTable* table);

  const Texts& Ids() const override { return table_.ids.Values(); }
  /// A clade with no label is named by its first and last leaves.
  std::string_view Label(Row row) const override;
  Row Parent(Row row) const override { return table_.tree.parent[row]; }

  /// The labels of the first and last leaves of a clade that has none of its own; or else blanks.
  std::pair<std::string_view, std::string_view> EndLeaves(Row row) const;

  vtkTable* Table() const { return table_.table; }
  const Hierarchy& Tree() const { return table_.tree; }
  const ChildLists& Children() const { return children_; }
  /// The greatest depth among the rows from `begin` up to `end`.
  Row Deepest(Row begin, Row end) const;
  Row Leaves(Row row) const { return leaves_[row]; }
  std::vector<std::string> Details(Row row) const;

 private:
  HierarchyTable table_;
  ChildLists children_;
  Rows deepestOfBlock_;
  Rows leaves_;
  Rows firstLeaf_;
  RowDetails details_;
  mutable std::unordered_map<Row, std::string> cladeNames_;
};

/// The sizes of the cells, from a column or from the number of leaves.
struct IcicleSizes {
  /// Throws InputError.
  IcicleSizes(const IcicleTree& tree, std::string_view property);

  std::string column;  ///< blank for the number of leaves
  Icicle layout;
};

}  // namespace espalier
