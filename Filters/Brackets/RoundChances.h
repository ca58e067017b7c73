#pragma once

#include "Bracket.h"
#include "Columns.h"
#include "InputError.h"

namespace espalier {

/// The competitor of each row of a table of chances, or NoRow. `aliases` may be null; its first two
/// columns pair two spellings of a name, either way round. One warning lists the names that match
/// nobody. Throws InputError if two rows name one competitor.
Rows MatchCompetitors(const Bracket& bracket, const Texts& names, vtkTable* aliases,
                      Warnings& warnings);

/// The columns that hold the chance to win each of the bracket's last rounds, the earliest first.
/// With none named, they are the numeric columns named after rounds, or numbered as rd1_win is.
/// Throws InputError.
Names ChooseRoundColumns(const Bracket& bracket, vtkTable* chances, const Names& named);

/// The chances from 0 to 1 for each column and node, and NaN where there is none. If any is above 1
/// they are all percentages. Throws InputError for one out of range.
std::vector<std::vector<double>> ReadChances(const Bracket& bracket, vtkTable* chances,
                                             const Names& columns, const Rows& competitors);

}  // namespace espalier
