#pragma once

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
  std::string_view Label(Row row) const override { return table_.labels[row]; }
  Row Parent(Row row) const override { return table_.tree.parent[row]; }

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
  RowDetails details_;
};

/// The sizes of the cells, from a column or from the number of leaves.
struct IcicleSizes {
  /// Throws InputError.
  IcicleSizes(const IcicleTree& tree, std::string_view property);

  std::string column;  ///< blank for the number of leaves
  Icicle layout;
};

}  // namespace espalier
