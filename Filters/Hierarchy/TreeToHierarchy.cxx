#include "TreeToHierarchy.h"

#include <vtkDataSetAttributes.h>
#include <vtkTree.h>

#include <array>

#include "NewColumns.h"
#include "NodesFromParents.h"

namespace espalier {
namespace {

/// For each node in pre-order.
struct Walk {
  Rows vertices;
  Rows parents;
  Rows edges;
};

/// A vtkTree keeps its own order of children, which need not be that of the vertex numbers.
Walk WalkTree(vtkTree* tree) {
  Walk walk;
  std::vector<std::array<Row, 3>> pending{{static_cast<Row>(tree->GetRoot()), NoRow, NoRow}};
  while (!pending.empty()) {
    const auto [vertex, parent, edge] = pending.back();
    pending.pop_back();
    for (vtkIdType i = tree->GetOutDegree(vertex) - 1; i >= 0; --i) {
      const vtkOutEdgeType out = tree->GetOutEdge(vertex, i);
      pending.push_back(
          {static_cast<Row>(out.Target), Count(walk.vertices), static_cast<Row>(out.Id)});
    }
    walk.vertices.push_back(vertex);
    walk.parents.push_back(parent);
    walk.edges.push_back(edge);
  }
  return walk;
}

void AddArrays(vtkTable* table, vtkDataSetAttributes* data, vtkIdType expected, const Rows& rows) {
  vtkNew<vtkTable> arrays;
  arrays->GetRowData()->ShallowCopy(data);
  if (arrays->GetNumberOfColumns() > 0 && CheckedRowCount(arrays) != expected) {
    throw InputError("the tree's arrays do not have one value for each vertex or edge.");
  }
  AddRidingColumns(table, arrays, rows);
}

/// A tree from HierarchyToTree has `own` beside whatever its file called the column.
std::string Choose(vtkTable* table, const std::string& own, const std::string& value,
                   std::initializer_list<Synonyms> synonyms) {
  const std::string property = own + "Column";
  if (!IsAutomatic(value)) return ResolveColumn(ColumnNames(table), property, value);
  return FindColumn(table, own) ? own : GuessColumn(ColumnNames(table), property, synonyms);
}

}  // namespace

vtkSmartPointer<vtkTable> TreeToHierarchy(vtkTree* tree, const HierarchyColumns& named) {
  const Walk walk = WalkTree(tree);
  vtkNew<vtkTable> table;
  AddArrays(table, tree->GetVertexData(), tree->GetNumberOfVertices(), walk.vertices);
  AddArrays(table, tree->GetEdgeData(), tree->GetNumberOfEdges(), walk.edges);
  table->GetFieldData()->ShallowCopy(tree->GetFieldData());

  const std::string idName = Choose(table, "Id", named.id, {{"id"}, {"nodeid"}});
  const std::string labelName =
      Choose(table, "Label", named.label, {{"label"}, {"name"}, {"nodename"}});
  const Column idColumn =
      idName.empty() ? NewColumn("", walk.vertices) : Column(RequireColumn(table, idName));
  const Column labelColumn = labelName.empty() ? idColumn : Column(RequireColumn(table, labelName));
  const TextColumn ids(idColumn);
  const TextColumn labels(labelColumn);

  const PlaceOfRow place = [&](Row node) { return Concat("vertex ", walk.vertices[node]); };
  NodeList nodes = NodesFromParentRows(ids.Values(), walk.parents, place);
  nodes.Relabel(labels.Values());
  if (idName.empty()) nodes.idKind = IdKind::Generated;
  if (const Names headers = ColumnNames(table); HasHierarchyColumns(headers)) {
    for (const auto& name : headers) {
      if (IsStructureColumn(name)) table->RemoveColumnByName(name.c_str());
    }
  }
  return MakeHierarchyTable(std::move(nodes), table, place);
}

}  // namespace espalier
