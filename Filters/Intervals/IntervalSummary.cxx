#include "IntervalSummary.h"

#include <boost/container/flat_map.hpp>
#include <numeric>

#include "Nesting.h"
#include "NewColumns.h"
#include "Relay.h"

namespace espalier {

void AddTallyColumns(Table& output, Row size, bool withSelf,
                     const std::function<NestedTally(Row)>& tallyAt) {
  const auto add = [&](const char* name, const auto& of) {
    output.Set(NewNumberColumn(name, size, [&](Row row) { return of(tallyAt(row)); }));
  };
  add("Total", [](const NestedTally& tally) { return tally.covered; });
  add("Count", [](const NestedTally& tally) { return tally.each.count; });
  add("Mean", [](const NestedTally& tally) { return tally.each.Mean(); });
  add("Minimum", [](const NestedTally& tally) { return tally.each.minimum; });
  add("Maximum", [](const NestedTally& tally) { return tally.each.maximum; });
  if (withSelf) add("SelfDuration", [](const NestedTally& tally) { return tally.self; });
}

std::vector<SummaryRow> Summarize(const Timeline& line, const StackedIntervals& stacked,
                                  const CodedColumn& category) {
  const IntervalGroups& groups = line.groups;
  // Codes follow the order of the rows, so a category's are mostly added at the end.
  std::vector<boost::container::flat_map<Row, NestedTally>> tallies(groups.Size());
  const auto addOwn = [&] {
    const auto categoryOf = [&](Row row) { return line.Category(row); };
    ForEachWithKey(line, Count(category.names), categoryOf, [&](Row place, bool isOutermost) {
      const Row row = line.intervals[place];
      tallies[groups.ofRow[row]][line.Category(row)].Add(line.duration[row],
                                                         line.NestAt(place).self, isOutermost);
    });
  };
  InTurn(line.ranks, addOwn, tallies);
  if (line.ranks.Rank() > 0) return {};

  Rows order(groups.Size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](Row a, Row b) { return stacked.groups[a].node < stacked.groups[b].node; });
  Rows path;
  const auto closeUpTo = [&](Row parent) {
    for (; path.size() > 1 && path.back() != parent; path.pop_back()) {
      for (const auto& [code, tally] : tallies[path.back()])
        tallies[groups.parent[path.back()]][code].Add(tally);
    }
  };
  for (const Row group : order) {
    closeUpTo(groups.parent[group]);
    path.push_back(group);
  }
  closeUpTo(0);

  Rows byName(category.names.size() + 1);
  std::iota(byName.begin(), byName.end(), NoRow);
  std::sort(byName.begin(), byName.end(),
            [&](Row a, Row b) { return NaturallyBefore(category.Name(a), category.Name(b)); });
  Rows rank(byName.size());
  for (Row at = 0; at < Count(byName); ++at) rank[byName[at] + 1] = at;

  std::vector<SummaryRow> rows;
  for (const Row group : order) {
    if (stacked.groups[group].isInterval) continue;
    const Row all = Count(rows);
    rows.push_back({group, NoRow, true});
    for (const auto& [code, tally] : tallies[group]) {
      rows[all].tally.Add(tally);
      if (line.hasCategories) rows.push_back({group, code, false, tally});
    }
    // One category may lie inside another.
    if (line.isNested) rows[all].tally.covered = stacked.groups[group].duration;
    std::sort(rows.begin() + all + 1, rows.end(), [&](const auto& a, const auto& b) {
      return rank[a.category + 1] < rank[b.category + 1];
    });
  }
  return rows;
}

}  // namespace espalier
