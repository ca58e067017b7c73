#pragma once

#include "BracketTable.h"

namespace espalier {

/// The chance that one competitor beats another in a round, from each one's chance to win it.
///
/// Everybody has a strength in each round, and wins in proportion to it (Bradley and Terry). The
/// strengths are fitted so that playing the bracket out gives the table's chances back. They do
/// not depend on the results, so an older forecast still serves.
class GameOdds {
 public:
  /// With no `chances`, every game is even.
  GameOdds(const Bracket& bracket, const PerRound& chances);

  double FirstWins(Row round, Row first, Row second) const {
    if (strengths_.empty()) return 0.5;
    return strengths_[round][first] / (strengths_[round][first] + strengths_[round][second]);
  }

  /// Those who are still in, and have no chance given for a round that is still to be played.
  const Names& Missing() const { return missing_; }

 private:
  PerRound strengths_;
  Names missing_;
};

}  // namespace espalier
