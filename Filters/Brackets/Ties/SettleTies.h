#pragma once

#include "GameFormat.h"
#include "Meetings.h"

namespace espalier {

/// Whether the list may have ties of several games, by its rows or by the user's word.
bool MayHaveTies(const GameList& list, const GameFormat& format);

/// Makes one contest of the games of each tie, as Game describes, and drops the fixtures that a tie
/// does not need. Throws InputError if the side that a tie's games put out plays on.
void SettleTies(GameList& list, const GameFormat& format, Rematches rematches);

}  // namespace espalier
