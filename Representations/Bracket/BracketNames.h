#pragma once

#include "BracketDiagram.h"

namespace espalier {

class BracketFrame;

/// The width that the longest names need, with their seeds, in font sizes.
double WidestName(const BracketDiagram& diagram, const Style& style);

/// Each competitor's name, once, at the outer edge. A click on it picks one more win, and a drag
/// picks all the wins up to the round where it is dropped.
void AddNames(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
              const Style& style);

/// Says, above the names, if the rows are too thin for all of them.
void AddThinningNote(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                     const Style& style, Point at);

}  // namespace espalier
