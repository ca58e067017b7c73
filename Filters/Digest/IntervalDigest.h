#pragma once

#include "Table.h"

namespace espalier {

/// How many intervals there are, and where their time went. `beside` may hold the match that they
/// were made from, or their totals by name.
Names OfIntervals(const Table& table, const Table& beside);

}  // namespace espalier
