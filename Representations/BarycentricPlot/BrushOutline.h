#pragma once

#include "Brush.h"
#include "Guides.h"

namespace espalier {

/// The edge of what the strokes leave selected of any of these sets, or with none, of any row.
std::vector<std::vector<Point>> BrushEdges(const Brush& brush, const Names& sets);

/// Draws that edge for a panel.
void AddBrushOutline(Scene& scene, const Style& style, const TriangleFrame& frame,
                     const Brush& brush, const SetPanel& panel);

/// A wider line of the ground's colour to draw under a mark of selection, whose own colour is also
/// among those of the mix.
PathMark Casing(const Style& style, const PathMark& mark);

}  // namespace espalier
