#pragma once

#include "Games.h"

namespace espalier {

/// Takes the games out of the list whose rounds are for fifth place or lower, and returns those
/// that have a winner. Each comes with how many games of the list stand before it, and has its row
/// in place of its number.
std::vector<std::pair<Row, PlaceGame>> TakePlaceGames(GameList& list);

/// Adds such games to a bracket, and numbers each after so many of its games, but not before both
/// its sides are out. Throws InputError for a side that is not in the bracket.
void AddPlaceGames(Bracket& bracket, std::vector<std::pair<Row, PlaceGame>> games);

}  // namespace espalier
