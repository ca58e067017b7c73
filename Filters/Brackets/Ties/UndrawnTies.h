#pragma once

#include "Games.h"

namespace espalier {

/// Warns of the games of a tie that has begun, but has no contest in the bracket, as one between
/// two who are out has none. The list's ties must be settled.
void WarnOfUndrawnTies(const GameList& list, const Bracket& bracket, Warnings& warnings);

}  // namespace espalier
