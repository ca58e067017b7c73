#pragma once

// Where the time went: the totals of the intervals by name and by call path, as hierarchy tables.
// They take in all groups and lanes, so that those of two runs can be compared. Only rank 0 gets
// any rows. Both functions are collective.

#include "Timeline.h"

namespace espalier {

/// A root with a child for each name, the most self time first. `names` are those of
/// Timeline::Name.
Table TotalsByName(const Timeline& line, const Names& names, const std::string& unit);

/// A node for each chain of names from an outermost interval down, with siblings by their totals.
Table TotalsByCallPath(const Timeline& line, const Names& names, const std::string& unit);

}  // namespace espalier
