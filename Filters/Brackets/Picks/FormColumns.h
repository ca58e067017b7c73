#pragma once

#include "PickedNames.h"
#include "Roles.h"

namespace espalier {

/// A column of a form whose names are picked to win a round.
struct FormColumn {
  std::string header;
  TextColumn cells;
  Row round = 0;
};

/// The free columns that hold competitors. Each gets its round from its header, which names a round
/// or two competitors; or, where there is a column for each game, from how often a player has named
/// the same competitor before. Warns of one that is left out, and throws InputError if none is
/// left.
std::vector<FormColumn> ChooseFormColumns(const Bracket& bracket, const PickedNames& names,
                                          const Table& form, const Roles& roles,
                                          Warnings& warnings);

}  // namespace espalier
