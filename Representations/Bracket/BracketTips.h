#pragma once

#include "BracketDiagram.h"

namespace espalier {

std::string GameToolTip(const BracketDiagram& diagram, Row contest);

/// Whom the competitor beat and lost to, and the values of the overlay.
std::string CompetitorToolTip(const BracketDiagram& diagram, Row competitor);

}  // namespace espalier
