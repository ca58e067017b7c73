#pragma once

#include "Games.h"

namespace espalier {

/// From 0 to 1: how well one name could be a misspelling of another.
double NameLikeness(std::string_view first, std::string_view second);

/// Makes one round of two whose names are a letter or two apart, where one is not understood and
/// nobody has a game in both. Warns of it.
void MendRoundSpellings(GameList& list);

}  // namespace espalier
