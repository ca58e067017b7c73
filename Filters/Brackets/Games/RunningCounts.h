#pragma once

#include "Columns.h"

namespace espalier {

/// Whether each name in the rows that are `wanted`, or in all if that is empty, ends in a number
/// that counts its games: "Ajax (1)", then "Ajax (2)". A seed stays the same from game to game.
bool NamesCountGames(const TextColumn& first, const TextColumn& second,
                     const std::vector<bool>& wanted);

/// "Ajax" for "Ajax (2)". Any other name stays as it is.
std::string_view WithoutCount(std::string_view name);

}  // namespace espalier
