#pragma once

#include "BracketFrame.h"

namespace espalier {

/// The lines of competitors and contests, upsets and the champion's star, with a target for each
/// game.
void AddLines(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
              const Style& style);

/// A competitor's whole way through the bracket, lit up.
Scene LitLine(const BracketDiagram& diagram, const BracketFrame& frame, const Theme& theme,
              Row competitor);

/// The node on whose side of a mirrored bracket a contest's result is drawn.
Row ResultSide(const Bracket& bracket, const BracketFrame& frame, Row contest);

}  // namespace espalier
