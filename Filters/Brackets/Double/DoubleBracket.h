#pragma once

#include "MatchesToBracket.h"
#include "SecondChances.h"

namespace espalier {

/// Makes the tree of the bouts, with a drop for each loser who plays on. Those aside become its
/// games for places. The list must outlive the result.
BuiltBracket DoubleBracket(const GameList& list, const Bouts& bouts);

}  // namespace espalier
