#pragma once

#include "Timeline.h"

namespace espalier {

/// The order of intervals: clock by clock, then by start, by end and by input row.
struct TimeOrder {
  Row ClockOf(const Interval& interval) const {
    return clockOf.empty() ? 0 : clockOf[interval.group];
  }

  Row ClockOf(const Timeline& line, Row row) const {
    return clockOf.empty() ? 0 : clockOf[line.groups.ofRow[row]];
  }

  bool operator()(const Interval& a, const Interval& b) const {
    if (ClockOf(a) != ClockOf(b)) return ClockOf(a) < ClockOf(b);
    if (a.start != b.start) return a.start < b.start;
    return a.end == b.end ? a.input < b.input : a.end < b.end;
  }

  /// The same for two rows. Most pairs need only their starts, and a sort waits for each read.
  bool operator()(const Timeline& line, Row a, Row b) const {
    if (line.start[a] != line.start[b] && ClockOf(line, a) == ClockOf(line, b))
      return line.start[a] < line.start[b];
    return (*this)(line.At(a), line.At(b));
  }

  Rows clockOf;  ///< for each group; empty if they share one
};

/// Sorts the intervals of all the ranks. If there are several, each is left with about the same
/// number, and with no other rows. Collective.
void SortIntervals(Timeline& line, const TimeOrder& order);

/// Brings the intervals of all the ranks to rank 0, in their order. Collective.
void GatherIntervals(Timeline& line);

}  // namespace espalier
