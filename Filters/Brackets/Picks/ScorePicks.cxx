#include "ScorePicks.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "Threads.h"

namespace espalier {

PickJudge::PickJudge(const Bracket& bracket, const std::vector<double>& roundPoints)
    : bracket_(bracket),
      leaders_(Leaders(bracket)),
      out_(Eliminated(bracket)),
      points_(roundPoints) {
  const Row rounds = bracket.RoundCount();
  if (points_.size() <= 1) points_.assign(rounds, points_.empty() ? 1 : roundPoints.front());
  if (Count(points_) == rounds - 1) points_.insert(points_.begin(), 0);
  if (Count(points_) != rounds) {
    throw InputError("RoundPoints has ", Counted(Count(roundPoints), "value"),
                     ", but the bracket has ", Counted(rounds, "round"), ": ",
                     QuotedList(bracket.roundNames),
                     ". Give one for each, or for all but the first.");
  }
  if (std::any_of(points_.begin(), points_.end(),
                  [](double points) { return !std::isfinite(points) || points < 0; })) {
    throw InputError("RoundPoints must be numbers from 0 up.");
  }
}

Standing PickJudge::Score(std::vector<Pick> picks) const {
  std::sort(picks.begin(), picks.end(),
            [](const Pick& a, const Pick& b) { return a.competitor < b.competitor; });
  Standing standing;
  for (auto pick = picks.begin(); pick != picks.end();) {
    const Row competitor = pick->competitor;
    double scored = 0;
    double open = 0;
    Row wrong = 0;
    for (; pick != picks.end() && pick->competitor == competitor; ++pick) {
      const double points = points_[bracket_.rounds[pick->contest] - 1];
      const Verdict verdict = Judge(*pick);
      if (verdict == Verdict::Correct) {
        ++standing.correct;
        scored += points;
      } else if (verdict == Verdict::Open) {
        ++standing.open;
        open += points;
      } else {
        ++wrong;
      }
    }
    standing.wrong += wrong;
    standing.score += scored;
    standing.maxScore += scored + open;
    if (scored > standing.bestPick.amount) standing.bestPick = {competitor, scored};
    if (open > standing.mostOpen.amount) standing.mostOpen = {competitor, open};
    if (wrong > standing.biggestUpset.amount)
      standing.biggestUpset = {competitor, static_cast<double>(wrong)};
  }
  return standing;
}

std::vector<Standing> ScorePicks(const PickJudge& judge, const Pool& pool) {
  std::vector<Standing> standings(pool.players.size());
  ForEachRow(Count(standings),
             [&](Row player) { standings[player] = judge.Score(pool.PicksOf(player)); });
  return standings;
}

Rows RankPlayers(const Pool& pool, const std::vector<Standing>& standings) {
  Rows order(standings.size());
  std::iota(order.begin(), order.end(), 0);
  const auto key = [&](Row player) {
    return std::tuple{pool.problems[player].empty(), standings[player].score,
                      standings[player].maxScore};
  };
  std::stable_sort(order.begin(), order.end(), [&](Row a, Row b) { return key(a) > key(b); });
  return order;
}

}  // namespace espalier
