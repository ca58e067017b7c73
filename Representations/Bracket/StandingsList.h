#pragma once

#include "BracketDiagram.h"

namespace espalier {

/// What the list takes of a figure so wide; 0 if it is not drawn.
double StandingsWidth(const BracketDiagram& diagram, const Style& style, double width);

/// The best players that fit, with their points and their chances to win the pool. A click on one
/// shows their picks.
void AddStandings(Scene& scene, const BracketDiagram& diagram, const Style& style,
                  const Rect& rect);

}  // namespace espalier
