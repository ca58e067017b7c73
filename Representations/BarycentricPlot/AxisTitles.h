#pragma once

#include "Guides.h"

namespace espalier {

/// Writes each part's name beside its ticks, with an arrow towards its corner. Those of the two
/// sides are turned to run along them where either is long.
void AddAxisTitles(const Guides& guides);

}  // namespace espalier
