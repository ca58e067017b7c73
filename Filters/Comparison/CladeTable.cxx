#include "CladeTable.h"

#include <tbb/parallel_invoke.h>
#include <vtkFieldData.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <utility>

#include "CladeNames.h"
#include "MergedTable.h"
#include "NewColumns.h"

namespace espalier {
namespace {

/// Gives the joined and the halved branches their lengths, and the joined one a support.
Column MendBranches(const std::string& name, vtkAbstractArray* column,
                    const RerootedTree& rerooted) {
  const std::vector<double> old = ReadNumbers(column);
  std::vector<double> values(rerooted.sourceRows.size());
  std::transform(rerooted.sourceRows.begin(), rerooted.sourceRows.end(), values.begin(),
                 [&](Row row) { return old[row]; });
  const bool isLength = name == "BranchLength";
  const Row joined = rerooted.joinedNode;
  if (joined != NoRow && (isLength || !rerooted.tree.IsLeaf(joined))) {
    const double other = old[rerooted.joinedRow];
    const double sum = values[joined] + other;
    values[joined] = isLength && !std::isnan(sum) ? sum : std::fmax(values[joined], other);
  }
  for (const Row node : rerooted.halved) values[node] /= isLength ? 2 : 1;
  return NewColumn(name, values);
}

/// The table of a rerooted tree, without ParentRow and Depth, and without Label unless it is given.
HierarchyTable RerootedTable(const HierarchyTable& input, const RerootedTree& rerooted,
                             const Texts* labels) {
  auto table = vtkSmartPointer<vtkTable>::New();
  const Rows& rows = rerooted.sourceRows;
  table->AddColumn(GatherColumn("Id", {{RequireColumn(input.table, "Id"), rows}}));
  if (labels)
    table->AddColumn(NewTextColumn("Label", Count(rows), [&](Row row) { return (*labels)[row]; }));
  for (const std::string& name : ColumnNames(input.table)) {
    if (IsStructureColumn(name)) continue;
    vtkAbstractArray* const column = FindColumn(input.table, name);
    const bool ofBranches = (name == "BranchLength" || name == "Support") && IsNumeric(column);
    table->AddColumn(ofBranches ? MendBranches(name, column, rerooted)
                                : GatherColumn(name, {{column, rows}}));
  }
  return {table};
}

/// What the ids of rows with no name of their own start with, and no label does.
std::string FreePrefix(const Texts& first, const Texts& second) {
  std::string prefix = "clade ";
  for (const Texts* labels : {&first, &second}) {
    for (const std::string_view label : *labels) {
      if (label.empty() || label[0] != prefix[0]) continue;
      while (StartsWith(label, prefix)) prefix += label.substr(prefix.size(), 1) == "#" ? '+' : '#';
    }
  }
  return prefix;
}

/// What one tree calls the rows.
struct SideNames {
  SideNames(const OrderedTree& ordered, const Texts& labels)
      : side(ordered), given(RealNames(ordered.tree, labels)), made(ordered.tree, labels) {
    const auto isKept = [](std::string_view a, std::string_view b) { return a.size() == b.size(); };
    hidesLabels = !std::equal(given.begin(), given.end(), labels.begin(), isKept);
  }

  std::string_view Given(Row row) const {
    return side.nodeOf[row] == NoRow ? std::string_view("") : given[side.nodeOf[row]];
  }

