#include "Digest.h"

#include <numeric>
#include <set>
#include "AmountDigest.h"
#include "Amounts.h"
#include "BracketDigest.h"
#include "Cells.h"
#include "CodedColumn.h"
#include "IntervalColumns.h"
#include "Listing.h"
#include "MergedTable.h"
#include "ProjectedTable.h"
#include "ReadMergedTable.h"
#include "ReleaseDigest.h"
#include "Time.h"

namespace espalier {
namespace {

std::string Duration(double time, const std::string& unit) {
  if (unit == Seconds && time >= 3600) return TimeText(time, TimeKind::Clock);
  return Concat(Amount(time), unit.empty() ? "" : " ", unit);
}

/// The places of the highest values, with ties in order.
template <class Value>
Rows Ranked(const std::vector<Value>& values) {
  Rows order(values.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](Row a, Row b) { return values[a] > values[b]; });
  return order;
}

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

Names OfTennis(const Table& match) {
  const Rows sets = ReadRows(RequireColumn(match, "Set"));
  const Rows games = ReadRows(RequireColumn(match, "Game"));
  const Rows winners = ReadRows(RequireColumn(match, "Winner"));
  std::array<Row, 3> all{};
  std::map<Row, std::array<Row, 3>> bySet;
  std::set<std::pair<Row, Row>> played;
  for (Row row = 0; row < Count(sets); ++row) {
    ++all.at(winners[row]);
    ++bySet[sets[row]].at(winners[row]);
    played.emplace(sets[row], games[row]);
  }
  const auto points = [](const auto& won) {
    return Concat(Counted(won[1] + won[2], "point"), " (", won[1], ':', won[2], ')');
  };
  Names lines{Cell(match, "AllCaption", 0),
              Concat(points(all), ", ", Counted(Count(played), "game"))};
  for (const auto& [set, won] : bySet) lines.push_back(Concat("  Set ", set, ": ", points(won)));
  return lines;
}

Names OfIntervals(const Table& table, const Table& match) {
  const std::string unit = table.facts.Text(fact::TimeUnit);
  const std::vector<double> durations = ReadNumbers(RequireColumn(table, "Duration"));
  const std::string total = "Total duration " + Duration(durations[0], unit);
  if (match) {
    Names lines = OfTennis(match);
    if (unit != "points") lines.push_back(total);
    return lines;
  }
  const Rows levels = ReadRows(RequireColumn(table, "Level"));
  const std::string names = table.facts.Text(fact::LevelNames);
  Names groups;
  for (const std::string_view name : LinesOf(names))
    groups.push_back(Concat(
        name, " (", Grouped(std::count(levels.begin(), levels.end(), Count(groups) + 1)), ')'));
  Names lines{Concat(Counted(ReadRows(RequireColumn(table, "Count"))[0], "interval"),
                     groups.empty() ? "" : ", under ", Join(groups, ", ")),
              total};
  const Rows depths = ReadRows(RequireColumn(table, "Depth"));
  const CodedColumn categories = CodeColumn(RequireColumn(table, "Category"));
  std::vector<double> sums(categories.names.size());
  for (Row row = 0; row < Count(depths); ++row) {
    const bool isInterval = row + 1 == Count(depths) || depths[row + 1] <= depths[row];
    if (isInterval && categories.Code(row) != NoRow) sums[categories.Code(row)] += durations[row];
  }
  Listing rows;
  for (const Row code : Ranked(sums)) {
    if (rows.size() < MostListed)
      rows.emplace_back(categories.names[code], Duration(sums[code], unit));
  }
  AddListing(lines, "Longest categories:", rows);
  if (rows.empty()) lines.emplace_back("No categories");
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
