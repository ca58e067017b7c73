#pragma once

#include "Games.h"

namespace espalier {

/// Several who are unbeaten mean a tournament still in play, a game that is missing, or a name
/// that is spelt in two ways. Throws InputError where the games show one of the last two, and warns
/// where they leave it open. `places` is that of OrderRounds, or empty.
void CheckStillInPlay(const GameList& list, const Rows& unbeaten, const Rows& places,
                      Warnings& warnings);

/// Names the root over those who are left, and any round before it that has no name.
void NameRoundsToCome(Bracket& bracket);

}  // namespace espalier
