#include "TennisTimes.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "Clocks.h"
#include "Fault.h"
#include "RoleColumn.h"
#include "TimeHeader.h"
#include "TimeUnits.h"

namespace espalier {
namespace {

using Intervals = std::vector<TennisInterval>;

/// For a point whose rally was not counted.
constexpr double UsualShots = 4;

/// Spreads the starts that are blank evenly between their neighbours.
void FillBlanks(std::vector<double>& starts, const Rows& rows, Warnings& warnings) {
  const auto isKnown = [](double time) { return !std::isnan(time); };
  Fault blanks;
  for (auto at = starts.begin(); at != starts.end(); ++at) {
    if (isKnown(*at)) continue;
    blanks.Add(rows[at - starts.begin()]);
    const auto next = std::find_if(at, starts.end(), isKnown);
    const double last = at == starts.begin() ? *next : *(at - 1);
    *at = next == starts.end() ? last : last + (*next - last) / static_cast<double>(next - at + 1);
  }
  blanks.Report({}, warnings, "row has no time", "rows have no time",
                "Such rows share the time between their neighbours equally.");
}

void RunToNextStart(const std::vector<double>& starts, Intervals& intervals, Warnings& warnings) {
  Fault stepsBack;
  double shift = 0;
  for (Row at = 0; at < Count(intervals); ++at) {
    if (at > 0 && starts[at] < starts[at - 1]) {
      stepsBack.Add(intervals[at].row);
      shift += starts[at - 1] - starts[at];
    }
    intervals[at].start = intervals[at].end = starts[at] + shift;
    if (at > 0) intervals[at - 1].end = intervals[at].start;
  }
  stepsBack.Report({}, warnings, "place where the clock steps back",
                   "places where the clock steps back",
                   Concat("The point before gets no length, and later times are moved on by ",
                          NumberText(shift), " s in all."));
}

bool DiffersAmongStrokes(const TennisPoints& read, const RoleColumn& cells) {
  return std::any_of(read.rows.begin(), read.rows.end(), [&](const TennisRow& row) {
    return cells[row.strokes.front()] != cells[row.strokes.back()];
  });
}

/// Splits each point into its play and the pause before the next point.
Intervals Split(const Intervals& points, const Column& rallies, double secondsPerShot) {
  Intervals parts;
  for (const TennisInterval& point : points) {
    const auto counted = rallies ? ParseNumber(CellText(rallies, point.row)) : std::nullopt;
    const double shots = point.strokes.size() > 1 ? Count(point.strokes) : UsualShots;
    const double length = secondsPerShot * std::max(counted.value_or(shots), 1.0);
    TennisInterval& play = parts.emplace_back(point);
    play.phase = Phase::Play;
    const bool last = &point == &points.back();
    play.end = last ? point.start + length : std::min(point.end, point.start + length);
    if (last) break;
    const TennisInterval& next = *(&point + 1);
    const TennisInterval pause{{next.row, next.point, Phase::Pause}, play.end, point.end};
    parts.push_back(pause);
  }
  return parts;
}

}  // namespace

TennisTimes TimeRows(const Table& table, const Roles& columns, const TennisPoints& read,
                     const PlayEstimate& estimate, Warnings& warnings) {
  TennisTimes timed{{}, std::string(Seconds)};
  Intervals& intervals = timed.intervals;
  Rows firsts;
  Rows lasts;
  const RoleColumn clock(table, columns, "StartColumn");
  const auto isTimed = [&](Row row) { return !clock[row].empty(); };
  for (const TennisRow& row : read.rows) {
    intervals.push_back({row});
    const auto first = std::find_if(row.strokes.begin(), row.strokes.end(), isTimed);
    const bool hasTime = first != row.strokes.end();
    firsts.push_back(hasTime ? *first : row.row);
    lasts.push_back(hasTime ? *std::find_if(row.strokes.rbegin(), row.strokes.rend(), isTimed)
                            : row.row);
  }
  const auto times = [&](const char* property, const Rows& rows) {
    const Column column = columns.In(table, property);
    Times found = ReadMatchTimes(table, column, rows, warnings);
    // In a file of many matches, some were not timed at all, and have blanks or zeros.
    if (std::all_of(found.values.begin(), found.values.end(),
                    [](double t) { return std::isnan(t) || t == 0; }) &&
        rows.size() > 1)
      return Times();
    if (!column) return found;
    if (!columns.In(table, "EndColumn") && !columns.In(table, "DurationColumn") && rows.size() > 1)
      FillBlanks(found.values, rows, warnings);
    RequireTimes({}, found, column, &rows);
    const double seconds =
        found.kind == TimeKind::Number ? SecondsIn(TimeHeader(columns[property]).unit) : 0;
    for (double& time : found.values) time *= seconds > 0 ? seconds : 1;
    return found;
  };
  Times starts = times("StartColumn", firsts);
  Times ends = times("EndColumn", lasts);
  Times durations = times("DurationColumn", lasts);
  if (read.hasStrokes && ends.values.empty()) {
    if (Times last = times("StartColumn", lasts); last.values != starts.values) {
      if (durations.values.empty()) timed.note = "A rally runs from its first stroke to its last.";
      for (Row at = 0; at < Count(durations.values); ++at) last.values[at] += durations.values[at];
      ends = std::move(last);
    } else if (!durations.values.empty() &&
               DiffersAmongStrokes(read, {table, columns, "DurationColumn"})) {
      for (Row at = 0; at < Count(read.rows); ++at) {
        const std::vector<double> each = times("DurationColumn", read.rows[at].strokes).values;
        durations.values[at] = std::accumulate(each.begin(), each.end(), 0.0);
      }
    }
  }
  PassMidnight({}, starts, ends, {}, warnings);

  if (starts.values.empty() && durations.values.empty()) {
    timed.unit = "points";
    for (TennisInterval& interval : intervals) {
      interval.start = &interval == intervals.data() ? 0 : (&interval - 1)->end;
      interval.end = interval.start + (interval.decides ? 1 : 0);
    }
  } else if (ends.values.empty() && durations.values.empty()) {
    RunToNextStart(starts.values, intervals, warnings);
    timed.note = NextStartNote;
  } else {
    double reached = 0;
    for (Row at = 0; at < Count(intervals); ++at) {
      intervals[at].start = starts.values.empty() ? reached : starts.values[at];
      reached = intervals[at].end =
          ends.values.empty() ? intervals[at].start + durations.values[at] : ends.values[at];
    }
  }
  for (TennisInterval& interval : intervals) {
    if (starts.kind != TimeKind::Date) break;
    interval.start -= starts.values.front();
    interval.end -= starts.values.front();
  }

  if (!estimate.wanted) return timed;
  if (timed.unit != Seconds || intervals.front().phase != Phase::Point) {
    warnings.emplace_back(
        "EstimatePlay does nothing here. It is for timed points whose play and pause are not known "
        "apart.");
    return timed;
  }
  if (!(estimate.secondsPerShot > 0)) throw InputError("SecondsPerShot must be above 0.");
  intervals = Split(intervals, columns.In(table, "RallyColumn"), estimate.secondsPerShot);
  timed.note = Concat(
      "The split into play and pause is an estimate: ", NumberText(estimate.secondsPerShot),
      " s for each shot, and ", NumberText(UsualShots), " shots where a rally was not counted.");
  return timed;
}

bool FillGaps(Intervals& intervals) {
  // Less than this is the rounding of a start plus a duration.
  constexpr double LeastGap = 1e-6;
  Intervals filled;
  double reached = intervals.front().start;
  for (const TennisInterval& interval : intervals) {
    if (interval.start > reached + LeastGap)
      filled.push_back({{NoRow, interval.point, Phase::Pause}, reached, interval.start});
    filled.push_back(interval);
    reached = std::max(reached, interval.end);
  }
  if (filled.size() == intervals.size()) return false;
  for (TennisInterval& interval : filled) {
    if (interval.phase == Phase::Point) interval.phase = Phase::Play;
  }
  intervals = std::move(filled);
  return true;
}

}  // namespace espalier
