#pragma once

#include "Bracket.h"
#include "Columns.h"
#include "InputError.h"

namespace espalier {

/// That a competitor wins a contest.
struct Pick {
  Row contest;
  Row competitor;
};

/// Everybody's picks. Those of player p are at offsets[p] and up to offsets[p + 1].
struct Pool {
  Names players;
  Rows offsets{0};
  std::vector<Pick> picks;
  Names problems;  ///< for each player: why their picks are not scored, or a blank

  std::vector<Pick> PicksOf(Row player) const {
    return {picks.begin() + offsets[player], picks.begin() + offsets[player + 1]};
  }
};

/// Picks as they were read, in any order.
struct Entries {
  Names players;
  Names problems;
  std::vector<Pick> picks;  ///< one with no contest is no pick
  Rows playerOf;            ///< for each of those
  PlaceOfRow place;         ///< where each was written
};

/// A repeated pick counts once. A player who has a problem, or whose picks contradict each other,
/// keeps none, and one warning names them all.
Pool MakePool(const Bracket& bracket, Entries entries, Warnings& warnings);

}  // namespace espalier
