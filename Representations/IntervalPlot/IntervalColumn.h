#pragma once

#include "IntervalPlot.h"
#include "TimeAxis.h"

namespace espalier {

/// One column of the figure. Where columns would be too narrow, it stands for several, and is as
/// long as their mean.
struct DrawnColumn {
  IntervalStacks::Stack stack;
  double x = 0;
  double width = 0;
};

/// Adds the part of a column that is in `area`. Intervals thinner than a pixel are gathered, so the
/// cost follows the height of the area and not their number.
void DrawColumn(Scene& scene, const Style& style, const IntervalPlot& plot,
                const DrawnColumn& column, TimeAxis axis, const Rect& area);

LegendItem CutItem(const Style& style);

}  // namespace espalier
