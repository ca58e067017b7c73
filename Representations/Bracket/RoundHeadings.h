#pragma once

#include "BracketFrame.h"

namespace espalier {

/// A faint band for every other round.
void AddBands(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
              const Style& style);

/// The names of the rounds, in full if all fit and otherwise in short, centred on `y`. Those of a
/// lower bracket stand just above it.
void AddRoundNames(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                   const Style& style, double y);

}  // namespace espalier
