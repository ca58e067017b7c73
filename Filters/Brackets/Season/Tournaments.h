#pragma once

#include "CodedColumn.h"
#include "Roles.h"

namespace espalier {

/// Each row's tournament, named by the columns that tell them apart: that of TournamentColumn, or
/// else those for its name, its season and its division. Empty if the table has none of these.
CodedColumn TournamentsIn(const Table& table, const Roles& columns);

/// The one that has this name, or the only one that has its words. Throws InputError, which lists
/// them, for any other name and for a blank.
Row FindTournament(const Names& tournaments, std::string_view wanted);

}  // namespace espalier
