#include "WinChances.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "GameOdds.h"
#include "Progress.h"
#include "Scramble.h"
#include "Threads.h"

namespace espalier {
namespace {

/// A round of 16 and all after it.
constexpr Row MostExactGames = 15;
constexpr Row MostNodes = 8192;
constexpr Row MostRounds = 32;
/// Additions. A very large pool gets fewer outcomes, so that the step takes a few seconds at most.
constexpr double MostWork = 2e9;
constexpr Row LeastOutcomes = 100;
constexpr Row Tasks = 16;

class Outcomes {
 public:
  Outcomes(const Bracket& bracket, const PickJudge& judge, const Pool& pool,
           const std::vector<Standing>& standings)
      : bracket_(bracket), points_(judge.RoundPoints()), leaders_(Leaders(bracket)) {
    for (Row node = bracket.Size() - 1; node >= 0; --node) {
      if (leaders_[node] == NoRow) open_.push_back(node);
    }
    double lead = 0;
    for (const Standing& standing : standings) lead = std::max(lead, standing.score);
    for (Row player = 0; player < Count(standings); ++player) {
      if (!pool.problems[player].empty() || standings[player].maxScore < lead - Slack) continue;
      for (Row at = pool.offsets[player]; at < pool.offsets[player + 1] && !open_.empty(); ++at) {
        const Pick& pick = pool.picks[at];
        if (judge.Judge(pick) != Verdict::Open) continue;
        pickers_[KeyOf(pick)].push_back(Count(contenders_));
        ++openPicks_;
      }
      contenders_.push_back(player);
      scores_.push_back(standings[player].score);
    }
  }

  Row OpenGames() const { return Count(open_); }
  double Work() const { return 20.0 * OpenGames() + openPicks_ / 2 + 3.0 * Count(contenders_) + 1; }

  /// With no seed, outcome i is the one that the bits of i spell, and counts by its chance.
  std::vector<double> Shares(const GameOdds& odds, Row count, std::optional<int> seed,
                             Row players) const {
    std::vector<std::vector<double>> parts(std::min(Tasks, count),
                                           std::vector<double>(scores_.size(), 0));
    ForEachTask(Count(parts), [&](Row task) {
      Rows leaders = leaders_;
      std::vector<double> scores;
      for (std::int64_t outcome = task; outcome < count; outcome += Count(parts)) {
        CheckAbort(static_cast<Row>(outcome / Count(parts)));
        scores = scores_;
        const double weight = Play(odds, outcome, seed, leaders, scores);
        Share(scores, seed ? 1.0 / count : weight, parts[task]);
      }
    });
    std::vector<double> shares(players, 0);
    for (const auto& part : parts) {
      for (std::size_t at = 0; at < part.size(); ++at) shares[contenders_[at]] += part[at];
    }
    return shares;
  }

 private:
  static constexpr double Slack = 1e-9;

  Row KeyOf(const Pick& pick) const { return pick.contest * MostNodes + pick.competitor; }

  double Play(const GameOdds& odds, std::uint64_t outcome, std::optional<int> seed, Rows& leaders,
              std::vector<double>& scores) const {
    double weight = 1;
    std::uint64_t state = Scrambled(Scrambled(seed.value_or(0)) + outcome * GoldenStep);
    for (std::size_t at = 0; at < open_.size(); ++at) {
      const Row contest = open_[at];
      const Row round = bracket_.rounds[contest];
      const Row first = leaders[contest + 1];
      const Row second = leaders[bracket_.tree.end[contest + 1]];
      const double chance = odds.FirstWins(round, first, second);
      const bool firstWins =
          seed ? static_cast<double>(Scrambled(state += GoldenStep) >> 11U) * 0x1p-53 < chance
               : (outcome >> at & 1U) == 0;
      weight *= firstWins ? chance : 1 - chance;
      leaders[contest] = firstWins ? first : second;
      const auto pickers = pickers_.find(KeyOf({contest, leaders[contest]}));
      if (pickers == pickers_.end()) continue;
      for (const Row player : pickers->second) scores[player] += points_[round - 1];
    }
    return weight;
  }

  static void Share(const std::vector<double>& scores, double weight, std::vector<double>& shares) {
    if (scores.empty()) return;
    const double best = *std::max_element(scores.begin(), scores.end()) - Slack;
    const auto level =
        std::count_if(scores.begin(), scores.end(), [&](double own) { return own >= best; });
    for (std::size_t at = 0; at < scores.size(); ++at) {
      if (scores[at] >= best) shares[at] += weight / static_cast<double>(level);
    }
  }

  const Bracket& bracket_;
  const std::vector<double>& points_;
  Rows leaders_;
  Rows open_;  ///< each after those that lead to it
  Rows contenders_;
  std::vector<double> scores_;
  std::unordered_map<Row, Rows> pickers_;
  double openPicks_ = 0;
};

}  // namespace

WinChances ChancesToWin(const Bracket& bracket, const PerRound& chances, const PickJudge& judge,
                        const Pool& pool, const std::vector<Standing>& standings,
                        const Simulation& simulation, Warnings& warnings) {
  if (!bracket.isTournament || bracket.Size() > MostNodes || bracket.RoundCount() > MostRounds ||
      bracket.RoundName(0) == LaterRounds)
    return {};
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (bracket.IsContest(node) && !bracket.IsPair(node)) return {};
  }
  const Outcomes outcomes(bracket, judge, pool, standings);
  const Row games = outcomes.OpenGames();
  const double affordable = std::max(MostWork / outcomes.Work(), double{LeastOutcomes});
  const bool isExact = games <= MostExactGames && std::ldexp(1, games) <= affordable;
  if (!isExact && (chances.empty() || simulation.count <= 0)) return {};
  const GameOdds odds(bracket, chances);
  if (const Names& missing = odds.Missing(); !missing.empty()) {
    warnings.push_back(Concat(
        "for WinChance, ", Counted(Count(missing), "competitor has", "competitors have"),
        " no chance given for some round to come, and so an even one: ", QuotedList(missing, 5),
        '.'));
  }
  const Row players = Count(standings);
  if (isExact) {
    return {outcomes.Shares(odds, Row{1} << games, std::nullopt, players),
            games == 0        ? "the final result"
            : chances.empty() ? "exact, with every game even"
                              : "exact, from the table of chances"};
  }
  const auto count = static_cast<Row>(std::min<double>(simulation.count, affordable));
  return {outcomes.Shares(odds, count, simulation.seed, players),
          Concat("simulated ", Counted(count, "time"), " from the table of chances, with seed ",
                 simulation.seed)};
}

}  // namespace espalier
