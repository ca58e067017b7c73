#include "Rematches.h"

#include <algorithm>
#include <unordered_map>

#include "Meetings.h"

namespace espalier {
namespace {

/// For each game, the one before it if that was the last of both its sides; or else NoRow.
Rows Repeats(const GameList& list) {
  Rows latest(list.names.size(), NoRow);
  Rows repeats;
  for (const Game& game : list.games) {
    const auto [first, second] = game.ids;
    repeats.push_back(latest[first] == latest[second] ? latest[first] : NoRow);
    latest[first] = latest[second] = Count(repeats) - 1;
  }
  return repeats;
}

}  // namespace

std::string RematchMessage(const GameList& list) {
  if (!HasRepeatedPairs(list)) return {};
  const Rows repeats = Repeats(list);
  std::unordered_map<std::uint64_t, Row> firsts;
  for (Row at = 0; at < Count(repeats); ++at) {
    const Game& game = list.games[at];
    if (repeats[at] != NoRow || game.outcome == Outcome::Unplayed) continue;
    const Game& first = list.games[firsts.try_emplace(PairKey(game.ids), at).first->second];
    const auto isNamed = [&](Row round) {
      return list.parsedRounds[round].kind != RoundName::Kind::Unknown;
    };
    if (&first == &game || (game.round != NoRow && (game.round == first.round ||
                                                    isNamed(game.round) || isNamed(first.round))))
      continue;
    return Concat(TableRow(game.row), ": ", Quoted(game.sides[0]), " and ", Quoted(game.sides[1]),
                  " also meet in ", TableRow(first.row), ", with another game of theirs between");
  }
  return {};
}

std::string StrangerMessage(const GameList& list) {
  constexpr Row LeastLowerGames = 4;
  constexpr Row MostFinals = 2;
  Rows losses(list.names.size(), NoRow);  // NoRow before the first game
  Row lower = 0;
  Row mixed = 0;
  std::string message;
  for (const Game& game : list.games) {
    const auto [first, second] = game.ids;
    const std::size_t fresh = losses[first] == NoRow ? 0 : 1;
    if (message.empty() && losses[game.ids[fresh]] == NoRow && losses[game.ids[1 - fresh]] > 0) {
      message =
          Concat(TableRow(game.row), ": ", Quoted(game.sides[fresh]),
                 " has no earlier game, yet meets ", Quoted(game.sides[1 - fresh]),
                 " among those who have lost. Mend the name, or add the game that is missing.");
    } else {
      lower += losses[first] > 0 && losses[second] > 0;
      mixed += (losses[first] > 0) != (losses[second] > 0);
    }
    for (const Row id : game.ids) losses[id] = std::max(losses[id], 0);
    losses[second] += game.outcome == Outcome::Won;
  }
  return lower >= LeastLowerGames && mixed <= MostFinals ? message : "";
}

bool IsMostlySingleGames(const GameList& list) {
  if (list.saysLegs) return false;
  const Rows repeats = Repeats(list);
  const auto meetings = std::count(repeats.begin(), repeats.end(), NoRow);
  const auto isSecond = [&](Row before) { return before != NoRow && repeats[before] == NoRow; };
  return 2 * std::count_if(repeats.begin(), repeats.end(), isSecond) < meetings;
}

std::vector<bool> EarlyResets(const GameList& list) {
  const Rows repeats = Repeats(list);
  std::vector<bool> resets(repeats.size());
  std::vector<bool> evens(repeats.size());
  std::vector<bool> hasLost(list.names.size());
  Rows last(list.names.size(), NoRow);
  for (Row at = 0; at < Count(repeats); ++at) {
    const auto [winner, loser] = list.games[at].ids;
    last[winner] = last[loser] = at;
    if (repeats[at] != NoRow) resets[repeats[at]] = false;
    if (list.games[at].outcome != Outcome::Won) continue;
    resets[at] = repeats[at] != NoRow && evens[repeats[at]];
    evens[at] = repeats[at] == NoRow && hasLost[winner] && !hasLost[loser];
    hasLost[loser] = true;
  }
  for (Row at = 0; at < Count(repeats); ++at)
    resets[at] = resets[at] && last[list.games[at].ids[0]] > at;
  return resets;
}

}  // namespace espalier
