#pragma once

#include "Bracket.h"

namespace espalier {

/// Completes the titles of a bracket's contests, or replaces them unless they `areGiven`, and names
/// each round after its highest contest. The root of one that `isInPlay` is no game yet. A bracket
/// that turns out to have no drops loses its titles.
void NameDoubleRounds(Bracket& bracket, bool areGiven, bool isStrict, bool isInPlay);

}  // namespace espalier
