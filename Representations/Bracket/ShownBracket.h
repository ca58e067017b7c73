#pragma once

#include "BracketTable.h"
#include "PoolTable.h"
#include "RowDetails.h"

namespace espalier {

/// A bracket table, read for drawing. If it has no Y column, the layout is computed here.
struct ShownBracket {
  /// Throws InputError.
  explicit ShownBracket(const Table& source);
  ShownBracket(const ShownBracket&) = delete;

  /// A competitor's name, or "TBD".
  std::string_view Name(Row competitor) const;

  /// How many seeds worse the winner of a contest was than the loser. The unseeded count as one
  /// worse than the worst seed. 0 if it is undecided, or nobody is seeded.
  double SeedGap(Row contest) const;

  /// The competitor whose line a leaf is on; NoRow for a drop that nobody has taken yet.
  Row Owner(Row leaf) const { return leaf != NoRow && bracket.IsDrop(leaf) ? others[leaf] : leaf; }
  bool IsOut(Row leaf) const {
    return Owner(leaf) != NoRow && layout.states[Owner(leaf)] == State::Out;
  }
  /// The root stands for rounds whose pairings are not known.
  bool IsOpenEnded() const { return bracket.isTournament && bracket.RoundName(0) == LaterRounds; }

  Row LeafCount(Row node) const {
    return leavesBefore[bracket.tree.end[node]] - leavesBefore[node];
  }

  const BracketTable table;
  const Bracket& bracket;
  Deformed layout;
  std::vector<double> classicY;  ///< every contest midway between its sides
  const Rows leaders;
  const Rows others;
  Rows reach;         ///< of a leaf: the last contest won, or the leaf itself
  Rows leavesBefore;  ///< for each node, and for the end
  Rows contestsInRound;
  const Competitors competitors;
  const Overlay overlay;
  const PickJudge judge;
  const PerRound chances;
  const PerRound shares;
  const RowDetails details;
  double worstSeed = 0;

  // Of a double elimination.
  Rows drops;
  Rows dropsInRound;
  Rows lanes;              ///< of a drop: its place among those of its round, from the top
  Row lowerStart = NoRow;  ///< the first node of the lower bracket, if that is all below the upper
  std::array<Names, 2> partNames;  ///< of the rounds above it and from there on; some are blank

  // For the legend.
  std::array<Row, 5> stateCounts{};
  double widestSeedGap = 0;
  bool hasByes = false;
  std::array<bool, 2> hasTies{};  ///< on aggregate, and as series
  bool hasAwayGoals = false;

 private:
  void ArrangeDrops();
};

}  // namespace espalier
