#pragma once

#include "IntervalPlot.h"

namespace espalier {

/// Of the panel beside the columns; 0 if there is none.
double MeanBarsWidth(const Style& style, const IntervalPlot& plot, double room);

/// A named bar for the mean of each category, the longest first, as far as `area` has room.
void DrawMeanBars(Scene& scene, const Style& style, const IntervalPlot& plot, const Rect& area);

}  // namespace espalier
