#pragma once

#include "GameFormat.h"
#include "Games.h"

namespace espalier {

using UseGames = std::function<void(GameList& games, Warnings& warnings)>;

/// Finds one tournament's knockout stage in a table of matches, and hands its games to `use`. If
/// that throws InputError, it may be called again with fewer. Adds the decisions to `record`.
void WithKnockout(const Table& matches, const ColumnChoice& named, const GameFormat& format,
                  Facts& record, Warnings& warnings, const UseGames& use);

/// What the drop-down of Tournament offers. Empty for a table of one, or a faulty one.
Names ListTournaments(const Table& matches, const ColumnChoice& named);

}  // namespace espalier
