#pragma once

#include <array>

#include "ColumnNames.h"
#include "Hierarchy.h"
#include "RoundNames.h"
#include "TextIndex.h"

namespace espalier {

/// The title of the game between the two who lost the semi-finals.
constexpr std::string_view ThirdPlaceTitle = "Third place";

/// A game for a lower place, between two who are out. It is not part of the tree.
struct PlaceGame {
  std::string title;
  std::string winner;
  std::string loser;
  std::string score;
  Row game = 0;
};

/// One game of a tie. Its first side is the contest's first child.
struct Leg {
  Row game = 0;                         ///< its place in the order of play
  int winner = -1;                      ///< 0 or 1, or -1 for a draw
  std::string score;                    ///< from the side of that winner
  std::array<std::string, 2> standing;  ///< each side's goals or wins after it

  void SwapSides() {
    if (winner >= 0) winner = 1 - winner;
    std::swap(standing[0], standing[1]);
  }
};

/// A contest of several games.
struct Tie {
  bool isSeries = false;  ///< wins count, and not goals
  std::vector<Leg> legs;
};

/// A knockout tournament. The leaves are the competitors, and the other nodes the contests. A bye
/// has no node: its competitor hangs from a later contest. The lists have an entry for each node.
///
/// In double elimination a first loss leads to a further leaf, a drop, which has the name and the
/// seed of whoever lost. While the next pairings are not known, the root has a child for each side
/// that is left.
struct Bracket {
  explicit Bracket(Hierarchy nodes = {});

  Hierarchy tree;
  Texts labels;               ///< blank for a competitor who is not known yet
  std::vector<double> seeds;  ///< NaN where there is none
  Rows rounds;                ///< from 1, and rising towards the root; 0 for a competitor
  Rows winners;               ///< the child that won, or NoRow
  Rows games;                 ///< the place of the deciding game in the order of play, from 1
  std::vector<std::string> scores;
  std::vector<Tie> ties;  ///< empty if there are none; a single game has no legs

  // Both are empty unless there are drops.
  Rows from;     ///< of a drop: the contest whose loser it is; otherwise NoRow
  Names titles;  ///< of a contest, since the upper and the lower bracket share their rounds

  Names roundNames;   ///< of round 1 first
  Row gameCount = 0;  ///< drawn games and those for places included
  std::vector<PlaceGame> placeGames;
  bool isTournament = true;  ///< and not some other hierarchy with marked children

  Row Size() const { return tree.Size(); }
  Row RoundCount() const { return Count(roundNames); }
  bool IsContest(Row node) const { return !tree.IsLeaf(node); }
  bool HasDrops() const { return !from.empty(); }
  bool IsDrop(Row node) const { return HasDrops() && from[node] != NoRow; }
  bool IsCompetitor(Row node) const { return !IsContest(node) && !IsDrop(node); }
  /// False for the root of a tournament whose next pairings are not known.
  bool IsPair(Row contest) const {
    return tree.IsFork(contest) && tree.end[tree.end[contest + 1]] == tree.end[contest];
  }
  const std::string& RoundName(Row contest) const {
    return titles.empty() ? roundNames[rounds[contest] - 1] : titles[contest];
  }
  /// Null unless the node is a tie of which a game has been played.
  const Tie* TieAt(Row node) const {
    return ties.empty() || ties[node].legs.empty() ? nullptr : &ties[node];
  }
  Leg& AddLeg(Row contest, bool isSeries, Leg leg);
  /// Null if it has not been played.
  const PlaceGame* ThirdPlace() const;

  /// The contest in that round on a competitor's way to the title, or NoRow if there is none.
  Row ContestIn(Row competitor, Row round) const;

  /// Numbers the rounds by depth, so that the deepest contests are round 1, and names them.
  void SetRoundsByDepth();
};

/// For each node, the leaf that stands there: a leaf itself, or a contest's winner, or NoRow.
Rows Leaders(const Bracket& bracket);

/// Pairs each competitor who has dropped with their drop, both ways. It is NoRow for the other
/// nodes, and the list is empty if the bracket has no drops.
Rows OtherLeaves(const Bracket& bracket, const Rows& leaders);

/// Throws InputError for a bracket with drops, where a name and a round do not say which game.
void RequireSingleElimination(const Bracket& bracket, std::string_view step);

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
