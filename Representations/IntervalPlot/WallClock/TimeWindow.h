#pragma once

#include "WallClockContent.h"

namespace espalier {

/// The rows that Focus, TimeRange and the filters leave in view, and their times as
/// WallClockContent counts them.
struct TimeWindow {
  /// Sets the times, the focus and the visited nodes of `content`. Throws InputError. Collective.
  TimeWindow(const ShownIntervals& intervals, const IntervalOptions& options,
             WallClockContent& content);

  double From(Row row) const { return sign * (shown.start[row] - origin); }
  double To(Row row) const { return sign * (shown.end[row] - origin); }
  /// The part of its length that is in view.
  double Length(Row row) const {
    return std::max(std::min(To(row), to) - std::max(From(row), from), 0.0);
  }
  bool IsKept(Row row) const { return kept.empty() || kept[row]; }
  bool IsInterval(Row row) const { return depth[row] != NoRow; }
  /// Whether an interval lies inside another that is in view too.
  bool IsInner(Row row) const { return depth[row] > topDepth; }

  /// Calls `visit(row)` for this rank's groups and intervals that are in view.
  template <class Visit>
  void ForEach(const Visit& visit) const {
    for (Row row = first; row < end; ++row) {
      const double start = From(row);
      const double stop = To(row);
      const bool reaches = start == stop ? start >= from && start <= to : start < to && stop > from;
      if (reaches && (!hides || !IsInterval(row) || IsKept(row))) visit(row);
    }
  }

  const ShownIntervals& shown;
  double origin = 0;
  double sign = 1;
  double from = 0;
  double to = 0;
  Row first = 0;
  Row end = 0;
  Row topLevel = 0;  ///< that of the focus
  Row topDepth = 0;  ///< that of the focus among intervals
  Rows depth;        ///< by row: how many intervals are above it; NoRow for a group
  std::vector<bool> kept;
  bool hides = false;
};

}  // namespace espalier
