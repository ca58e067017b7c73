#pragma once

#include "GameFormat.h"
#include "MatchesToBracket.h"

namespace espalier {

/// Rebuilds a tournament in the format that the user names, or else in the first that fits the
/// games: single elimination, with ties or without, and then double. The list gets the decisions,
/// and its table must outlive the result. Throws InputError.
BuiltBracket RebuildAnyFormat(GameList& list, const GameFormat& format, Warnings& warnings);

/// Fills a bracket with games that may be ties, or for places. Returns what ApplyResults does.
Rows ApplyAnyFormat(Bracket& bracket, GameList& list, const GameFormat& format, Warnings& warnings);

}  // namespace espalier
