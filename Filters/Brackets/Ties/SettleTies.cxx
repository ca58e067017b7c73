#include "SettleTies.h"

#include <algorithm>
#include <cmath>

#include "Progress.h"
#include "Rematches.h"
#include "TieRules.h"

namespace espalier {
namespace {

constexpr int Nobody = -1;

template <class Pair>
int Ahead(const Pair& counts) {
  return counts[0] > counts[1] ? 0 : counts[1] > counts[0] ? 1 : Nobody;
}

std::string Points(double value) {
  const double whole = std::floor(value);
  if (value - whole != 0.5) return NumberText(std::round(value * 1000) / 1000);
  return (whole == 0 ? "" : NumberText(whole)) + "½";
}

template <class Pair>
std::string Score(const Pair& counts, int first) {
  return Concat(Points(counts[first == 1]), "–", Points(counts[first != 1]));
}

struct Result {
  int winner = Nobody;
  std::string score;
};

class Settler {
 public:
  Settler(GameList& list, const GameFormat& format) : list_(list), format_(format) {}

  void Run(Rematches rematches) {
    std::vector<Meeting> meetings = FindMeetings(list_, rematches);
    // Among the single games of a double elimination, nothing speaks for adding up scores.
    GameFormat format = format_;
    if (format.ties == TieRule::Automatic && rematches == Rematches::Possible &&
        IsMostlySingleGames(list_))
      format.ties = TieRule::Series;
    std::array<bool, 2> used{};
    for (const StageRule& stage : ChooseTieRules(list_, meetings, format)) {
      for (Row at = stage.begin; at < stage.end; ++at) {
        CheckAbort(at);
        Meeting& meeting = meetings[at];
        if (!IsTie(meeting, stage)) continue;
        const bool isSeries = stage.rule == TieRule::Series;
        used[isSeries] = true;
        const Result result = isSeries ? ByWins(meeting, stage) : ByGoals(meeting, stage);
        Write(meeting, result, isSeries);
      }
    }
    DropFixtures(meetings);
    unexplained_.Report(list_.warnings);
    level_.Report(list_.warnings);
    const bool isGuess = format_.ties == TieRule::Automatic;
    if (used[0]) list_.decisions.push_back({"Ties", "Aggregate", isGuess});
    if (used[1]) list_.decisions.push_back({"Ties", "Series", isGuess});
    if (awayGoalsCount_)
      list_.decisions.push_back({"AwayGoals", "Yes", format_.awayGoals == AwayGoals::Automatic});
  }

 private:
  bool IsTie(const Meeting& meeting, const StageRule& stage) const {
    if (meeting.games.empty() || stage.rule == TieRule::SingleGame) return false;
    if (meeting.wins[0] + meeting.wins[1] > 1) return true;
    if (stage.length == 1) return false;
    if (meeting.games.size() > 1)
      return !std::isnan(meeting.goals[0]) || stage.rule == TieRule::Series;
    return !meeting.IsOver() && (!meeting.isForThirdPlace || meeting.fixtures > 0);
  }

  static int Survivor(const Meeting& meeting) { return Ahead(meeting.playsOn); }

  void CheckSurvivor(const Meeting& meeting, const Result& result, const char* how) const {
    if (Survivor(meeting) == Nobody || Survivor(meeting) == result.winner) return;
    throw InputError(AboutMeeting(list_, meeting), " stand at ", result.score, ' ', how, ", yet ",
                     Quoted(list_.names[meeting.ids[Survivor(meeting)]]),
                     result.winner == Nobody ? " plays on" : " plays on after losing",
                     ". Mend or add a game, or set Ties or AwayGoals.");
  }

  Result ByWins(const Meeting& meeting, const StageRule& stage) const {
    const int leader = Ahead(meeting.wins);
    Result result{leader, Score(meeting.wins, leader)};
    CheckSurvivor(meeting, result, "in games");
    const bool isOver =
        meeting.IsOver() || (meeting.isForThirdPlace && meeting.fixtures == 0) ||
        (leader != Nobody && stage.length > 0 && meeting.wins[leader] >= stage.length);
    return isOver ? result : Result();
  }

  Result ByGoals(const Meeting& meeting, const StageRule& stage) {
    if (std::isnan(meeting.goals[0] + meeting.goals[1])) {
      throw InputError(AboutMeeting(list_, meeting),
                       " have a game with no score, so their tie has no aggregate. Fill it in, or "
                       "set Ties to Series.");
    }
    if (!meeting.IsOver() && Count(meeting.games) < stage.length) return {};
    const int leader = Ahead(meeting.goals);
    Result result{leader, Score(meeting.goals, leader)};
    const Game& last = list_.games[meeting.games.back()];
    const std::size_t turn = meeting.Turn(last);
    const std::array before{meeting.goals[turn] - last.goals[0],
                            meeting.goals[1 - turn] - last.goals[1]};
    const bool isPlayOff = meeting.games.size() == 3 && before[0] == before[1];
    if (isPlayOff) result.score = Score(last.goals, Ahead(last.goals));
    if (leader == Nobody) BreakLevel(meeting, result, isPlayOff);
    if (isPlayOff) result.score += " after " + Score(before, 0);
    if (result.winner != Nobody) CheckSurvivor(meeting, result, "on aggregate");
    return result;
  }

