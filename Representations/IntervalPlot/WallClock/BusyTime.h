#pragma once

#include "TimeWindow.h"

namespace espalier {

/// Of the intervals that pass the filters, with none counted inside another. It is exact, or else
/// known at a few thousand moments. Collective.
BusyTime CountBusy(const TimeWindow& window, bool isExact);

}  // namespace espalier
