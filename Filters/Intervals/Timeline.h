#pragma once

#include "InputError.h"
#include "IntervalGroups.h"

namespace espalier {

enum class Direction { Automatic, Forward, Backward };
enum class Clocks { Automatic, Shared, OnePerTopGroup };

struct TimelineOptions {
  Direction direction = Direction::Automatic;
  Clocks clocks = Clocks::Automatic;
  double epochLength = 0;  ///< 0 where there are no epochs
  bool hoursAndMinutes = false;
};

/// What is known of the input's rows. A list of times is empty where there is no such column.
struct TimedRows {
  std::vector<double> start;
  std::vector<double> end;
  std::vector<double> duration;
  std::vector<CodedColumn> levels;
  CodedColumn category;
  Row size = 0;
};

/// The rows in time order. Times are multiplied by `sign`, so that they always rise.
struct Timeline {
  IntervalGroups groups;
  Rows ownRows;    ///< for each group; see FindOwnRows
  Rows intervals;  ///< the other rows, clock by clock; a run of epochs is its first row
  double sign = 1;
  std::vector<double> start;  ///< this and the next two are by input row
  std::vector<double> end;
  std::vector<double> duration;
};

/// Takes the times out of `rows` and completes them. Warns of gaps, overlaps and clocks that step
/// back.
Timeline MakeTimeline(TimedRows& rows, const TimelineOptions& options, Warnings& warnings);

/// Counts the rows that have one fault, for one warning.
struct Fault {
  Row count = 0;
  Row first = NoRow;

  void Add(Row row) {
    if (count++ == 0 || row < first) first = row;
  }
  /// "3 gaps ...; the first is at row 7. <remedy>"
  void Report(Warnings& warnings, std::string_view singular, std::string_view plural,
              std::string_view remedy) const;
};

}  // namespace espalier
