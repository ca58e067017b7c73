#include "ApplyResults.h"

#include <algorithm>

#include "InputError.h"
#include "Progress.h"

namespace espalier {
namespace {

class Recorder {
 public:
  Recorder(Bracket& bracket, const GameList& list, const std::vector<Sides>& sides,
           Rows statedRounds)
      : bracket_(bracket),
        tree_(bracket.tree),
        list_(list),
        sides_(sides),
        statedRounds_(std::move(statedRounds)),
        leaders_(Leaders(bracket)),
        contestOf_(sides.size(), NoRow),
        nextOfContest_(sides.size(), NoRow),
        firstOfContest_(bracket.Size(), NoRow),
        deciders_(bracket.Size(), NoRow) {}

  Rows Run() {
    for (Row game = Count(sides_) - 1; game >= 0; --game) {
      CheckAbort(game);
      // The two meet where their paths join. Walking from the loser costs one step for each win.
      Row contest = tree_.parent[sides_[game][1]];
      while (!tree_.IsAtOrAbove(contest, sides_[game][0])) contest = tree_.parent[contest];
      contestOf_[game] = contest;
      nextOfContest_[game] = std::exchange(firstOfContest_[contest], game);
    }
    for (Row contest = bracket_.Size() - 1; contest >= 0; --contest) Decide(contest);
    Number();
    for (Row& decider : deciders_) {
      if (decider != NoRow) decider = list_.games[decider].row;
    }
    return std::move(deciders_);
  }

 private:
  Row ChildToward(Row contest, Row competitor) const {
    Row child = contest + 1;
    while (!tree_.IsAtOrAbove(child, competitor)) child = tree_.end[child];
    return child;
  }

  bool LostASemiFinal(Row competitor) const {
    const Row semi = ChildToward(0, competitor);
    return bracket_.IsContest(semi) && leaders_[semi] != NoRow && leaders_[semi] != competitor &&
           leaders_[ChildToward(semi, competitor)] == competitor;
  }

  void CheckArrival(Row game, Row competitor) const {
    const Game& own = list_.games[game];
    if (leaders_[ChildToward(contestOf_[game], competitor)] == competitor) return;
    Row stop = tree_.parent[competitor];
    while (leaders_[stop] == competitor) stop = tree_.parent[stop];
    if (leaders_[stop] != NoRow) {
      const Row lost = deciders_[stop];
      throw InputError(PlaysOnMessage(bracket_.labels[competitor], own.row,
                                      lost == NoRow ? NoRow : list_.games[lost].row));
    }
    throw InputError(TableRow(own.row), ": ", Quoted(own.sides[0]), " and ", Quoted(own.sides[1]),
                     " cannot meet before the ", Quoted(bracket_.RoundName(contestOf_[game])),
                     ", and ", Quoted(bracket_.labels[competitor]), " has no result yet in the ",
                     Quoted(bracket_.RoundName(stop)), ". Add that game, or mend this one.");
  }

  void CheckRound(const Game& game, Row contest) const {
    const Row stated = statedRounds_.empty() ? NoRow : statedRounds_[game.round];
    if (stated == NoRow || stated == bracket_.rounds[contest]) return;
    throw InputError(TableRow(game.row), ": ", Quoted(game.sides[0]), " and ",
                     Quoted(game.sides[1]), " meet in the ", Quoted(bracket_.RoundName(contest)),
                     ", not in the ", Quoted(list_.rounds[game.round]),
                     ". Mend the row or the draw, or set RoundColumn to (none).");
  }

  void AddLeg(Row contest, Row game) {
    const Game& own = list_.games[game];
    Leg& leg = bracket_.AddLeg(contest, own.isInSeries, *own.inTie);
    if (!tree_.IsAtOrAbove(contest + 1, sides_[game][0])) leg.SwapSides();
  }

