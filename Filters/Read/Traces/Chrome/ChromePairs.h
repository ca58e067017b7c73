#pragma once

// Giving each beginning the time of its end.

#include "ChromeEvents.h"

namespace espalier::trace {

struct PlacedEvent {
  ChromeEvent* event;
  std::int64_t offset;  ///< in the file
};

/// `events` are the beginnings and ends of one thread or one async id, in the order of the file.
/// They are left in the order of time. A beginning with no end runs to `lastTime`.
void PairEvents(std::vector<PlacedEvent>& events, const Texts& texts, Ticks lastTime,
                Unpaired& unpaired);

/// Unrelated async spans may overlap or lie inside each other, so they must not share a lane then.
/// Sets the `lane` of the paired beginnings in `groups`, and returns how many lanes it took.
Row PackAsyncLanes(const std::vector<std::vector<PlacedEvent>>& groups, Row firstLane);

}  // namespace espalier::trace
