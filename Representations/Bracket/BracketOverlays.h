#pragma once

// Section 3.2 of the paper: each competitor has one straight line, so bars can lie along it.

#include "BracketFrame.h"

namespace espalier {

double PickBarThickness(const BracketFrame& frame, const Style& style);

void AddPickBars(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                 const Panel& panel, const Style& style);

/// A bar in each round, as thick as the competitor's chance to win it or share of the pool's picks.
void AddValueBars(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                  const Style& style);

/// Of the bar in a round that its competitor can no longer win.
Color LostValueColor(const Theme& theme);

}  // namespace espalier