  void NumberLegs(Row contest, Row count) {
    if (contest >= Count(bracket_.ties)) return;
    std::vector<Leg>& legs = bracket_.ties[contest].legs;
    auto leg = std::partition_point(legs.begin(), legs.end(), [](auto& own) { return own.game; });
    for (Row i = 1; i <= count && leg != legs.end(); ++i) leg++->game = bracket_.gameCount + i;
  }

  void Decide(Row contest) {
    if (const Row first = firstOfContest_[contest];
        first != NoRow && leaders_[contest] == NoRow && bracket_.TieAt(contest)) {
      throw InputError(TableRow(list_.games[first].row),
                       " is of a tie that the bracket has a part of already. Give all the games of "
                       "a tie in one table.");
    }
    std::vector<std::string> draws;
    for (Row game = firstOfContest_[contest]; game != NoRow; game = nextOfContest_[game]) {
      const Game& own = list_.games[game];
      const auto [winner, loser] = sides_[game];
      if (contest == 0 && LostASemiFinal(winner) && LostASemiFinal(loser)) {
        RecordThirdPlace(game);
        continue;
      }
      if (list_.IsForThirdPlace(own)) {
        throw InputError(TableRow(own.row), " is for third place, but ", Quoted(own.sides[0]),
                         " and ", Quoted(own.sides[1]),
                         " are not the two who lost the semi-finals.");
      }
      if (own.outcome == Outcome::Unplayed) {
        contestOf_[game] = NoRow;
        continue;
      }
      if (!bracket_.IsPair(contest)) {
        throw InputError(TableRow(own.row), ": the bracket does not say that ",
                         Quoted(own.sides[0]), " and ", Quoted(own.sides[1]),
                         " meet next. Give all the games to MatchesToBracket.");
      }
      CheckArrival(game, winner);
      CheckArrival(game, loser);
      CheckRound(own, contest);
      if (leaders_[contest] != NoRow && deciders_[contest] == NoRow &&
          (own.outcome == Outcome::Drawn || leaders_[contest] == winner)) {
        contestOf_[game] = NoRow;  // The bracket had this result already.
      } else if (own.outcome == Outcome::Drawn && own.inTie) {
        AddLeg(contest, game);
      } else if (own.outcome == Outcome::Drawn) {
        draws.push_back(own.score.empty() ? "a draw" : own.score);
      } else if (leaders_[contest] != NoRow) {
        const Row earlier = deciders_[contest];
        throw InputError(
            PlaysOnMessage(bracket_.labels[leaders_[contest] == winner ? loser : winner], own.row,
                           earlier == NoRow ? NoRow : list_.games[earlier].row));
      } else {
        if (own.inTie) AddLeg(contest, game);
        deciders_[contest] = game;
        leaders_[contest] = winner;
        bracket_.winners[contest] = ChildToward(contest, winner);
        bracket_.scores[contest] = own.score;
      }
    }
    if (deciders_[contest] != NoRow && !draws.empty()) {
      std::string& score = bracket_.scores[contest];
      score += Concat(score.empty() ? "" : " ", "after ", Join(draws, ", "));
    }
  }

  void RecordThirdPlace(Row game) {
    const Game& own = list_.games[game];
    contestOf_[game] = own.outcome == Outcome::Unplayed ? NoRow : bracket_.Size();
    if (own.outcome != Outcome::Won) return;
    if (thirdGame_ != NoRow)
      throw InputError(PlaysOnMessage(own.sides[1], own.row, list_.games[thirdGame_].row));
    if (bracket_.ThirdPlace()) {
      contestOf_[game] = NoRow;
      return;
    }
    thirdGame_ = game;
    bracket_.placeGames.push_back({std::string(ThirdPlaceTitle), std::string(own.sides[0]),
                                   std::string(own.sides[1]), own.score});
  }

