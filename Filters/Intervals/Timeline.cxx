#include "Timeline.h"

#include <tbb/parallel_sort.h>

#include <cmath>
#include <numeric>

#include "HugePages.h"

namespace espalier {
namespace {

/// Later by more than the rounding of a sum could make it.
bool IsLater(double a, double b) {
  return a - b > 2e-15 * std::max(std::abs(a), std::abs(b));
}

double ChooseSign(const TimedRows& rows, Direction direction) {
  if (direction != Direction::Automatic) return direction == Direction::Forward ? 1 : -1;
  Row balance = 0;
  for (Row row = 0; row < Count(rows.end); ++row)
    balance += (rows.end[row] > rows.start[row]) - (rows.end[row] < rows.start[row]);
  return balance < 0 ? -1 : 1;
}

/// From ends or from durations, whichever is there.
void CompleteSpans(Timeline& line, Warnings& warnings) {
  const bool hasEnds = !line.end.empty();
  (hasEnds ? line.duration : line.end) = Filled(line.start.size(), 0.0);
  Fault backward;
  for (Row row = 0; row < Count(line.start); ++row) {
    if (hasEnds) line.duration[row] = line.end[row] - line.start[row];
    if (line.duration[row] < 0) {
      backward.Add(row);
      line.duration[row] = 0;
      line.end[row] = line.start[row];
    } else if (!hasEnds) {
      line.end[row] = line.start[row] + line.duration[row];
    }
  }
  backward.Report(warnings, "interval ends before it starts", "intervals end before they start",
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
  for (const Row row : line.intervals) {
    const Row group = top[groups.ofRow[row]];
    first[group] = std::min(first[group], line.start[row]);
    last[group] = std::max(last[group], (line.end.empty() ? line.start : line.end)[row]);
    if (!line.end.empty()) total += line.duration[row];
  }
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

class Sequencer {
 public:
  Sequencer(Timeline& line, Rows clockOf) : line_(line), clockOf_(std::move(clockOf)) {}

  /// Returns the rows that came after a later one on their clock.
  Fault Sort() const {
    const auto before = [this](Row a, Row b) {
      if (ClockOf(a) != ClockOf(b)) return ClockOf(a) < ClockOf(b);
      if (line_.start[a] != line_.start[b]) return line_.start[a] < line_.start[b];
      return line_.end.empty() || line_.end[a] == line_.end[b] ? a < b
                                                               : line_.end[a] < line_.end[b];
    };
    Fault early;
    if (std::is_sorted(line_.intervals.begin(), line_.intervals.end(), before)) return early;
    ForEachPair([&](Row row, Row next) {
      if (line_.start[next] < line_.start[row]) early.Add(next);
    });
    tbb::parallel_sort(line_.intervals, before);
    return early;
  }

  /// Returns the rows at which a group goes on after another has begun.
  Fault RunToNextStart(Warnings& warnings) const {
    line_.end = line_.start;
    Rows left(line_.groups.Size(), 0);
    Fault resumed;
    ForEachPair([&](Row row, Row next) {
      line_.end[row] = line_.start[next];
      if (line_.groups.ofRow[row] == line_.groups.ofRow[next]) return;
      left[line_.groups.ofRow[row]] = 1;
      if (left[line_.groups.ofRow[next]] && line_.groups.ofRow[next] != 0) resumed.Add(next);
    });
    CompleteSpans(line_, warnings);
    return resumed;
  }

  /// Starts that count 1, 2, 3 are the numbers of the epochs.
  void MakeEpochs(double length, const CodedColumn& category) const {
    double step = HUGE_VAL;
    ForEachPair([&](Row row, Row next) {
      if (line_.start[next] > line_.start[row])
        step = std::min(step, line_.start[next] - line_.start[row]);
    });
    if (step == 1) {
      const double first = *std::min_element(line_.start.begin(), line_.start.end());
      for (double& start : line_.start) start = (start - first) * length;
    }
    line_.duration.assign(line_.start.size(), length);
    line_.end = line_.start;
    for (double& end : line_.end) end += length;
    if (category.Empty()) return;
    Rows runs;
    for (const Row row : line_.intervals) {
      const Row run = runs.empty() ? NoRow : runs.back();
      if (run != NoRow && line_.groups.ofRow[run] == line_.groups.ofRow[row] &&
          category.codes[run] == category.codes[row] &&
          std::abs(line_.start[row] - line_.end[run]) < 1e-6 * length) {
        line_.end[run] = line_.end[row];
        line_.duration[run] += length;
      } else {
        runs.push_back(row);
      }
    }
    line_.intervals = std::move(runs);
  }

  void ReportGapsAndOverlaps(Warnings& warnings) const {
    Fault gaps;
    Fault overlaps;
    Row previous = NoRow;
    double reached = 0;
    ForEachPair([&](Row row, Row next) {
      if (row != previous) reached = line_.end[row];
      if (IsLater(line_.start[next], reached)) gaps.Add(next);
      if (IsLater(reached, line_.start[next]) && line_.duration[next] > 0) overlaps.Add(next);
      reached = std::max(reached, line_.end[previous = next]);
    });
    gaps.Report(warnings, "interval starts after a gap", "intervals start after a gap",
                "Gaps count in no total, and take no room in the figure.");
    overlaps.Report(warnings, "interval overlaps an earlier one", "intervals overlap earlier ones",
                    "Each keeps its whole duration.");
  }

 private:
  Row ClockOf(Row row) const { return clockOf_.empty() ? 0 : clockOf_[line_.groups.ofRow[row]]; }

  /// Each interval and the next on its clock.
  template <class Visit>
  void ForEachPair(const Visit& visit) const {
    const Rows& rows = line_.intervals;
    for (Row at = 1; at < Count(rows); ++at) {
      if (ClockOf(rows[at - 1]) == ClockOf(rows[at])) visit(rows[at - 1], rows[at]);
    }
  }

  Timeline& line_;
  Rows clockOf_;
};

void ReportRowsThatMayBeTotals(const Timeline& line, Warnings& warnings) {
  const IntervalGroups& groups = line.groups;
  // The durations in the deepest groups under each group.
  std::vector<double> below(groups.Size(), 0);
  const std::vector<bool> hasGroups = groups.HaveGroups();
  for (Row row = 0; row < Count(groups.ofRow); ++row) {
    if (!hasGroups[groups.ofRow[row]]) below[groups.ofRow[row]] += line.duration[row];
  }
  for (Row group = groups.Size() - 1; group > 0; --group)
    below[groups.parent[group]] += below[group];
  Fault totals;
  for (Row row = 0; row < Count(groups.ofRow); ++row) {
    const Row group = groups.ofRow[row];
    if (hasGroups[group] && line.duration[row] >= 0.99 * below[group]) totals.Add(row);
  }
  totals.Report(warnings, "row may be its group's total", "rows may be their groups' totals",
                "With no starts that cannot be told, so each counts as one more interval. Leave "
                "totals out with FilterRows.");
}

void ReportRowsOutsideTheirGroups(const Timeline& line, Warnings& warnings) {
  const IntervalGroups& groups = line.groups;
  Fault outside;
  for (Row row = 0; row < Count(groups.ofRow); ++row) {
    Row above = groups.ofRow[row];
    while (above != NoRow && (line.ownRows[above] == NoRow || line.ownRows[above] == row))
      above = groups.parent[above];
    if (above == NoRow) continue;
    const Row own = line.ownRows[above];
    if (IsLater(line.start[own], line.start[row]) || IsLater(line.end[row], line.end[own]))
      outside.Add(row);
  }
  outside.Report(warnings, "row sticks out of the group above it",
                 "rows stick out of the groups above them", "All keep their own times.");
}

}  // namespace

void Fault::Report(Warnings& warnings, std::string_view singular, std::string_view plural,
                   std::string_view remedy) const {
  if (count == 0) return;
  warnings.push_back(Concat(Counted(count, singular, plural), count > 1 ? ", first at " : ", at ",
                            TableRow(first), ". ", remedy));
}

Timeline MakeTimeline(TimedRows& rows, const TimelineOptions& options, Warnings& warnings) {
  Timeline line{GroupRows(rows.levels, rows.size)};
  line.sign = ChooseSign(rows, options.direction);
  line.start = std::move(rows.start);
  line.end = std::move(rows.end);
  line.duration = std::move(rows.duration);
  if (line.sign < 0) {
    for (auto* times : {&line.start, &line.end})
      std::transform(times->begin(), times->end(), times->begin(), std::negate());
  }
  if (line.start.empty()) {
    if (!line.duration.empty()) ReportRowsThatMayBeTotals(line, warnings);
    // With no starts, the rows follow one another.
    line.start.assign(rows.size, 0);
    for (Row row = 1; row < rows.size; ++row) {
      line.start[row] =
          line.start[row - 1] + (line.duration.empty() ? 1 : std::max(line.duration[row - 1], 0.0));
    }
  }
  const bool hasSpans = !line.end.empty() || !line.duration.empty();
  if (hasSpans) CompleteSpans(line, warnings);
  line.ownRows =
      hasSpans ? FindOwnRows(line.groups, line.start, line.end) : Rows(line.groups.Size(), NoRow);
  line.intervals = RoomFor<Row>(rows.size);
  for (Row row = 0; row < rows.size; ++row) {
    if (line.ownRows[line.groups.ofRow[row]] != row) line.intervals.push_back(row);
  }
  if (Count(line.intervals) < rows.size) ReportRowsOutsideTheirGroups(line, warnings);

  const Sequencer sequencer(line, ChooseClocks(line, rows, options.clocks));
  const Fault early = sequencer.Sort();
  if (!hasSpans && options.epochLength > 0) {
    sequencer.MakeEpochs(options.epochLength, rows.category);
  } else if (!hasSpans) {
    const Fault resumed = sequencer.RunToNextStart(warnings);
    // A few rows out of order suggest a fault of the clock; many, just another order of rows.
    if (early.count <= std::max(1, rows.size / 10)) {
      early.Report(warnings, "row starts earlier than the row before it",
                   "rows start earlier than the rows before them",
                   "If the clock steps back there, the durations nearby are wrong: each interval "
                   "runs to the next start in time.");
    }
    if (options.clocks == Clocks::Automatic && resumed.count > rows.size / 10) {
      resumed.Report(warnings, "group goes on after another began",
                     "times a group goes on after another began",
                     "They are taken to share one clock. Set Clocks to confirm or change that.");
    }
  }
  sequencer.ReportGapsAndOverlaps(warnings);
  return line;
}

}  // namespace espalier
