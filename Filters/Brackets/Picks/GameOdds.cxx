#include "GameOdds.h"

#include <algorithm>
#include <cmath>

#include "Progress.h"

namespace espalier {
namespace {

constexpr double Least = 1e-9;
constexpr int Passes = 60;
/// A pass costs the square of this. In a larger contest the strengths stay at their first guess.
constexpr Row MostFitted = 256;

struct Entrant {
  Row node;
  double arrives;  ///< the chance to be in this contest
  double wins;     ///< the chance to win it, once there
  double strength;
};

/// Moves each of one side's strengths half way, in log odds, to where it gives the wanted chance.
void Adjust(std::vector<Entrant>& side, const std::vector<Entrant>& opponents) {
  for (Entrant& own : side) {
    double won = 0;
    double lost = 0;
    for (const Entrant& other : opponents) {
      const double share = other.arrives / (own.strength + other.strength);
      won += share * own.strength;
      lost += share * other.strength;
    }
    own.strength =
        std::clamp(own.strength * std::sqrt(own.wins / (1 - own.wins) * lost / won), 1e-100, 1e100);
  }
}

}  // namespace

GameOdds::GameOdds(const Bracket& bracket, const PerRound& chances) {
  if (chances.empty()) return;
  const Hierarchy& tree = bracket.tree;
  const std::vector<bool> isOut = Eliminated(bracket);
  strengths_.assign(bracket.RoundCount() + 1, std::vector<double>(bracket.Size(), 1));
  std::vector<double> arrives(bracket.Size(), 1);
  std::vector<bool> isMissing(bracket.Size());
  for (Row contest = bracket.Size() - 1; contest >= 0; --contest) {
    if (!bracket.IsContest(contest)) continue;
    CheckAbort(contest);
    const Row round = bracket.rounds[contest];
    const bool isOpen = bracket.winners[contest] == NoRow;
    std::array<std::vector<Entrant>, 2> sides;
    for (Row node = contest + 1; node < tree.end[contest]; ++node) {
      if (bracket.IsContest(node)) continue;
      const double given = chances[round].empty() ? std::nan("") : chances[round][node];
      const double before = std::max(arrives[node], Least);
      const bool isKnown = !std::isnan(given) && arrives[node] > 0;
      const double wins = isKnown ? std::clamp(given / before, Least, 1 - Least) : 0.5;
      sides[node >= tree.end[contest + 1]].push_back({node, before, wins, wins});
      // A forecast that starts after a round has no column for it.
      const double unsaid = isOpen ? arrives[node] / 2 : isOut[node] ? 0 : arrives[node];
      arrives[node] = std::isnan(given) ? unsaid : given;
      if (isOpen && !isOut[node] && std::isnan(given)) isMissing[node] = true;
    }
    const bool isFitted = isOpen && Count(sides[0]) + Count(sides[1]) <= MostFitted;
    for (int pass = 0; isFitted && pass < Passes; ++pass)
      Adjust(sides[pass % 2], sides[1 - pass % 2]);
    for (const auto& side : sides) {
      for (const Entrant& own : side) strengths_[round][own.node] = own.strength;
    }
  }
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (isMissing[node])
      missing_.emplace_back(bracket.labels[node].empty() ? UnknownLabel : bracket.labels[node]);
  }
}

}  // namespace espalier
