#include "Digest.h"

#include <numeric>
#include <set>
#include "AmountDigest.h"
#include "Amounts.h"
#include "BracketDigest.h"
#include "Cells.h"
#include "CodedColumn.h"
#include "IntervalDigest.h"
#include "Listing.h"
#include "MergedTable.h"
#include "ProjectedTable.h"
#include "ReadMergedTable.h"
#include "ReleaseDigest.h"

namespace espalier {
namespace {

/// Branches by changed links times uncertainty, of which none holds another. Changed links alone
/// would list the root's largest descendants, and uncertainty alone twigs.
Rows MostChanged(const MergedTrees& merged, const std::vector<double>& scores) {
  const auto parentOf = [&](Row row) { return ParentIn(merged.SideOf(row), row); };
  Rows listed;
  std::vector<bool> above(scores.size());
  std::vector<bool> inside(scores.size());
  for (const Row row : Ranked(scores)) {
    if (listed.size() == MostListed || scores[row] <= 0) break;
    if (parentOf(row) == NoRow || above[row]) continue;
    Rows path;
    Row top = row;
    for (; top != NoRow && !inside[top]; top = parentOf(top)) path.push_back(top);
    for (const Row passed : path) (top == NoRow ? above : inside)[passed] = true;
    inside[row] = true;
    if (top == NoRow) listed.push_back(row);
  }
  return listed;
}

Names OfMerged(const Table& table) {
  const Facts& facts = table.facts;
  const auto merged = ReadMergedTable(table);
  const std::string by = facts.Text(fact::MatchedBy);
  Names counts;
  for (const std::string_view at : LocationNames)
    counts.push_back(Concat(Grouped(Holding(table, "Location", at)), ' ', at));
  Names lines{Concat(facts.Text(fact::FirstName), " against ", facts.Text(fact::SecondName),
                     ", matched by ", by),
              Join(counts, ", ")};
  if (by == MatchName(MatchBy::Clade)) {
    const std::vector<double> overlaps = ReadNumbers(RequireColumn(table, "Overlap"));
    const Row inexact =
        CountRows(Count(overlaps), [&](Row row) { return overlaps[row] > 0 && overlaps[row] < 1; });
    if (inexact > 0) lines.back() += Concat("; ", Counted(inexact, "clade"), " with other tips");
  }
  if (facts.Number("FilesRead"))
    lines.push_back(Counted(Holding(table, "Content", "changed"), "file") + " edited");
  if (facts.Number(fact::RobinsonFoulds)) {
    lines.push_back(Concat("Robinson-Foulds distance ", Grouped(facts.Count(fact::RobinsonFoulds)),
                           facts.Count(fact::Rooted) > 0 ? ", rooted" : ", unrooted", ", on ",
                           Counted(facts.Count(fact::SharedTips), "shared tip")));
  }
  const Rows shared = ReadRows(RequireColumn(table, "SharedLinks"));
  const Rows either = ReadRows(RequireColumn(table, "UnionLinks"));
  const std::vector<double> uncertainty = ReadNumbers(RequireColumn(table, "Uncertainty"));
  const auto links = [&](Row row) {
    return Concat(
        "uncertainty ", Fixed(uncertainty[row], 3), ", ", Grouped(shared[row]), " of ",
        Grouped(either[row]), " links shared",
        merged->locations[row] == Location::Same ? "" : ", " + Cell(table, "Location", row));
  };
  std::vector<double> scores(merged->Size());
  for (Row row = 0; row < merged->Size(); ++row) {
    if (ParentIn(merged->SideOf(row), row) == NoRow)
      lines.push_back(Concat("Root ", Cell(table, "Label", row), ": ", links(row)));
    // A fork that one tree lacks shares no link, however little has changed below it.
    if (by != MatchName(MatchBy::Clade) || merged->locations[row] <= Location::Moved)
      scores[row] = (either[row] - shared[row]) * uncertainty[row];
  }
  Listing rows;
  for (const Row row : MostChanged(*merged, scores))
    rows.emplace_back(Cell(table, by == "label and parent" ? "Id" : "Label", row), links(row));
  AddRankTallies(lines, table, *merged);
  AddListing(lines, "Most changed branches:", rows);
  return lines;
}

Names OfHierarchy(const Table& table) {
  const HierarchyTable view = ViewHierarchyTable(table, false);
  const Hierarchy& tree = view.tree;
  Names names;
  Rows leaves;
  tree.ForEachChild(0, [&](Row branch) {
    Row first = branch;
    while (!tree.IsLeaf(first)) ++first;
    const std::string_view own = view.labels[branch];
    names.push_back(!own.empty() || view.labels[first].empty()
                        ? std::string(own)
                        : Concat("(with ", view.labels[first], ')'));
    leaves.push_back(0);
    for (Row row = first; row < tree.end[branch]; ++row) leaves.back() += tree.IsLeaf(row);
  });
  Names lines{Concat(
      Counted(tree.Size(), "node"), ", ",
      Counted(std::max(std::accumulate(leaves.begin(), leaves.end(), 0), 1), "leaf", "leaves"),
      ", ", Counted(*std::max_element(tree.depth.begin(), tree.depth.end()), "level"),
      " below the root")};
  Rows order = Ranked(leaves);
  order.resize(std::min(order.size(), MostListed));
  Listing rows;
  for (const Row at : order) {
    if (!names[at].empty()) rows.emplace_back(names[at], Counted(leaves[at], "leaf", "leaves"));
  }
  AddListing(lines, "Branches with the most leaves:", rows);
  return lines;
}

Names OfProjected(const Table& table) {
  const ProjectedTable rows({}, table);
  const Row placed = CountRows(rows.size, [&](Row row) { return std::isfinite(rows.x[row]); });
  Names lines{Concat(
      Counted(rows.size, "row"), ", ", Grouped(placed), " placed by ",
      table.facts.Text("Placement"),
      placed < rows.size ? Concat(", ", Grouped(rows.size - placed), " with no place") : "")};
  for (int k = 0; k < 3; ++k)
    lines.push_back(Concat("  ", CornerNames[k], ": ", rows.parts[k].name, ", up to ",
                           Amount(rows.projection.maxima[k])));
  if (!table.facts.list.Find("RegionNames") || !table.Find("Region")) return lines;
  const CodedColumn regions = CodeColumn(table.Find("Region"));
  std::vector<std::pair<Row, std::string>> counts;
  for (const std::string& name : regions.names) counts.emplace_back(0, name);
  for (const Row code : regions.codes) {
    if (code != NoRow) --counts[code].first;
  }
  std::sort(counts.begin(), counts.end());
  Names parts;
  for (const auto& [count, name] : counts) parts.push_back(Concat(Grouped(-count), ' ', name));
  if (parts.size() > 6) {
    parts.resize(5);
    parts.push_back(Concat("and ", Counted(Count(counts) - 5, "more region")));
  }
  lines.push_back("Regions: " + Join(parts, "; "));
  return lines;
}

Names OfPairs(const Table& table) {
  const auto pair = [&](Row row) {
    Names values;
    for (const char* name :
         {"Uncertainty", "RobinsonFoulds", "NormalizedRobinsonFoulds", "ClusteringInformation"}) {
      const auto value = table.Find(name) ? ParseNumber(Cell(table, name, row)) : std::nullopt;
      if (value) values.push_back(Concat(name, ' ', Rounded(*value)));
    }
    return Concat(Cell(table, "FirstName", row), " and ", Cell(table, "SecondName", row), ", with ",
                  values.empty() ? "no distance" : Join(values, ", "));
  };
  return {Concat(Counted(table.RowCount(), "pair"), " of ",
                 Counted(table.facts.Count("EnsembleSize"), "tree"), ", matched by ",
                 table.facts.Text(fact::MatchedBy)),
          "Most alike: " + pair(0), "Least alike: " + pair(table.RowCount() - 1)};
}

}  // namespace

Names Digest(TableKind kind, const Table& table, const Table& beside, const std::string& focus) {
  switch (kind) {
    case TableKind::Merged:
      return beside ? OfChanges(table, beside) : OfMerged(table);
    case TableKind::History:
      return OfHistory(table, beside, focus);
    case TableKind::Hierarchy:
      return HasAmounts(table) ? OfAmounts(table) : OfHierarchy(table);
    case TableKind::Bracket:
      return OfBracket(table, beside);
    case TableKind::Intervals:
      return OfIntervals(table, beside);
    case TableKind::Projected:
      return OfProjected(table);
    case TableKind::Pairs:
      return OfPairs(table);
    default:
      return {Counted(table.RowCount(), "row")};
  }
}

}  // namespace espalier
