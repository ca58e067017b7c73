#include "Sequencer.h"

#include "Relay.h"

namespace espalier {

std::optional<Interval> Sequencer::Neighbour(int step) const {
  const Rows& rows = line_.intervals;
  std::optional<Interval> own;
  if (!rows.empty()) own = line_.At(step < 0 ? rows.back() : rows.front());
  return FromNeighbour(line_.ranks, step, own);
}

template <class Visit>
void Sequencer::ForEachPair(const std::optional<Interval>& before, const Visit& visit) const {
  Interval previous = before.value_or(Interval());
  Row clock = before ? order_.ClockOf(previous) : NoRow;
  for (const Row row : line_.intervals) {
    const Interval next = line_.At(row);
    if (std::exchange(clock, order_.ClockOf(next)) == order_.ClockOf(next)) visit(previous, next);
    previous = next;
  }
}

Fault Sequencer::Sort() const {
  const Rows& rows = line_.intervals;
  const std::optional<Interval> before = Neighbour(-1);
  const bool isSorted = (!before || rows.empty() || order_(*before, line_.At(rows.front()))) &&
                        std::is_sorted(rows.begin(), rows.end(),
                                       [this](Row a, Row b) { return order_(line_, a, b); });
  Fault early;
  if (!OnAnyRank(line_.ranks, !isSorted)) return early;
  ForEachPair(before, [&](const Interval& row, const Interval& next) {
    if (next.start < row.start) early.Add(next.input);
  });
  SortIntervals(line_, order_);
  return early;
}

Fault Sequencer::RunToNextStart() const {
  std::optional<Interval> after = Neighbour(1);
  for (auto row = line_.intervals.rbegin(); row != line_.intervals.rend(); ++row) {
    const Interval own = line_.At(*row);
    if (after && order_.ClockOf(*after) == order_.ClockOf(own)) {
      line_.end[*row] = after->start;
      line_.duration[*row] = after->start - own.start;
    }
    after = own;
  }
  const std::optional<Interval> before = Neighbour(-1);
  Rows left(line_.groups.Size(), 0);
  Fault resumed;
  const auto follow = [&] {
    ForEachPair(before, [&](const Interval& row, const Interval& next) {
      if (row.group == next.group) return;
      left[row.group] = 1;
      if (left[next.group] && next.group != 0) resumed.Add(next.input);
    });
  };
  InTurn(line_.ranks, follow, left);
  return resumed;
}

void Sequencer::MakeEpochs(double length) const {
  double step = HUGE_VAL;
  ForEachPair(Neighbour(-1), [&](const Interval& row, const Interval& next) {
    if (next.start > row.start) step = std::min(step, next.start - row.start);
  });
  if (AllReduceMin(line_.ranks, step) == 1) {
    double first = HUGE_VAL;
    for (const double start : line_.start) first = std::min(first, start);
    first = AllReduceMin(line_.ranks, first);
    for (double& start : line_.start) start = (start - first) * length;
  }
  line_.duration.assign(line_.start.size(), length);
  line_.end = line_.start;
  for (double& end : line_.end) end += length;
  if (line_.hasCategories) MergeEpochs(length);
}

void Sequencer::MergeEpochs(double length) const {
  const auto follows = [&](double start, double end) {
    return std::abs(start - end) < 1e-6 * length ||
           !(line_.IsLater(start, end) || line_.IsLater(end, start));
  };
  // A rank hands its last run on to the next, where it may go on.
  std::optional<Interval> open;
  const auto merge = [&] {
    Rows runs;
    if (open) {
      line_.Reserve(1);
      runs.push_back(line_.Append(*open));
    }
    for (const Row row : line_.intervals) {
      const Row run = runs.empty() ? NoRow : runs.back();
      if (run != NoRow && line_.groups.ofRow[run] == line_.groups.ofRow[row] &&
          line_.category[run] == line_.category[row] && follows(line_.start[row], line_.end[run])) {
        line_.end[run] = line_.end[row];
        line_.duration[run] += length;
      } else {
        runs.push_back(row);
      }
    }
    if (!runs.empty() && line_.ranks.Rank() + 1 < line_.ranks.Size()) {
      open = line_.At(runs.back());
      runs.pop_back();
    }
    line_.intervals = std::move(runs);
  };
  InTurn(line_.ranks, merge, open);
}

void Sequencer::ReportGapsAndOverlaps(Warnings& warnings) const {
  const std::optional<Interval> before = Neighbour(-1);
  Fault gaps;
  Fault overlaps;
  Row previous = NoRow;
  double reached = 0;
  const auto follow = [&] {
    ForEachPair(before, [&](const Interval& row, const Interval& next) {
      if (row.input != previous) reached = row.end;
      if (line_.IsLater(next.start, reached)) gaps.Add(next.input);
      if (line_.IsLater(reached, next.start) && next.duration > 0) overlaps.Add(next.input);
      reached = std::max(reached, next.end);
      previous = next.input;
    });
  };
  InTurn(line_.ranks, follow, previous, reached);
  gaps.Report(line_.ranks, warnings, "interval starts after a gap", "intervals start after a gap",
              "Gaps count in no total, and take no room in the stacks.");
  overlaps.Report(line_.ranks, warnings, "interval overlaps an earlier one",
                  "intervals overlap earlier ones", "Each keeps its whole duration.");
}

}  // namespace espalier
