#pragma once

#include "Games.h"

namespace espalier {

struct FoundOrder {
  Rows games;  ///< indices into the list; empty if none was found
  bool isOnlyOne = false;
};

/// Whether all but two have lost twice, as at the end of a double elimination.
bool HasDoubleLosses(const GameList& list);

/// Looks for an order of play that makes the games a finished double elimination of the usual
/// shape, with byes only in its first round. What it finds does not depend on the order of the
/// rows. The search is cut off after a fixed number of steps.
FoundOrder SearchOrder(const GameList& list);

}  // namespace espalier
