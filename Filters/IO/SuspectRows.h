#pragma once

#include "Cells.h"

namespace espalier {

/// Warns of a first row that seems to hold units, and of a last that seems to hold totals. Either
/// could be data, so both are kept.
void WarnOfSuspectRows(const Cells& cells, Warnings& warnings);

}  // namespace espalier