  const OrderedTree& side;
  Texts given;
  CladeNames made;
  bool hidesLabels;
};

RowNames NameRows(const MergedTrees& merged, const Texts& firstLabels, const Texts& secondLabels) {
  std::optional<SideNames> first;
  std::optional<SideNames> second;
  tbb::parallel_invoke([&] { first.emplace(merged.first, firstLabels); },
                       [&] { second.emplace(merged.second, secondLabels); });
  const std::string prefix = FreePrefix(firstLabels, secondLabels);
  std::pair<Column, vtkStdString*> ids;
  std::pair<Column, vtkStdString*> labels;
  tbb::parallel_invoke([&] { ids = NewBlankColumn("Id", merged.Size()); },
                       [&] { labels = NewBlankColumn("Label", merged.Size()); });
  std::atomic<bool> renamed = false;
  tbb::parallel_for(tbb::blocked_range<Row>(0, merged.Size(), 4096), [&](const auto& rows) {
    for (Row row = rows.begin(); row < rows.end(); ++row) {
      const std::string_view before = first->Given(row);
      const std::string_view after = second->Given(row);
      const std::string_view given = after.empty() ? before : after;
      if (!before.empty() && before != given) renamed = true;
      const bool isTip = merged.IsTip(row);
      std::string& label = labels.second[row];
      if (!given.empty() || isTip) {
        label.append(given.empty() ? "(no name)" : given);
      } else {
        const SideNames& names = merged.second.nodeOf[row] == NoRow ? *first : *second;
        label = names.made(names.side.nodeOf[row]);
      }
      if (isTip && !given.empty()) {
        ids.second[row].append(given);
      } else {
        ids.second[row].append(prefix).append(std::to_string(row));
      }
    }
  });
  RowNames names{ids.first, labels.first, first->hidesLabels || second->hidesLabels};
  if (renamed) {
    names.firstLabels =
        NewTextColumn("FirstLabel", merged.Size(), [&](Row row) { return first->Given(row); });
  }
  return names;
}

void WarnOfNoSharedTips(const Tips& first, const Tips& second, Warnings& warnings) {
  std::string message = "the trees have no tip in common, so they have no distance.";
  if (!first.names.empty() && !second.names.empty()) {
    message += Concat(" The first has ", Quoted(first.names[0]), " and the second ",
                      Quoted(second.names[0]),
                      ". If they spell the names differently, set IgnoreCase, UnderscoreAsSpace "
                      "or Aliases.");
  }
  warnings.push_back(message);
}

}  // namespace

MergedTrees WriteCladeTable(const InputTree& first, const InputTree& second,
                            const MatchOptions& options, const Spellings& spellings,
                            vtkTable* output, Warnings& warnings) {
  Tips firstTips;
  Tips secondTips;
  tbb::parallel_invoke([&] { firstTips = first.NamedTips(); },
                       [&] { secondTips = second.NamedTips(); });
  const Rerooting rerooting = ChooseRerooting(options.rooted, first, second);
  const CladeMatching matching = MatchClades(first.Labelled(), second.Labelled(),
                                             MatchTips(firstTips, secondTips, spellings, warnings),
                                             {rerooting, options.minimumOverlap});
  MergedTrees merged = MergeClades(first.tree, second.tree, matching);

  Texts turnedLabels;
  if (matching.newFirst) turnedLabels = matching.newFirst->Labels(first.labels.Values());
  if (matching.newSecond) turnedLabels = matching.newSecond->Labels(second.labels.Values());
  const RowNames names =
      NameRows(merged, matching.newFirst ? std::as_const(turnedLabels) : first.labels.Values(),
               matching.newSecond ? std::as_const(turnedLabels) : second.labels.Values());
  const Texts* const riding = names.hidesLabels ? &turnedLabels : nullptr;
  HierarchyTable rerooted;
  if (matching.newFirst) rerooted = RerootedTable(first, *matching.newFirst, riding);
  if (matching.newSecond) rerooted = RerootedTable(second, *matching.newSecond, riding);
  WriteMergedTable(merged, matching.newFirst ? std::as_const(rerooted) : first,
                   matching.newSecond ? std::as_const(rerooted) : second, MatchBy::Clade, names,
                   output);
  AddOwnColumn(output, NewNumberColumn("Overlap", merged.Size(), [&](Row row) {
                 const Row node = merged.second.nodeOf[row];
                 return node == NoRow ? 0.0 : matching.pairs.overlaps[node];
               }));
  AddOwnColumn(output, NewColumn("Regrafted", FindRegrafted(merged)));

  vtkFieldData* const fields = output->GetFieldData();
  if (matching.sharedTips == 0) WarnOfNoSharedTips(firstTips, secondTips, warnings);
  fields->AddArray(matching.sharedTips == 0
                       ? NewColumn(field::RobinsonFoulds, std::vector<double>{NAN})
                       : NewColumn(field::RobinsonFoulds, Rows{matching.robinsonFoulds}));
  fields->AddArray(NewColumn(field::SharedTips, Rows{matching.sharedTips}));
  fields->AddArray(NewColumn(field::Rooted, Rows{rerooting == Rerooting::None}));
  if (rerooted.table) SetFieldText(output, field::Rerooted, matching.newFirst ? "first" : "second");
  return merged;
}

}  // namespace espalier
