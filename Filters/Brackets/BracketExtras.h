#pragma once

// The columns that only some brackets have. They hold all that a saved file needs.

#include "Bracket.h"
#include "Table.h"

namespace espalier {

/// Sets Tie and TieGames, PlaceGames, and FromRow, each where the bracket needs it or the table
/// has it already; and the facts about third place.
void WriteExtras(const Bracket& bracket, Table& table);

/// Reads them into a bracket that has its tree and its results. Throws InputError.
void ReadExtras(const Table& table, Bracket& bracket);

}  // namespace espalier
