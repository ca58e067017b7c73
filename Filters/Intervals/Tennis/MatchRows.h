#pragma once

// Finding the rows of one match, and their order.

#include "CodedColumn.h"
#include "Roles.h"
#include "Times.h"

namespace espalier {

/// The times of some rows. Throws InputError.
Times ReadMatchTimes(const Table& table, const Column& column, const Rows& rows,
                     Warnings& warnings);

/// The match of each row; empty where the table is of one.
CodedColumn MatchesOf(const Table& table, const Roles& columns);

/// The match's rows of `table`, or those of the first match if `match` is blank, which it then
/// sets. They come in the order of play. Throws InputError.
Rows RowsOfMatch(const Table& table, const Roles& columns, std::string& match);

/// The rows of each rally, where a table has a row for each stroke; otherwise none.
std::vector<Rows> GatherStrokes(const Table& table, const Roles& columns, const Rows& rows);

}  // namespace espalier
