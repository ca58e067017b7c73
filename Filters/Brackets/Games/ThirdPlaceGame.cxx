#include "ThirdPlaceGame.h"

#include <algorithm>

namespace espalier {
namespace {

using Kind = RoundName::Kind;

struct Candidate {
  Row game;
  Sides semiFinals;
};

/// Rounds are numbered upwards, or by how many are left.
bool NumberFollows(int semiFinal, int later) {
  return (later > semiFinal && (semiFinal != 2 || later != 4)) || (semiFinal == 4 && later == 2);
}

/// False where the names of the rounds rule it out.
bool CanFollow(const RoundName& semiFinal, const RoundName& third) {
  if (semiFinal.kind == Kind::Sized && semiFinal.number == 2) return false;
  if (third.kind == Kind::PlayIn || (third.kind == Kind::Sized && third.number > 4)) return false;
  return semiFinal.kind != Kind::Numbered || third.kind != Kind::Numbered ||
         NumberFollows(semiFinal.number, third.number);
}

bool SamePair(const Sides& a, const Sides& b) {
  return std::minmax(a[0], a[1]) == std::minmax(b[0], b[1]);
}

std::vector<Candidate> FindCandidates(const GameList& list, const std::vector<Sides>& sides,
                                      Row competitors) {
  std::vector<Sides> losses(competitors, {NoRow, NoRow});
  for (Row game = 0; game < Count(sides); ++game) {
    Sides& own = losses[sides[game][1]];
    if (list.games[game].outcome == Outcome::Won) own[own[0] == NoRow ? 0 : 1] = game;
  }
  const auto lossBesides = [&](Row competitor, Row opponent) {
    for (const Row loss : losses[competitor]) {
      if (loss != NoRow && sides[loss][0] != opponent) return loss;
    }
    return NoRow;
  };
  const auto round = [&](Row game) { return list.parsedRounds[list.games[game].round]; };
  std::vector<Candidate> candidates;
  for (Row game = 0; game < Count(sides) && candidates.size() < 2; ++game) {
    const auto [a, b] = sides[game];
    const Sides semis{lossBesides(a, b), lossBesides(b, a)};
    if (semis[0] == NoRow || semis[1] == NoRow) continue;
    const Row first = sides[semis[0]][0];
    const Row second = sides[semis[1]][0];
    if (first != second && lossBesides(first, second) == NoRow &&
        lossBesides(second, first) == NoRow && CanFollow(round(semis[0]), round(game)) &&
        CanFollow(round(semis[1]), round(game)) &&
        (candidates.empty() || !SamePair(sides[candidates[0].game], sides[game]))) {
      candidates.push_back({game, semis});
    }
  }
  return candidates;
}

}  // namespace

std::string EitherIsThirdMessage(Row first, Row second) {
  return Concat("either ", TableRow(first), " or ", TableRow(second),
                " is the game for third place, and nothing says which.");
}

std::optional<GameList> WithThirdPlaceMarked(const GameList& list, const std::vector<Sides>& sides,
                                             Row competitors) {
  const auto isThird = [](const RoundName& name) { return name.kind == Kind::ThirdPlace; };
  if (list.rounds.empty() ||
      std::any_of(list.parsedRounds.begin(), list.parsedRounds.end(), isThird))
    return std::nullopt;
  const std::vector<Candidate> candidates = FindCandidates(list, sides, competitors);
  if (candidates.empty()) return std::nullopt;

  // Who beat whom stays the same if the last two rounds are swapped, so only their names can tell.
  const auto semisAgree = [&](const Candidate& candidate) {
    const auto stem = [&](Row game) { return RoundStem(list.rounds[list.games[game].round]); };
    return stem(candidate.semiFinals[0]) == stem(candidate.semiFinals[1]);
  };
  if (candidates.size() > 1 && semisAgree(candidates[0]) == semisAgree(candidates[1])) {
    throw InputError(EitherIsThirdMessage(list.games[candidates[0].game].row,
                                          list.games[candidates[1].game].row),
                     " Call its round \"Third place\".");
  }
  const Row third = (semisAgree(candidates[0]) ? candidates.front() : candidates.back()).game;

  GameList marked;
  marked.games = list.games;
  marked.names = list.names;
  marked.rounds = list.rounds;
  marked.hasSides = list.hasSides;
  marked.hasOrder = list.hasOrder;
  marked.rounds.emplace_back("Third place");
  // A name that no other game has is then no longer a round.
  marked.parsedRounds.assign(marked.rounds.size(), {Kind::ThirdPlace});
  for (Row game = 0; game < Count(sides); ++game) {
    Row& round = marked.games[game].round;
    if (SamePair(sides[game], sides[third])) {
      round = Count(list.rounds);
    } else {
      marked.parsedRounds[round] = list.parsedRounds[round];
    }
  }
  return marked;
}

}  // namespace espalier
