#pragma once

#include "IntervalOptions.h"
#include "ShownIntervals.h"

namespace espalier {

/// The ends of a TimeRange, times the table's sign. Throws InputError.
std::pair<double, double> TimeBounds(const ShownIntervals& shown,
                                     const std::array<std::string, 2>& range);

/// For each row, whether it passes the filters by event, category, group, time and text; empty if
/// none is set. `notices` gets a sentence for each value that names nothing. Throws InputError for
/// a time that cannot be read. Collective.
std::vector<bool> KeptIntervals(const ShownIntervals& shown, const IntervalOptions& options,
                                Names& notices);

}  // namespace espalier
