#include "SubTree.h"

#include <vtkDataSetAttributes.h>

#include <algorithm>
#include <numeric>

#include "HierarchyTable.h"
#include "NewColumns.h"

namespace espalier {
namespace {

Row FindRoot(const HierarchyTable& view, std::string_view root, Warnings& warnings) {
  Names ids;
  Row found = NoRow;
  for (Row row = 0; row < view.tree.Size(); ++row) {
    // A generated id is only the number of a row, and a tip may well be called "12".
    if (view.ids[row] == root && view.idKind != IdKind::Generated) return row;
    if (view.labels[row] != root) continue;
    ids.emplace_back(view.ids[row]);
    found = row;
  }
  if (ids.size() == 1) return found;
  if (ids.size() > 1) {
    throw InputError("Root is ", Quoted(root), ", which is the label of ",
                     Counted(Count(ids), "node"), ". Give one of their ids: ", QuotedList(ids),
                     ".");
  }
  vtkAbstractArray* const column = FindColumn(view.table, "merged_ids");
  const TextColumn merged = column ? TextColumn(column) : TextColumn();
  const std::string word = Concat(' ', root, ' ');
  for (Row row = 0; row < view.tree.Size(); ++row) {
    if (view.ids[row] == root) return row;
    if (!column || Concat(' ', merged[row], ' ').find(word) == std::string::npos) continue;
    warnings.push_back(Concat("the id ", root, " has been merged into ", view.ids[row], "."));
    return row;
  }
  throw InputError("Root is ", Quoted(root), ", but no node has that id or label.");
}

}  // namespace

vtkSmartPointer<vtkTable> SubTree(vtkTable* table, std::string_view root, Warnings& warnings) {
  const HierarchyTable view = ViewHierarchyTable(table);
  const Hierarchy& tree = view.tree;
  const Row top = FindRoot(view, Trimmed(root), warnings);
  Rows rows(tree.end[top] - top);
  std::iota(rows.begin(), rows.end(), top);

  auto part = vtkSmartPointer<vtkTable>::New();
  AddRidingColumns(part, table, rows);
  part->GetRowData()->AddArray(NewNumberColumn("ParentRow", Count(rows), [&](Row row) {
    return row == 0 ? NoRow : tree.parent[top + row] - top;
  }));
  part->GetRowData()->AddArray(NewNumberColumn(
      "Depth", Count(rows), [&](Row row) { return tree.depth[top + row] - tree.depth[top]; }));
  part->GetFieldData()->ShallowCopy(table->GetFieldData());
  return part;
}

}  // namespace espalier
