#pragma once

// In double elimination a line goes on after its first loss: down a lane at the start of that
// round, and then along its own row of the lower bracket.

#include "BracketFrame.h"

namespace espalier {

/// From the contest that was lost to the first contest after it.
std::vector<Point> DropPath(const ShownBracket& shown, const BracketFrame& frame, Row drop);

/// The colours only tell the lines apart.
Pen DropPen(const Theme& theme, Row index, bool isOut);

void AddDropLines(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                  const Theme& theme);

}  // namespace espalier
