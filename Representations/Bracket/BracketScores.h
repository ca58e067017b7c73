#pragma once

#include "BracketFrame.h"

namespace espalier {

/// Each score above its winner's line, wherever it has room: in smaller type, on two lines or
/// under the line if need be.
void AddScores(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
               const Panel& panel, const Style& style);

/// The goals or wins so far of a tie that is in play, at the end of each side's line.
void AddTiesInPlay(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                   const Style& style);

}  // namespace espalier
