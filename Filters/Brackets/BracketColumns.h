#pragma once

// Which columns the bracket filters read. Each function checks the columns that the user named and
// guesses the rest. It throws InputError where one is missing or a guess is ambiguous.

#include "ColumnChooser.h"

namespace espalier {

/// Either WinnerColumn and LoserColumn come back filled, or FirstColumn and SecondColumn do. With
/// the former, the "First" scores and seed are the winner's.
ColumnChoice ChooseGameColumns(const Names& headers, const ColumnChoice& named);

ColumnChoice ChooseDrawColumns(const Names& headers, const ColumnChoice& named);
ColumnChoice ChoosePickColumns(const Names& headers, const ColumnChoice& named);
ColumnChoice ChooseChanceColumns(const Names& headers, const ColumnChoice& named);
ColumnChoice ChooseMarkColumns(const Names& headers, const ColumnChoice& named);

/// True if the headers are those that every bracket table has.
bool HasBracketColumns(const Names& headers);

}  // namespace espalier
