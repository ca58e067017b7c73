#pragma once

#include <optional>

#include "ColumnNames.h"
#include "Hierarchy.h"
#include "TextIndex.h"

namespace espalier {

/// The game between the two who lost the semi-finals. It is not part of the tree.
struct ThirdPlace {
  std::string winner;
  std::string loser;
  std::string score;
  Row game = 0;
};

/// A knockout tournament. The leaves are the competitors, and the other nodes the contests. A bye
/// has no node: its competitor hangs from a later contest. The lists have an entry for each node.
struct Bracket {
  explicit Bracket(Hierarchy nodes = {});

  Hierarchy tree;
  Texts labels;               ///< blank for a competitor who is not known yet
  std::vector<double> seeds;  ///< NaN where there is none
  Rows rounds;                ///< from 1, and rising towards the root; 0 for a competitor
  Rows winners;               ///< the child that won, or NoRow
  Rows games;                 ///< the place of the deciding game in the order of play, from 1
  std::vector<std::string> scores;

  Names roundNames;   ///< of round 1 first
  Row gameCount = 0;  ///< drawn games and the game for third place included
  std::optional<ThirdPlace> thirdPlace;
  bool isTournament = true;  ///< and not some other hierarchy with marked children

  Row Size() const { return tree.Size(); }
  Row RoundCount() const { return Count(roundNames); }
  bool IsContest(Row node) const { return !tree.IsLeaf(node); }
  const std::string& RoundName(Row contest) const { return roundNames[rounds[contest] - 1]; }

  /// The contest in that round on a competitor's way to the title, or NoRow if there is none.
  Row ContestIn(Row competitor, Row round) const;

  /// Numbers the rounds by depth, so that the deepest contests are round 1, and names them.
  void SetRoundsByDepth();
};

/// For each node, the competitor who stands there: a leaf itself, or a contest's winner, or NoRow.
Rows Leaders(const Bracket& bracket);

/// For each node, whether it has lost a contest, or lies under one that has.
std::vector<bool> Eliminated(const Bracket& bracket);

/// The first of the children that did not win a decided contest.
Row LosingChild(const Bracket& bracket, Row contest);

/// True for the names that stand for a competitor who is not known yet, such as "TBD".
bool IsPlaceholder(std::string_view name);
bool IsBye(std::string_view name);

/// The number in a seed such as "16", "16a" or "W01"; NaN if there is none, or if it is 0, which
/// is what ParaView's CSV reader makes of a blank.
double ParseSeed(std::string_view text);

/// Finds competitors by name.
class Competitors {
 public:
  /// `bracket` must outlive this.
  explicit Competitors(const Bracket& bracket);

  /// NoRow if the name is unknown. It may have the apostrophe that guards a formula in a CSV.
  Row Find(std::string_view name) const;

  /// Throws InputError, with the row and the nearest known name, if the name is unknown.
  Row Require(std::string_view name, Row row) const;

  std::string_view NearestTo(std::string_view name) const;

 private:
  const Bracket& bracket_;
  TextIndex index_;
};

}  // namespace espalier
