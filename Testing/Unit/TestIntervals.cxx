#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <numeric>
#include <random>

#include "IntervalSummary.h"

using namespace espalier;

namespace {

/// Intervals end to end, of ragged depth, with the rows in the given order.
TimedRows RandomRows(unsigned seed, const Rows& order) {
  std::mt19937 random(seed);
  const Row size = Count(order);
  TimedRows rows{std::vector<double>(size), std::vector<double>(size)};
  rows.size = size;
  rows.category = {Rows(size), {"a", "b", "c"}};
  rows.levels.assign(random() % 4, rows.category);
  double time = 0;
  for (const Row row : order) {
    rows.start[row] = time;
    rows.end[row] = time += 1 + static_cast<double>(random() % 9);
    rows.category.codes[row] = static_cast<Row>(random() % 4) - 1;
    for (CodedColumn& level : rows.levels) level.codes[row] = static_cast<Row>(random() % 4) - 1;
  }
  return rows;
}

struct Built {
  Built(unsigned seed, const Rows& order) : rows(RandomRows(seed, order)) {
    line = MakeTimeline(rows, {}, warnings);
    stacked = IntervalsToIcicle(line);
  }
  Warnings warnings;
  TimedRows rows;
  Timeline line;
  StackedIntervals stacked;
};

Rows InOrder(Row size) {
  Rows order(size);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

}  // namespace

RC_GTEST_PROP(Intervals, DurationsAddUpAtEveryLevel, (unsigned seed)) {
  const Built built(seed, InOrder(*rc::gen::inRange(1, 80)));
  RC_ASSERT(built.warnings.empty());
  const StackedIntervals& stacked = built.stacked;
  std::vector<double> sums(stacked.parent.size(), 0);
  for (Row node = Count(sums) - 1; node > 0; --node) {
    if (stacked.row[node] != NoRow) sums[node] = built.line.duration[stacked.row[node]];
    sums[stacked.parent[node]] += sums[node];
  }
  RC_ASSERT(sums[0] == built.line.end.back());
  for (const auto& group : stacked.groups) RC_ASSERT(group.duration == sums[group.node]);

  std::vector<double> filled(sums.size(), 0);
  for (Row node = 1; node < Count(sums); ++node) {
    RC_ASSERT(stacked.offset[node] == filled[stacked.parent[node]]);
    filled[stacked.parent[node]] += sums[node];
  }
  std::vector<double> byCategory(stacked.groups.size(), 0);
  for (const SummaryRow& row : Summarize(built.line, stacked, built.rows.category)) {
    if (row.isAll) RC_ASSERT(row.tally.covered == stacked.groups[row.group].duration);
    if (!row.isAll) byCategory[row.group] += row.tally.covered;
  }
  for (Row group = 0; group < Count(byCategory); ++group)
    RC_ASSERT(byCategory[group] == stacked.groups[group].duration);
}

RC_GTEST_PROP(Intervals, TheOrderOfRowsDoesNotMatter, (unsigned seed)) {
  Rows order = InOrder(*rc::gen::inRange(1, 80));
  const Built plain(seed, order);
  std::shuffle(order.begin(), order.end(), std::mt19937(seed));
  const Built shuffled(seed, order);
  RC_ASSERT(plain.stacked.parent == shuffled.stacked.parent);
  RC_ASSERT(plain.stacked.offset == shuffled.stacked.offset);
}
