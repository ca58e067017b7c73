#include "Timeline.h"

#include <cmath>
#include <numeric>

#include "Nesting.h"
#include "Relay.h"
#include "Sequencer.h"
#include "TotalRows.h"

namespace espalier {
namespace {

double ChooseSign(const TimedRows& rows, Direction direction) {
  if (direction != Direction::Automatic) return direction == Direction::Forward ? 1 : -1;
  Row balance = 0;
  for (Row row = 0; row < Count(rows.end); ++row)
    balance += (rows.end[row] > rows.start[row]) - (rows.end[row] < rows.start[row]);
  return AllReduceSum(rows.ranks, balance) < 0 ? -1 : 1;
}

/// With no starts, the rows follow one another.
void LayEndToEnd(Timeline& line) {
  line.start.resize(line.Size());
  double time = 0;
  const auto lay = [&] {
    for (Row row = 0; row < line.Size(); ++row) {
      line.start[row] = time;
      time += line.duration.empty() ? 1 : std::max(line.duration[row], 0.0);
    }
  };
  InTurn(line.ranks, lay, time);
}

/// From ends or from durations, whichever is there. With neither, the rows have no length yet.
void CompleteSpans(Timeline& line, bool isDurationExact, Warnings& warnings) {
  const bool hasEnds = !line.end.empty();
  if (line.duration.empty()) line.duration.assign(line.Size(), 0.0);
  if (!hasEnds) line.end.assign(line.Size(), 0.0);
  Fault backward;
  for (Row row = 0; row < Count(line.start); ++row) {
    if (hasEnds) {
      line.duration[row] =
          isDurationExact ? line.sign * line.duration[row] + 0.0 : line.end[row] - line.start[row];
    }
    if (line.duration[row] < 0) {
      backward.Add(line.InputRow(row));
      line.duration[row] = 0;
      line.end[row] = line.start[row];
    } else if (!hasEnds) {
      line.end[row] = line.start[row] + line.duration[row];
    }
  }
  backward.Report(line.ranks, warnings, "interval ends before it starts",
                  "intervals end before they start",
                  "The clock steps back there, and the duration is taken as 0.");
}

/// For each group, which clock it is on; empty if they share one. Clocks are numbered in the order
/// of their first times.
Rows ChooseClocks(const Timeline& line, const TimedRows& rows, Clocks clocks) {
  const IntervalGroups& groups = line.groups;
  Rows top(groups.Size(), 0);
  Rows tops;
  for (Row group = 1; group < groups.Size(); ++group) {
    top[group] = groups.parent[group] == 0 ? group : top[groups.parent[group]];
    if (top[group] == group) tops.push_back(group);
  }
  if (clocks == Clocks::Shared || tops.size() < 2) return {};
  std::vector<double> first(groups.Size(), HUGE_VAL);
  std::vector<double> last(groups.Size(), -HUGE_VAL);
  double total = 0;
  const auto measure = [&] {
    for (const Row row : line.intervals) {
      const Row group = top[groups.ofRow[row]];
      first[group] = std::min(first[group], line.start[row]);
      last[group] = std::max(last[group], line.end[row]);
      total += line.duration[row];
    }
  };
  InTurn(line.ranks, measure, first, last, total);
  const auto name = [&](Row group) {
    return rows.levels[groups.level[group] - 1].Name(groups.code[group]);
  };
  std::sort(tops.begin(), tops.end(), [&](Row a, Row b) {
    return first[a] != first[b] ? first[a] < first[b] : NaturallyBefore(name(a), name(b));
  });
  const bool startTogether = std::adjacent_find(tops.begin(), tops.end(), [&](Row a, Row b) {
                               return first[a] == first[b] && std::min(last[a], last[b]) > first[a];
                             }) != tops.end();
  const double span =
      *std::max_element(last.begin(), last.end()) - *std::min_element(first.begin(), first.end());
  if (clocks == Clocks::Automatic && !startTogether && total <= 1.25 * span) return {};
  Rows clockOf(groups.Size(), 0);
  for (Row at = 0; at < Count(tops); ++at) clockOf[tops[at]] = at + 1;
  for (Row group = 1; group < groups.Size(); ++group) clockOf[group] = clockOf[top[group]];
  return clockOf;
}

}  // namespace

void Timeline::Reserve(Row more) {
  for (auto* times : {&start, &end, &duration}) times->reserve(Size() + more);
  for (auto* rows : {&groups.ofRow, &category, &inputRows}) rows->reserve(Size() + more);
  if (hasLanes) lane.reserve(Size() + more);
  if (hasNames) name.reserve(Size() + more);
}

Row Timeline::Append(const Interval& interval) {
  if (inputRows.empty()) {
    inputRows.resize(Size());
    std::iota(inputRows.begin(), inputRows.end(), firstRow);
  }
  inputRows.push_back(interval.input);
  groups.ofRow.push_back(interval.group);
  if (hasCategories) category.push_back(interval.category);
  if (hasLanes) lane.push_back(interval.lane);
  if (hasNames) name.push_back(interval.name);
  start.push_back(interval.start);
  end.push_back(interval.end);
  duration.push_back(interval.duration);
  return Size() - 1;
}

void Timeline::ClearRows() {
  for (auto* times : {&start, &end, &duration}) *times = std::vector<double>();
  for (auto* rows : {&groups.ofRow, &category, &lane, &name, &inputRows, &intervals})
    *rows = Rows();
}

Timeline MakeTimeline(TimedRows& rows, const TimelineOptions& options, Warnings& warnings) {
  const auto isGiven = [&](const auto& values) { return OnAnyRank(rows.ranks, !values.empty()); };
  const Rows starts = rows.ranks.CheckedRowStarts(rows.size);
  Timeline line{rows.ranks, GroupRows(rows.ranks, rows.levels, rows.size)};
  line.firstRow = starts[line.ranks.Rank()];
  line.sign = ChooseSign(rows, options.direction);
  line.origin = rows.origin;
  line.start = std::move(rows.start);
  line.end = std::move(rows.end);
  line.duration = std::move(rows.duration);
  line.category = std::move(rows.category.codes);
  line.hasCategories = isGiven(line.category);
  line.lane = std::move(rows.lane.codes);
  line.hasLanes = isGiven(line.lane);
  line.name = std::move(rows.name.codes);
  line.hasNames = isGiven(line.name);
  if (line.sign < 0) {
    for (auto* times : {&line.start, &line.end})
      std::transform(times->begin(), times->end(), times->begin(), std::negate());
  }
  const bool hasSpans = isGiven(line.end) || isGiven(line.duration);
  const bool hasStarts = isGiven(line.start);
  if (!hasStarts) {
    if (hasSpans) ReportRowsThatMayBeTotals(line, warnings);
    LayEndToEnd(line);
  }
  CompleteSpans(line, rows.isDurationExact, warnings);
  if (hasSpans) line.totalRows = FindTotalRows(line);
  line.intervals.reserve(rows.size);
  for (Row row = 0; row < rows.size; ++row) {
    const Interval* own = line.TotalRow(line.groups.ofRow[row]);
    const bool isTotal = own && own->input == line.InputRow(row);
    if (!isTotal && !std::isnan(line.start[row])) line.intervals.push_back(row);
  }
  if (!line.totalRows.empty()) ReportRowsOutsideTheirGroups(line, warnings);

  const TimeOrder order{ChooseClocks(line, rows, options.clocks)};
  line.hasOwnClocks = !order.clockOf.empty();
  const Sequencer sequencer(line, order);
  const Fault early = sequencer.Sort();
  if (!hasSpans && options.epochLength > 0) {
    sequencer.MakeEpochs(options.epochLength);
  } else if (!hasSpans) {
    const Fault resumed = sequencer.RunToNextStart();
    // A few rows out of order suggest a fault of the clock; many, just another order of rows.
    if (early.OfAllRanks(line.ranks).count <= std::max(1, starts.back() / 10)) {
      early.Report(line.ranks, warnings, "row starts earlier than the row before it",
                   "rows start earlier than the rows before them",
                   "If the clock steps back there, the durations nearby are wrong: each interval "
                   "runs to the next start in time.");
    }
    if (options.clocks == Clocks::Automatic &&
        resumed.OfAllRanks(line.ranks).count > starts.back() / 10) {
      resumed.Report(line.ranks, warnings, "group goes on after another began",
                     "times a group goes on after another began",
                     "They are taken to share one clock. Set Clocks to confirm or change that.");
    }
  }
  const bool mayOverlap = !SurelyFollowOneAnother(line, order);
  const bool mayNest = mayOverlap && hasStarts && hasSpans && line.totalRows.empty();
  if (options.nesting == Nesting::ByContainment ||
      (options.nesting == Nesting::Automatic && mayNest && SeemsNested(line, warnings))) {
    Nest(line, order);
  } else if (options.reportsGaps) {
    sequencer.ReportGapsAndOverlaps(warnings);
  }
  if (mayOverlap) PackSubLanes(line, order);
  if (line.isNested) ReportCrossings(line, warnings);
  return line;
}

}  // namespace espalier
