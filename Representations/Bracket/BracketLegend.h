#pragma once

#include "BracketDiagram.h"

namespace espalier {

/// Explains the marks that this bracket has at this stage, and no others.
LegendParts BracketLegend(const BracketDiagram& diagram, const Style& style);

}  // namespace espalier
