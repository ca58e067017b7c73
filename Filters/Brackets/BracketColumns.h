#pragma once

// Which columns the bracket filters read. Each function checks the columns that the user named and
// guesses the rest. It throws InputError where one is missing or a guess is ambiguous.

#include "Roles.h"

namespace espalier {

/// Either WinnerColumn and LoserColumn come back filled, or FirstColumn and SecondColumn do. With
/// the former, the "First" scores and seed are the winner's.
Roles ChooseGameColumns(const Evidence& evidence, const ColumnChoice& named);

Roles ChooseDrawColumns(const Names& headers, const ColumnChoice& named);
/// With no RoundColumn the table is a form, and only PlayerColumn is chosen.
Roles ChoosePickColumns(const Names& headers, const ColumnChoice& named);
Roles ChooseChanceColumns(const Names& headers, const ColumnChoice& named);
Roles ChooseMarkColumns(const Names& headers, const ColumnChoice& named);

}  // namespace espalier
