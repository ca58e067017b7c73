#pragma once

#include "Diagram.h"
#include "Exploration.h"

namespace espalier {

/// The paper's paths view: the focus's path from the root in each tree, with like labels above each
/// other, or one path if the two agree. A click on a node sets Highlight. There must be a focus.
Band DrawPaths(const Exploration& state, const Style& style, double width);

}  // namespace espalier
