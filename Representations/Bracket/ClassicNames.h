#pragma once

#include "BracketFrame.h"

namespace espalier {

/// The classic style's repeated names: each winner above the line that leaves the contest. Where
/// the panel has a pick, that stands above the line instead, and a different winner below it.
void AddClassicNames(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                     const Panel& panel, const Style& style);

}  // namespace espalier
