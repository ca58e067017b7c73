#include "IcicleTree.h"

#include <vtkAbstractArray.h>

#include <algorithm>

namespace espalier {
namespace {

constexpr Row Block = 256;

}  // namespace

IcicleTree::IcicleTree(vtkTable* table)
    : table_(ViewHierarchyTable(table)),
      children_(ListChildren(table_.tree.parent)),
      deepestOfBlock_(table_.tree.Size() / Block + 1, 0),
      leaves_(table_.tree.Size(), 0),
      firstLeaf_(table_.tree.Size()),
      details_(table, IsStructureColumn) {
  for (Row row = Tree().Size() - 1; row >= 0; --row) {
    leaves_[row] = std::max(leaves_[row], 1);
    firstLeaf_[row] = Tree().IsLeaf(row) ? row : firstLeaf_[row + 1];
    if (row == 0) break;
    leaves_[Parent(row)] += leaves_[row];
    deepestOfBlock_[row / Block] = std::max(deepestOfBlock_[row / Block], Tree().depth[row]);
  }
}

std::pair<std::string_view, std::string_view> IcicleTree::EndLeaves(Row row) const {
  if (!table_.labels[row].empty() || leaves_[row] == 1) return {};
  const std::string_view first = table_.labels[firstLeaf_[row]];
  const std::string_view last = table_.labels[Tree().end[row] - 1];
  if (first.empty() || last.empty()) return {};
  return {first, last};
}

std::string_view IcicleTree::Label(Row row) const {
  const auto [first, last] = EndLeaves(row);
  if (first.empty()) return table_.labels[row].empty() ? "(no name)" : table_.labels[row];
  const auto [entry, added] = cladeNames_.try_emplace(row);
  if (added) entry->second = Concat(first, " … ", last);
  return entry->second;
}

Row IcicleTree::Deepest(Row begin, Row end) const {
  Row deepest = 0;
  for (Row row = begin; row < end;) {
    const bool wholeBlock = row % Block == 0 && row + Block <= end;
    deepest = std::max(deepest, wholeBlock ? deepestOfBlock_[row / Block] : Tree().depth[row]);
    row += wholeBlock ? Block : 1;
  }
  return deepest;
}

std::vector<std::string> IcicleTree::Details(Row row) const {
  std::vector<std::string> lines = details_.Of(row, {Ids()[row], Label(row)});
  const auto isPlain = [](const std::string& line) {
    return line == "RowCount: 0" || line == "RowCount: 1";
  };
  lines.erase(std::remove_if(lines.begin(), lines.end(), isPlain), lines.end());
  if (table_.idKind != IdKind::Generated && Ids()[row] != Label(row))
    lines.insert(lines.begin(), Concat("Id: ", Ids()[row]));
  return lines;
}

IcicleSizes::IcicleSizes(const IcicleTree& tree, std::string_view property) {
  vtkAbstractArray* values = ChosenColumn(tree.Table(), "SizeColumn", property);
  if (values) column = values->GetName();
  layout = IcicleLayout(tree.Tree(), values ? ReadNumbers(values) : std::vector<double>());
}

}  // namespace espalier
