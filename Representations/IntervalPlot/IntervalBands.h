#pragma once

#include "IntervalPlot.h"

namespace espalier {

/// The icicle above the columns: one row of cells for each level from the focus down. Column i
/// starts at `left` + i * `pitch`, and the levels are named in the margin before that.
Band DrawBands(const Style& style, const IntervalPlot& plot, double left, double pitch,
               double mostHeight);

/// Zooms to a group.
Action FocusOn(const ShownIntervals& shown, Row group);

}  // namespace espalier
