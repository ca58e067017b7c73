#include "MergedTable.h"

#include <tbb/parallel_invoke.h>
#include <vtkDataSetAttributes.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "LikelyRenames.h"
#include "NodesFromParents.h"
#include "ScatteredTexts.h"

namespace espalier {
namespace {

constexpr std::array<std::string_view, 4> LocationNames = {"same", "moved", "first only",
                                                           "second only"};

template <class Values>
bool Differ(const MergedTrees& merged, const Values& before, const Values& after) {
  for (Row node = 0; node < merged.first.tree.Size(); ++node) {
    const Row twin = merged.second.nodeOf[merged.first.rowOf[node]];
    if (twin == NoRow || before[node] == after[twin]) continue;
    if constexpr (std::is_same_v<Values, const double*>) {
      if (std::isnan(before[node]) && std::isnan(after[twin])) continue;
    }
    return true;
  }
  return false;
}

bool ColumnsDiffer(const MergedTrees& merged, vtkAbstractArray* first, vtkAbstractArray* second) {
  const auto isDoubles = [](vtkAbstractArray* column) {
    return column->GetDataType() == VTK_DOUBLE && column->GetNumberOfComponents() == 1;
  };
  const auto doubles = [](vtkAbstractArray* column) {
    return static_cast<const double*>(column->GetVoidPointer(0));
  };
  return isDoubles(first) && isDoubles(second)
             ? Differ(merged, doubles(first), doubles(second))
             : Differ(merged, TextColumn(first), TextColumn(second));
}

Column OwnTexts(const char* name, const OrderedTree& side, const TextColumn& texts) {
  return NewTextColumn(name, Count(side.nodeOf), [&](Row row) {
    return side.nodeOf[row] == NoRow ? "" : texts[side.nodeOf[row]];
  });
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
  if (first && second && ColumnsDiffer(merged, first, second)) {
    output->AddColumn(
        GatherColumn(RidingName(output, Concat(riding, FirstSuffix)), {sources.back()}));
  }
}

void AddInputColumns(const MergedTrees& merged, const HierarchyTable& first,
                     const HierarchyTable& second, MatchBy by, const RowNames& names,
                     vtkTable* output) {
  if (names.firstLabels) output->AddColumn(names.firstLabels);
  if (by == MatchBy::Clade) {
    output->AddColumn(
        GatherColumn("FirstId", {{RequireColumn(first.table, "Id"), merged.first.nodeOf}}));
    output->AddColumn(
        GatherColumn("SecondId", {{RequireColumn(second.table, "Id"), merged.second.nodeOf}}));
  } else if (by != MatchBy::Id || Differ(merged, first.ids, second.ids)) {
    output->AddColumn(OwnTexts("FirstId", merged.first, first.ids));
    if (by != MatchBy::Id) output->AddColumn(OwnTexts("SecondId", merged.second, second.ids));
  }

  Names columns = ColumnNames(first.table);
  for (const auto& name : ColumnNames(second.table)) {
    if (!FindColumn(first.table, name)) columns.push_back(name);
  }
  for (const auto& name : columns) {
    if (IsStructureColumn(name) && !(name == "Label" && names.hidesLabels)) continue;
    AddInputColumn(merged, name, FindColumn(first.table, name), FindColumn(second.table, name),
                   output);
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

const char* MatchName(MatchBy by) {
  if (by == MatchBy::Clade) return "clade";
  return by == MatchBy::Label ? "label" : "id";
}

void WriteMergedTable(const MergedTrees& merged, const HierarchyTable& first,
                      const HierarchyTable& second, MatchBy by, vtkTable* output) {
  const auto either = [&](const char* name, const TextColumn& before, const TextColumn& after) {
    return NewTextColumn(name, merged.Size(), [&](Row row) {
      const Row node = merged.second.nodeOf[row];
      return node == NoRow ? before[merged.first.nodeOf[row]] : after[node];
    });
  };
  const bool byLabel = by == MatchBy::Label;
  RowNames names{
      byLabel ? either("Id", first.labels, second.labels) : either("Id", first.ids, second.ids),
      either("Label", first.labels, second.labels)};
  if (!byLabel || Differ(merged, first.labels, second.labels))
    names.firstLabels = OwnTexts("FirstLabel", merged.first, first.labels);
  WriteMergedTable(merged, first, second, by, names, output);
}

void WriteMergedTable(const MergedTrees& merged, const HierarchyTable& first,
                      const HierarchyTable& second, MatchBy by, const RowNames& names,
                      vtkTable* output) {
  const TextColumn ids(names.ids);
  const auto parents = [&](const char* name, const OrderedTree& side) {
    const auto blank = NewBlankColumn(name, merged.Size());
    ForEachScatteredText(
        merged.Size(),
        [&](Row row) { return side.nodeOf[row] > 0 ? ids[ParentIn(side, row)] : ""; },
        [&](Row row, std::string_view id) { blank.second[row].append(id); });
    return blank.first;
  };
  const auto locationAt = [&](Row row) {
    return LocationNames[static_cast<int>(merged.locations[row])];
  };
  output->AddColumn(names.ids);
  output->AddColumn(names.labels);
  // Empty columns keep the places and the names of those that are made meanwhile.
  vtkFieldData* const columns = output->GetRowData();
  for (const char* name : {"Location", "FirstParent", "SecondParent"})
    columns->AddArray(NewBlankColumn(name, 0).first);
  std::array<Column, 3> own;
  tbb::parallel_invoke([&] { AddInputColumns(merged, first, second, by, names, output); },
                       [&] { own[0] = NewTextColumn("Location", merged.Size(), locationAt); },
                       [&] { own[1] = parents("FirstParent", merged.first); },
                       [&] { own[2] = parents("SecondParent", merged.second); });
  for (const Column& column : own) columns->AddArray(column);
  SetFieldText(output, field::MatchedBy, MatchName(by));
}

void AddLikelyRenames(const MergedTrees& merged, bool tipsOnly, double minimumLikeness,
                      vtkTable* table) {
  const TextColumn ids(RequireColumn(table, "Id"));
  const TextColumn labels(RequireColumn(table, "Label"));
  const auto only = [&](const OrderedTree& side, const OrderedTree& other) {
    std::pair<Rows, Texts> found;
    for (Row node = 0; node < side.tree.Size(); ++node) {
      const Row row = side.rowOf[node];
      if (other.nodeOf[row] != NoRow || (tipsOnly && !side.tree.IsLeaf(node))) continue;
      // The id of a tip with a name is that name.
      if (labels[row].empty() || (tipsOnly && ids[row] != labels[row])) continue;
      found.first.push_back(row);
      found.second.push_back(labels[row]);
    }
    return found;
  };
  const auto [removed, oldNames] = only(merged.first, merged.second);
  const auto [added, newNames] =
      removed.empty() ? std::pair<Rows, Texts>() : only(merged.second, merged.first);
  const std::vector<LikelyRename> renames = FindLikelyRenames(oldNames, newNames, minimumLikeness);
  table->GetFieldData()->AddArray(NewColumn(field::LikelyRenames, Rows{Count(renames)}));
  if (renames.empty()) return;
  const auto [column, others] = NewBlankColumn("LikelyRename", merged.Size());
  std::vector<double> distances(merged.Size(), NAN);
  for (const LikelyRename& rename : renames) {
    const Row before = removed[rename.first];
    const Row after = added[rename.second];
    others[before].assign(ids[after]);
    others[after].assign(ids[before]);
    distances[before] = distances[after] = rename.distance;
  }
  AddOwnColumn(table, column);
  AddOwnColumn(table, NewColumn("EditDistance", distances));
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
