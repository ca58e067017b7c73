#include "MergedTable.h"

#include <algorithm>
#include <array>

#include "NewColumns.h"
#include "NodesFromParents.h"

namespace espalier {
namespace {

constexpr std::array<std::string_view, 4> LocationNames = {"same", "moved", "first only",
                                                           "second only"};

bool Differ(const MergedTrees& merged, vtkAbstractArray* first, vtkAbstractArray* second) {
  const TextColumn before(first);
  const TextColumn after(second);
  for (Row node = 0; node < merged.first.tree.Size(); ++node) {
    const Row twin = merged.second.nodeOf[merged.first.rowOf[node]];
    if (twin != NoRow && before[node] != after[twin]) return true;
  }
  return false;
}

/// A column holds the second tree's value where there is one. If that hides a different value in
/// the first tree, `<name> (first)` follows with the first tree's values.
void AddInputColumn(const MergedTrees& merged, const std::string& name, vtkAbstractArray* first,
                    vtkAbstractArray* second, vtkTable* output) {
  std::vector<ColumnRows> sources;
  if (second) sources.push_back({second, merged.second.nodeOf});
  if (first) sources.push_back({first, merged.first.nodeOf});
  const std::string riding = RidingName(output, name);
  output->AddColumn(GatherColumn(riding, sources));
  if (first && second && Differ(merged, first, second)) {
    output->AddColumn(
        GatherColumn(RidingName(output, Concat(riding, FirstSuffix)), {sources.back()}));
  }
}

std::vector<Location> ReadLocations(vtkTable* table) {
  const TextColumn names(RequireColumn(table, "Location"));
  std::vector<Location> locations(names.Values().size());
  for (Row row = 0; row < Count(locations); ++row) {
    const auto* name = std::find(LocationNames.begin(), LocationNames.end(), names[row]);
    if (name == LocationNames.end()) {
      throw InputError(TableRow(row), " has the Location ", Quoted(names[row]),
                       ". It must be same, moved, first only or second only.");
    }
    locations[row] = static_cast<Location>(name - LocationNames.begin());
  }
  return locations;
}

/// One of the two trees: all rows but those whose location is `absent`.
OrderedTree ReadSide(const Texts& ids, const TextIndex& index, const Texts& parentIds,
                     const std::vector<Location>& locations, Location absent, const char* column) {
  Rows parents(ids.size(), NoRow);
  tbb::parallel_for(0, Count(ids), [&](Row row) {
    if (locations[row] != absent) parents[row] = index.Find(parentIds[row]);
  });
  Row root = NoRow;
  for (Row row = 0; row < Count(ids); ++row) {
    if (locations[row] == absent) continue;
    if (parentIds[row].empty() && root == NoRow) {
      root = row;
    } else if (parents[row] == NoRow || locations[parents[row]] == absent) {
      throw InputError(TableRow(row), ": the ", column, " ", Quoted(parentIds[row]), " of ",
                       Quoted(ids[row]),
                       " is missing from that tree. Keep all the rows that "
                       "MergeTrees gives.");
    }
  }
  if (root == NoRow) throw InputError("no row has a blank ", column, ", so that tree has no root.");
  OrderedTree side = OrderTree(parents, root);
  for (Row row = 0; row < Count(ids); ++row) {
    if (locations[row] != absent && side.nodeOf[row] == NoRow) {
      const Row member = FindCycle(parents, row).front();
      throw InputError(TableRow(member), ": ", column, " has a cycle through ", Quoted(ids[member]),
                       " and ", Quoted(parentIds[member]), ".");
    }
  }
  return side;
}

}  // namespace

void WriteMergedTable(const MergedTrees& merged, const HierarchyTable& first,
                      const HierarchyTable& second, MatchBy by, vtkTable* output) {
  const TextColumn& firstKeys = by == MatchBy::Label ? first.labels : first.ids;
  const TextColumn& secondKeys = by == MatchBy::Label ? second.labels : second.ids;
  const auto add = [&](const char* name, const auto& textAt) {
    output->AddColumn(NewTextColumn(name, merged.Size(), textAt));
  };
  const auto own = [](const OrderedTree& side, const TextColumn& texts) {
    return [&](Row row) { return side.nodeOf[row] == NoRow ? "" : texts[side.nodeOf[row]]; };
  };
  const auto parents = [](const OrderedTree& side, const TextColumn& keys) {
    return [&](Row row) {
      return side.nodeOf[row] > 0 ? keys[side.tree.parent[side.nodeOf[row]]] : "";
    };
  };
  const auto either = [&](const TextColumn& before, const TextColumn& after) {
    return [&](Row row) {
      const Row node = merged.second.nodeOf[row];
      return node == NoRow ? before[merged.first.nodeOf[row]] : after[node];
    };
  };
  add("Id", either(firstKeys, secondKeys));
  add("Label", either(first.labels, second.labels));
  add("Location", [&](Row row) { return LocationNames[static_cast<int>(merged.locations[row])]; });
  add("FirstParent", parents(merged.first, firstKeys));
  add("SecondParent", parents(merged.second, secondKeys));
  if (by == MatchBy::Label) {
    add("FirstId", own(merged.first, first.ids));
    add("SecondId", own(merged.second, second.ids));
  } else {
    add("FirstLabel", own(merged.first, first.labels));
  }

  Names names = ColumnNames(first.table);
  for (const auto& name : ColumnNames(second.table)) {
    if (!FindColumn(first.table, name)) names.push_back(name);
  }
  for (const auto& name : names) {
    if (IsStructureColumn(name)) continue;
    AddInputColumn(merged, name, FindColumn(first.table, name), FindColumn(second.table, name),
                   output);
  }
  SetFieldText(output, field::MatchedBy, by == MatchBy::Label ? "label" : "id");
}

MergedTrees ReadMergedTable(vtkTable* table) {
  CheckedRowCount(table);
  for (const char* name : {"Id", "Location", "FirstParent", "SecondParent"}) {
    if (!FindColumn(table, name)) {
      throw InputError("there is no column ", Quoted(name),
                       ". Apply MergeTrees to two trees first.");
    }
  }
  const TextColumn ids(RequireColumn(table, "Id"));
  const TextColumn firstParents(RequireColumn(table, "FirstParent"));
  const TextColumn secondParents(RequireColumn(table, "SecondParent"));
  const TextIndex index = IndexIds(ids.Values(), firstParents.Values(), TableRow);

  MergedTrees merged{{}, {}, ReadLocations(table)};
  merged.first = ReadSide(ids.Values(), index, firstParents.Values(), merged.locations,
                          Location::SecondOnly, "FirstParent");
  merged.second = ReadSide(ids.Values(), index, secondParents.Values(), merged.locations,
                           Location::FirstOnly, "SecondParent");
  for (Row row = 0; row < merged.Size(); ++row) {
    const Location location = merged.locations[row];
    if (location != Location::Same && location != Location::Moved) continue;
    if ((firstParents[row] == secondParents[row]) != (location == Location::Same)) {
      throw InputError(TableRow(row), ": ", Quoted(ids[row]), " has the parents ",
                       Quoted(firstParents[row]), " and ", Quoted(secondParents[row]),
                       ", so its Location cannot be ", LocationNames[static_cast<int>(location)],
                       ".");
    }
  }
  return merged;
}

}  // namespace espalier