  /// A game that comes too early waits, and is played as soon as its last feeder has been.
  void Number() {
    // The game for third place counts as one more contest, fed by the semi-finals as the final is.
    const Row third = bracket_.Size();
    Rows feeders(third + 1, 0);
    Rows unplayed(third + 1, 0);
    Rows arrived(third + 1, 0);
    for (Row node = 1; node < third; ++node)
      feeders[tree_.parent[node]] += deciders_[node] != NoRow;
    feeders[third] = feeders[0];
    for (const Row contest : contestOf_) {
      CheckAbort(contest);
      if (contest != NoRow) ++unplayed[contest];
    }
    Rows ready;
    for (const Row first : contestOf_) {
      if (first == NoRow) continue;
      ++arrived[first];
      for (ready = {first}; !ready.empty();) {
        const Row contest = ready.back();
        ready.pop_back();
        if (feeders[contest] > 0 || arrived[contest] == 0) continue;
        NumberLegs(contest, arrived[contest]);
        bracket_.gameCount += arrived[contest];
        unplayed[contest] -= std::exchange(arrived[contest], 0);
        if (unplayed[contest] > 0) continue;
        if (contest == third) {
          if (thirdGame_ != NoRow) bracket_.placeGames.back().game = bracket_.gameCount;
        } else if (deciders_[contest] != NoRow) {
          bracket_.games[contest] = bracket_.gameCount;
          const Row parent = tree_.parent[contest];
          if (parent != NoRow) --feeders[ready.emplace_back(parent)];
          if (parent == 0) --feeders[ready.emplace_back(third)];
        }
      }
    }
  }

  Bracket& bracket_;
  const Hierarchy& tree_;
  const GameList& list_;
  const std::vector<Sides>& sides_;
  Rows statedRounds_;  ///< empty if they are not to be checked
  Rows leaders_;
  Rows contestOf_;  ///< NoRow for a game that does not count
  Rows nextOfContest_;
  Rows firstOfContest_;
  Rows deciders_;
  Row thirdGame_ = NoRow;
};

/// The round of the bracket that each of the list's rounds is, or NoRow where its name leaves
/// doubt: a "first round" may be the play-in or follow it.
Rows StatedRounds(const Bracket& bracket, const GameList& list) {
  Rows stated;
  for (Row round = 0; round < Count(list.rounds); ++round) {
    const std::string_view name = list.rounds[round];
    const Names& names = bracket.roundNames;
    const auto same = std::find(names.begin(), names.end(), name);
    const bool sized = list.parsedRounds[round].kind == RoundName::Kind::Sized && !IsRegional(name);
    stated.push_back(same != names.end() ? static_cast<Row>(same - names.begin()) + 1
                     : sized             ? FindRound(names, name)
                                         : NoRow);
  }
  return stated;
}

}  // namespace

std::string PlaysOnMessage(std::string_view name, Row row, Row lostRow) {
  return Concat(
      TableRow(row), ": ", Quoted(name), " plays on after losing",
      lostRow == NoRow ? "" : " in " + TableRow(lostRow),
      ". Mend one of the two games. If the format allows it, set Ties or Elimination. If the table "
      "has other games too, set TournamentColumn or StageColumn, or use FilterRows.");
}

Rows ApplyGames(Bracket& bracket, const GameList& list, const std::vector<Sides>& sides) {
  return Recorder(bracket, list, sides, {}).Run();
}

Rows ApplyResults(Bracket& bracket, const GameList& list) {
  const Competitors competitors(bracket);
  std::vector<Sides> sides;
  sides.reserve(list.games.size());
  for (const Game& game : list.games) {
    CheckAbort(game.row);
    const Sides& own = sides.emplace_back(Sides{competitors.Require(game.sides[0], game.row),
                                                competitors.Require(game.sides[1], game.row)});
    if (own[0] == own[1])
      throw InputError(TableRow(game.row), ": ", Quoted(game.sides[0]), " is on both sides.");
  }
  return Recorder(bracket, list, sides, StatedRounds(bracket, list)).Run();
}

}  // namespace espalier
