#pragma once

#include "Games.h"

namespace espalier {

/// A message about the first two who meet again after another game of theirs, where the rounds do
/// not say whether that is one tie; or a blank.
std::string RematchMessage(const GameList& list);

/// For a list in the order of play: whether most who meet play one game, and none is called a leg.
bool IsMostlySingleGames(const GameList& list);

/// For such a list: the games that are the reset of a final, after which the winner plays on. A
/// side with a loss has just beaten an unbeaten one, and the two play once more.
std::vector<bool> EarlyResets(const GameList& list);

/// Where the rows go through an upper bracket and a lower one in order: a message about the first
/// name that enters among the beaten without having lost. Or else a blank.
std::string StrangerMessage(const GameList& list);

}  // namespace espalier
