#pragma once

#include "Games.h"

namespace espalier {

/// A contest among games that are in the order of play.
struct Bout {
  Sides ids{};       ///< as its deciding game has them, or its first
  Sides previous{};  ///< each side's bout before this one, or NoRow
  Sides losses{};    ///< how many each side had by then
  Rows games;        ///< indices into the list
  Row game = NoRow;  ///< the one that gave `ids`
  bool isDecided = false;
};

/// A bout, or whoever lost it.
struct Source {
  Row bout = NoRow;
  bool isLoser = false;
};

/// The graph of a tournament in which a loser may play on.
struct Bouts {
  std::vector<Bout> all;
  std::vector<Source> tops;   ///< the final; or while it is in play, all who are left
  std::vector<bool> isAside;  ///< it is for a place, between two who are out
  bool hasDrops = false;
  bool isStrict = true;  ///< the unbeaten meet the beaten only in the final, and a loss is a drop

  bool IsDrop(const Bout& bout, std::size_t side) const {
    return bout.previous[side] != NoRow && all[bout.previous[side]].ids[0] != bout.ids[side];
  }
};

/// Follows each competitor through the list. Every winner must play on, up to one final, and
/// nobody may come back from a second loss. If the format `isDouble`, whoever has lost once is
/// still in. Throws InputError.
Bouts FollowGames(const GameList& list, bool isDouble);

}  // namespace espalier
