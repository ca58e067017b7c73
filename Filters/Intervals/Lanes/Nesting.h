#pragma once

// Intervals that lie inside others, and those that overlap without doing so. Every function is
// collective, and takes a timeline whose intervals are sorted.

#include "TimeOrder.h"

namespace espalier {

/// True if a quick look shows that no two intervals overlap, which spares the passes below.
bool SurelyFollowOneAnother(const Timeline& line, const TimeOrder& order);

/// Whether the intervals of each group and lane lie inside one another as calls do, and not by
/// chance as jobs that run side by side. It warns where it says so on little evidence.
bool SeemsNested(const Timeline& line, Warnings& warnings);

/// Makes each interval a child of the tightest that holds it in its group and lane. An interval has
/// no two children that overlap: the later then goes under another, or stands by itself. Puts
/// `intervals` in pre-order, all on rank 0, and fills `nests`. It takes n log n at any depth.
void Nest(Timeline& line, const TimeOrder& order);

/// Fills `subLanes`, so that in one lane no two outermost intervals of a sub-lane overlap.
void PackSubLanes(Timeline& line, const TimeOrder& order);

/// Warns of the intervals of a nest that needed a sub-lane.
void ReportCrossings(const Timeline& line, Warnings& warnings);

/// Calls `visit(place, isOutermost)` for each of this rank's intervals, where the second says that
/// none above it has its key. Time is counted once if only those are added up. Keys run from NoRow
/// up to `keys`.
template <class KeyOf, class Visit>
void ForEachWithKey(const Timeline& line, Row keys, const KeyOf& keyOf, const Visit& visit) {
  // The place up to which each key is open.
  Rows openTo(line.nests.empty() ? 0 : keys + 1, 0);
  for (Row place = 0; place < Count(line.intervals); ++place) {
    if (line.nests.empty()) {
      visit(place, true);
      continue;
    }
    Row& open = openTo[keyOf(line.intervals[place]) + 1];
    visit(place, place >= open);
    open = std::max(open, place + line.nests[place].count);
  }
}

}  // namespace espalier
