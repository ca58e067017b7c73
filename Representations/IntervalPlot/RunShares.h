#pragma once

#include "IntervalPlot.h"

namespace espalier {

/// A part of a run of intervals that are too short to draw apart.
struct RunShare {
  double shade = 0;
  bool isKept = false;
  double upTo = 0;  ///< the fraction of the run's length that this and the parts before it have
};

/// The shares of the places from `from` up to `to` in a column, in the order of their shades. They
/// are exact unless there are hundreds of places, or too many shades for a part each.
std::vector<RunShare> SharesOfRun(const IntervalPlot& plot, const IntervalStacks::Stack& column,
                                  Row from, Row to);

}  // namespace espalier
