#pragma once

// The two outputs of ScorePicks.

#include "WinChances.h"

namespace espalier {

/// The overlay carries the picks of so many players at most, the best first, to keep it small.
constexpr Row MostOverlayPlayers = 1000;

/// Of a very deep ladder, only so many of the last rounds get a column each.
constexpr Row MostOverlayRounds = 32;

/// Adds the overlay to the copy of a bracket table: each round's share of the pool as a column, and
/// the players' picks as facts, in the order of `ranking`.
void WriteOverlay(const Bracket& bracket, const Pool& pool, const Rows& ranking,
                  const PickJudge& judge, const WinChances& chances, Table& table);

struct Overlay {
  Pool pool;
  std::vector<double> roundPoints;
  std::vector<double> winChances;  ///< for each of its players, or empty
  std::string winChanceMethod;
  Row playerCount = 0;  ///< of all who are scored
  Names unscored;       ///< the players who have a problem
};

/// What WriteOverlay left in the facts, or nothing. Throws InputError if it does not fit.
Overlay ReadOverlay(const Bracket& bracket, const Table& table);

void WriteStandings(const Bracket& bracket, const Pool& pool,
                    const std::vector<Standing>& standings, const Rows& ranking,
                    const WinChances& chances, Table& table);

}  // namespace espalier
