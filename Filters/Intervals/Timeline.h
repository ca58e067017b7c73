#pragma once

#include <algorithm>
#include <cmath>

#include "Communicator.h"
#include "InputError.h"
#include "IntervalGroups.h"

namespace espalier {

enum class Direction { Automatic, Forward, Backward };
enum class Clocks { Automatic, Shared, OnePerTopGroup };
enum class Nesting { Automatic, ByContainment, None };

struct TimelineOptions {
  Direction direction = Direction::Automatic;
  Clocks clocks = Clocks::Automatic;
  double epochLength = 0;  ///< 0 where there are no epochs
  bool hoursAndMinutes = false;
  Nesting nesting = Nesting::Automatic;
  bool reportsGaps = true;  ///< and overlaps
};

/// What is known of this rank's input rows. A list of times is empty where there is no such column.
/// The codes are those of the whole table.
struct TimedRows {
  std::vector<double> start;  ///< NaN for a row that is left out
  std::vector<double> end;
  std::vector<double> duration;
  bool isDurationExact = false;  ///< it is end minus start, from before those were rounded
  double origin = 0;             ///< what the times count from
  std::vector<CodedColumn> levels;
  CodedColumn category;
  CodedColumn lane;
  CodedColumn name;  ///< with no names, the categories stand for them
  Row size = 0;
  Communicator ranks;
};

/// One row of a Timeline, which can be sent to another rank.
struct Interval {
  Row input = NoRow;  ///< its row in the whole input
  Row group = 0;
  Row category = NoRow;
  Row lane = NoRow;
  Row name = NoRow;
  double start = 0;
  double end = 0;
  double duration = 0;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(input, group, category, lane, name, start, end, duration);
  }
};

/// Where an interval stands among those that lie inside one another.
struct NestPlace {
  Row depth = 0;
  Row count = 1;    ///< of itself and all that are inside it
  double self = 0;  ///< the part of its duration that none of them takes
};

/// The rows in time order. Times are multiplied by `sign`, so that they always rise. Each rank has
/// a stretch of that order, and its rows begin as those of its input.
struct Timeline {
  Row Size() const { return Count(groups.ofRow); }
  Row InputRow(Row row) const { return inputRows.empty() ? firstRow + row : inputRows[row]; }
  Row Category(Row row) const { return category.empty() ? NoRow : category[row]; }
  Row Lane(Row row) const { return lane.empty() ? NoRow : lane[row]; }
  Row Name(Row row) const { return name.empty() ? Category(row) : name[row]; }
  Interval At(Row row) const {
    return {InputRow(row), groups.ofRow[row], Category(row), Lane(row),
            Name(row),     start[row],        end[row],      duration[row]};
  }
  // A place is an index of `intervals`.
  NestPlace NestAt(Row place) const {
    return nests.empty() ? NestPlace{0, 1, duration[intervals[place]]} : nests[place];
  }
  Row SubLaneAt(Row place) const { return subLanes.empty() ? 0 : subLanes[place]; }
  /// The row that describes a group itself, or null.
  const Interval* TotalRow(Row group) const {
    return totalRows.empty() || totalRows[group].input == NoRow ? nullptr : &totalRows[group];
  }

  /// Later by more than the rounding of a sum could make it, had the times counted from 0.
  bool IsLater(double a, double b) const {
    return a - b > 2e-15 * (std::max(std::abs(a), std::abs(b)) + std::abs(origin));
  }

  /// Makes room for `more` rows.
  void Reserve(Row more);
  /// Returns its row, which is not yet among `intervals`.
  Row Append(const Interval& interval);
  void ClearRows();

  Communicator ranks;
  IntervalGroups groups;
  std::vector<Interval> totalRows;  ///< see FindTotalRows
  Rows intervals;  ///< the other rows, clock by clock; a run of epochs is its first row
  double sign = 1;
  double origin = 0;  ///< see TimedRows
  bool hasCategories = false;
  bool hasLanes = false;
  bool hasNames = false;
  bool hasOwnClocks = false;  ///< the top groups run side by side
  bool isNested = false;
  Row firstRow = 0;
  // By row.
  std::vector<double> start;
  std::vector<double> end;
  std::vector<double> duration;
  Rows category;   ///< empty where there are none
  Rows lane;       ///< the same
  Rows name;       ///< the same
  Rows inputRows;  ///< empty while they count up from `firstRow`
  // By place.
  std::vector<NestPlace> nests;  ///< empty unless they are nested
  Rows subLanes;                 ///< empty while all are 0
};

/// Takes the times and the codes out of `rows`, completes them, and nests the intervals. Warns of
/// gaps, overlaps and clocks that step back. Collective.
Timeline MakeTimeline(TimedRows& rows, const TimelineOptions& options, Warnings& warnings);

}  // namespace espalier