  void BreakLevel(const Meeting& meeting, Result& result, bool isPlayOff) {
    std::array<double, 2> away{};
    for (const Row at : meeting.games) {
      const Game& game = list_.games[at];
      const std::size_t turn = meeting.Turn(game);
      if (const int better = Ahead(game.shootOut); better != Nobody) {
        result.winner = turn == 0 ? better : 1 - better;
        result.score += Concat(" (", Score(game.shootOut, better), ')');
        return;
      }
      const std::size_t visitor = game.swapped ? 0 : 1;
      away[visitor ^ turn] += game.goals[visitor];
    }
    const int better = list_.hasSides && meeting.games.size() == 2 ? Ahead(away) : Nobody;
    const int survivor = Survivor(meeting);
    const Game& last = list_.games[meeting.games.back()];
    const bool isNamed = last.outcome == Outcome::Won && last.goals[0] == last.goals[1];
    const int known =
        survivor == Nobody && isNamed ? static_cast<int>(meeting.Turn(last)) : survivor;
    const bool fits = format_.awayGoals == AwayGoals::Automatic &&
                      (known == Nobody ? awayGoalsCount_ : known == better);
    if (better != Nobody && (format_.awayGoals == AwayGoals::Yes || fits)) {
      awayGoalsCount_ = true;
      result = {better, result.score + " (a)"};
      return;
    }
    result.winner = known;
    if (isNamed && known == static_cast<int>(meeting.Turn(last))) return;
    const std::string about = Concat(AboutMeeting(list_, meeting), " are level at ", result.score,
                                     isPlayOff ? " in their play-off" : " on aggregate");
    if (known == Nobody) {
      level_.Add(
          about +
          ", and nothing settles the tie. Add the shoot-out or the replay, or set AwayGoals.");
    } else {
      unexplained_.Add(Concat(about, ". The tie goes to ", Quoted(list_.names[meeting.ids[known]]),
                              ", who plays on."));
    }
  }

  /// With no order to go by, a series at least ends with a game that its winner won.
  void EndWithWin(Meeting& meeting, int winner) const {
    const auto isWin = [&](Row at) {
      const Game& game = list_.games[at];
      return game.outcome == Outcome::Won && game.ids[0] == meeting.ids[winner];
    };
    Rows& games = meeting.games;
    if (list_.hasOrder || list_.games[games.back()].leg != 0) return;
    const auto win = std::find_if(games.rbegin(), games.rend(), isWin);
    if (win != games.rend()) std::rotate(win.base() - 1, win.base(), games.end());
  }

  void Write(Meeting& meeting, const Result& result, bool isSeries) {
    if (isSeries && result.winner != Nobody) EndWithWin(meeting, result.winner);
    const std::size_t first = result.winner == 1 ? 1 : 0;
    std::vector<Game> games;
    std::array<double, 2> standing{};
    for (const Row at : meeting.games) {
      Game& game = games.emplace_back(std::move(list_.games[at]));
      Leg leg{0, game.outcome == Outcome::Won ? 0 : Nobody, std::move(game.score)};
      if (!isSeries) {
        leg.winner = Ahead(game.goals);
        leg.score = Score(game.goals, leg.winner);
      }
      if (meeting.Turn(game) != first) {
        game.Swap();
        leg.SwapSides();
      }
      for (int side = 0; side < 2; ++side) {
        standing[side] += isSeries ? double(leg.winner == side) : game.goals[side];
        leg.standing[side] = Points(standing[side]);
      }
      game.inTie = std::make_shared<Leg>(std::move(leg));
      game.isInSeries = isSeries;
      game.outcome = Outcome::Drawn;
      game.score.clear();
      // The first side of the first game is drawn above.
      game.swapped = first == 1;
      game.round = games.front().round;
    }
    if (result.winner != Nobody) {
      games.back().outcome = Outcome::Won;
      games.back().score = result.score;
    }
    std::sort(meeting.games.begin(), meeting.games.end());
    for (std::size_t i = 0; i < games.size(); ++i)
      list_.games[meeting.games[i]] = std::move(games[i]);
  }

  /// The fixtures of a tie that has begun say nothing more.
  void DropFixtures(const std::vector<Meeting>& meetings) {
    std::vector<std::uint64_t> begun;
    for (const Meeting& meeting : meetings) {
      if (meeting.fixtures > 0 && !meeting.games.empty()) begun.push_back(PairKey(meeting.ids));
    }
    std::sort(begun.begin(), begun.end());
    const auto isSpare = [&](const Game& game) {
      return game.outcome == Outcome::Unplayed &&
             std::binary_search(begun.begin(), begun.end(), PairKey(game.ids));
    };
    auto& games = list_.games;
    games.erase(std::remove_if(games.begin(), games.end(), isSpare), games.end());
    Rows uses(list_.rounds.size(), 0);
    for (const Game& game : games) {
      if (game.round != NoRow) ++uses[game.round];
    }
    if (IsOneOf(0, uses)) Renumber(list_);
  }

  GameList& list_;
  const GameFormat& format_;
  bool awayGoalsCount_ = false;
  RowFaults unexplained_;
  RowFaults level_;
};

}  // namespace

bool MayHaveTies(const GameList& list, const GameFormat& format) {
  if (format.ties != TieRule::Automatic) return format.ties != TieRule::SingleGame;
  const auto isLeg = [](const Game& game) { return game.leg > 0; };
  return format.bestOf > 1 ||
         (list.saysLegs && std::any_of(list.games.begin(), list.games.end(), isLeg)) ||
         HasRepeatedPairs(list);
}

void SettleTies(GameList& list, const GameFormat& format, Rematches rematches) {
  Settler(list, format).Run(rematches);
}

}  // namespace espalier
