#pragma once

#include "BracketDiagram.h"

namespace espalier {

/// The games for third and lower places, each as a bracket of its own. Empty if none has been
/// played.
Band DrawPlaceGames(const Bracket& bracket, const Style& style, double width);

}  // namespace espalier
