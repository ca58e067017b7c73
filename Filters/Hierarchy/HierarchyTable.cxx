#include "HierarchyTable.h"

#include <vtkFieldData.h>

#include <algorithm>
#include <array>

#include "NewColumns.h"

namespace espalier {
namespace {

constexpr const char* IdKindField = "IdKind";
constexpr std::array IdKindNames = {"given", "path", "generated"};

Rows ParentsOfOneTree(vtkTable* table) {
  Rows parents = ReadRows(RequireColumn(table, "ParentRow"));
  const auto roots = std::count(parents.begin(), parents.end(), NoRow);
  if (roots > 1 && FindColumn(table, "Tree")) {
    throw InputError("this table holds ", Counted(roots, "tree"),
                     ", and one is needed. Set the reader's TreeIndex to 0 or more, or compare "
                     "them with RankTreePairs.");
  }
  return parents;
}

}  // namespace

HierarchyTable ViewHierarchyTable(vtkTable* table) {
  if (CheckedRowCount(table) == 0) throw InputError("there are no rows, so there is no hierarchy.");
  HierarchyTable view{table, MakeHierarchy(ParentsOfOneTree(table)),
                      TextColumn(RequireColumn(table, "Id")),
                      TextColumn(RequireColumn(table, "Label"))};
  // Removing rows can leave ParentRow a valid tree, but the wrong one. Depth then disagrees.
  const Rows depths = ReadRows(RequireColumn(table, "Depth"));
  const auto wrong = std::mismatch(depths.begin(), depths.end(), view.tree.depth.begin());
  if (wrong.first != depths.end()) {
    throw InputError(TableRow(static_cast<Row>(wrong.first - depths.begin())), " has Depth ",
                     *wrong.first, " but ParentRow puts it at depth ", *wrong.second,
                     ". Were the rows sorted or cut after the hierarchy was made?");
  }
  const auto* kind =
      std::find(IdKindNames.begin(), IdKindNames.end(), FieldText(table, IdKindField));
  if (kind != IdKindNames.end()) view.idKind = static_cast<IdKind>(kind - IdKindNames.begin());
  return view;
}

vtkSmartPointer<vtkTable> MakeHierarchyTable(NodeList nodes, vtkTable* input,
                                             const PlaceOfRow& place) {
  const OrderedTree ordered = ArrangeNodes(nodes, place);
  const auto texts = [&](const char* name, const Texts& values) {
    return NewTextColumn(name, nodes.Size(), [&](Row node) { return values[ordered.rowOf[node]]; });
  };
  const auto inOrder = [&](const Rows& values) {
    Rows result(values.size());
    for (Row node = 0; node < nodes.Size(); ++node) result[node] = values[ordered.rowOf[node]];
    return result;
  };
  const Rows sourceRows = inOrder(nodes.sourceRows);
  Rows implied(sourceRows.size());
  std::transform(sourceRows.begin(), sourceRows.end(), implied.begin(),
                 [](Row row) { return row == NoRow; });

  auto table = vtkSmartPointer<vtkTable>::New();
  table->AddColumn(texts("Id", nodes.ids));
  table->AddColumn(texts("Label", nodes.labels));
  table->AddColumn(NewColumn("ParentRow", ordered.tree.parent));
  table->AddColumn(NewColumn("Depth", ordered.tree.depth));
  table->AddColumn(NewColumn("Implied", implied));
  if (!nodes.levels.empty()) table->AddColumn(texts("Level", nodes.levels));
  if (!nodes.rowCounts.empty()) table->AddColumn(NewColumn("RowCount", inOrder(nodes.rowCounts)));
  AddRidingColumns(table, input, sourceRows);
  table->GetFieldData()->ShallowCopy(input->GetFieldData());
  SetIdKind(table, nodes.idKind);
  return table;
}

void SetIdKind(vtkTable* table, IdKind kind) {
  SetFieldText(table, IdKindField, IdKindNames.at(static_cast<std::size_t>(kind)));
}

}  // namespace espalier
