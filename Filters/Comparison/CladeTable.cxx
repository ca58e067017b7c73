#include "CladeTable.h"

#include <vtkFieldData.h>

#include <algorithm>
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

/// The table of a rerooted tree, without ParentRow and Depth.
HierarchyTable RerootedTable(const HierarchyTable& input, const RerootedTree& rerooted) {
  auto table = vtkSmartPointer<vtkTable>::New();
  const Texts labels = rerooted.Labels(input.labels.Values());
  const Rows& rows = rerooted.sourceRows;
  table->AddColumn(NewTextColumn("Id", Count(rows), [&](Row row) { return input.ids[rows[row]]; }));
  table->AddColumn(NewTextColumn("Label", Count(rows), [&](Row row) { return labels[row]; }));
  for (const std::string& name : ColumnNames(input.table)) {
    if (IsStructureColumn(name)) continue;
    vtkAbstractArray* const column = FindColumn(input.table, name);
    const bool ofBranches = (name == "BranchLength" || name == "Support") && IsNumeric(column);
    table->AddColumn(ofBranches ? MendBranches(name, column, rerooted)
                                : GatherColumn(name, {{column, rows}}));
  }
  return {table, {}, TextColumn(table->GetColumn(0)), TextColumn(table->GetColumn(1))};
}

/// What the ids of rows with no name of their own start with, and no label does.
std::string FreePrefix(const Texts& first, const Texts& second) {
  std::string prefix = "clade ";
  for (const Texts* labels : {&first, &second}) {
    for (const std::string_view label : *labels) {
      while (StartsWith(label, prefix)) prefix += label.substr(prefix.size(), 1) == "#" ? '+' : '#';
    }
  }
  return prefix;
}

RowNames NameRows(const MergedTrees& merged, const Texts& firstLabels, const Texts& secondLabels) {
  const Texts before = RealNames(merged.first.tree, firstLabels);
  const Texts after = RealNames(merged.second.tree, secondLabels);
  const CladeNames firstClades(merged.first.tree, firstLabels);
  const CladeNames secondClades(merged.second.tree, secondLabels);
  const std::string prefix = FreePrefix(firstLabels, secondLabels);
  const auto in = [](const OrderedTree& side, const Texts& names, Row row) {
    return side.nodeOf[row] == NoRow ? std::string_view("") : names[side.nodeOf[row]];
  };
  const auto given = [&](Row row) {
    const std::string_view name = in(merged.second, after, row);
    return name.empty() ? in(merged.first, before, row) : name;
  };
  const auto id = [&](Row row) {
    return merged.IsTip(row) && !given(row).empty() ? std::string(given(row)) : Concat(prefix, row);
  };
  const auto label = [&](Row row) {
    if (!given(row).empty()) return std::string(given(row));
    if (merged.IsTip(row)) return std::string("(no name)");
    const Row node = merged.second.nodeOf[row];
    return node == NoRow ? firstClades(merged.first.nodeOf[row]) : secondClades(node);
  };
  return {NewTextColumn("Id", merged.Size(), id), NewTextColumn("Label", merged.Size(), label),
          before != firstLabels || after != secondLabels,
          NewTextColumn("FirstLabel", merged.Size(),
                        [&](Row row) { return in(merged.first, before, row); })};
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
  const Tips firstTips = first.NamedTips();
  const Tips secondTips = second.NamedTips();
  const Rerooting rerooting = ChooseRerooting(options.rooted, first, second);
  const CladeMatching matching = MatchClades(first.Labelled(), second.Labelled(),
                                             MatchTips(firstTips, secondTips, spellings, warnings),
                                             {rerooting, options.minimumOverlap});
  MergedTrees merged = MergeClades(first.tree, second.tree, matching);

  HierarchyTable rerooted;
  if (matching.newFirst) rerooted = RerootedTable(first, *matching.newFirst);
  if (matching.newSecond) rerooted = RerootedTable(second, *matching.newSecond);
  const HierarchyTable& before = matching.newFirst ? std::as_const(rerooted) : first;
  const HierarchyTable& after = matching.newSecond ? std::as_const(rerooted) : second;
  WriteMergedTable(merged, before, after, MatchBy::Clade,
                   NameRows(merged, before.labels.Values(), after.labels.Values()), output);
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
