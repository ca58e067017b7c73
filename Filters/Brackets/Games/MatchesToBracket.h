#pragma once

#include "Bracket.h"
#include "Games.h"
#include "InputError.h"

namespace espalier {

struct BuiltBracket {
  Bracket bracket;
  Rows sourceRows;  ///< for each node, its row of the input or NoRow
};

/// Rebuilds a tournament from who beat whom. The list must outlive the result. Those who are left
/// with no opponent hang from the root, since nothing says who meets whom. Throws InputError.
///
/// With no rounds, a competitor's wins are in the order of the list if that is a possible order of
/// play, forwards or backwards, and too long to be so by chance. Otherwise the opponent who had
/// come less far was met first. The better seed is drawn above, or else the first side.
BuiltBracket MatchesToBracket(const GameList& list, Warnings& warnings);

}  // namespace espalier
