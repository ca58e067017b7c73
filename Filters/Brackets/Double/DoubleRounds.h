#pragma once

#include "Games.h"

namespace espalier {

/// The parts of a double elimination, in the order in which a competitor meets them.
enum class Part { Upper, Lower, GrandFinal, Reset, Unnamed };

/// The part that a name such as "Winners round 2", "LB final", "L3", "-3" or "Grand final" says.
Part PartNamed(std::string_view name);

/// True if somebody plays both in a round that is named as the upper bracket's and in one of the
/// lower. The halves of an ordinary draw have such names too, and "L16" is often the last 16.
bool NamesBothBrackets(const GameList& list);

/// The games, as indices into the list, in an order that each competitor can have played them in by
/// the names of their rounds. Empty if the list has no rounds.
Rows OrderByRounds(const GameList& list);

/// The games as they are listed, but for those between an unbeaten side and a beaten one. Bracket
/// sites list the finals after the upper bracket, and before the lower.
Rows WithFinalsLast(const GameList& list);

}  // namespace espalier
