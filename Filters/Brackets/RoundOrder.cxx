#include "RoundOrder.h"

#include <algorithm>
#include <map>
#include <set>

namespace espalier {
namespace {

using Kind = RoundName::Kind;

/// Rounds numbered 16, 8, 4, 2 count what is left. The lowest then has one game, and the highest
/// more.
bool CountsDown(const GameList& list) {
  std::map<int, Row> games;
  for (const Game& game : list.games) {
    const RoundName& name = list.parsedRounds[game.round];
    if (name.kind == Kind::Numbered) games[name.number] += game.outcome == Outcome::Won;
    if (name.kind == Kind::Sized && name.number == 2) return false;
  }
  return games.size() > 1 && games.begin()->second <= 1 && games.rbegin()->second > 1;
}

Rows ByNames(const GameList& list) {
  const bool down = CountsDown(list);
  const auto order = [down](RoundName name) {
    if (down && name.kind == Kind::Numbered) name.kind = Kind::Sized;
    return name.Order();
  };
  std::map<std::pair<Kind, int>, Row> places;
  for (const RoundName& name : list.parsedRounds) {
    if (name.kind != Kind::ThirdPlace) places[order(name)];
  }
  Row next = 0;
  for (auto& entry : places) entry.second = ++next;
  Rows result;
  for (const RoundName& name : list.parsedRounds)
    result.push_back(name.kind == Kind::ThirdPlace ? 0 : places[order(name)]);
  return result;
}

Rows ByGames(const GameList& list, const std::vector<std::array<Row, 2>>& sides, Row competitors) {
  const auto counts = [&](const Game& game) {
    return game.outcome == Outcome::Won && !list.IsForThirdPlace(game);
  };
  Rows lostIn(competitors, NoRow);
  for (Row i = 0; i < Count(sides); ++i) {
    if (counts(list.games[i])) lostIn[sides[i][1]] = list.games[i].round;
  }
  const Row rounds = Count(list.rounds);
  std::vector<std::set<Row>> later(rounds);
  Rows earlier(rounds, 0);
  for (Row i = 0; i < Count(sides); ++i) {
    const Row won = list.games[i].round;
    const Row lost = lostIn[sides[i][0]];
    if (counts(list.games[i]) && lost != NoRow && lost != won)
      earlier[lost] += later[won].insert(lost).second;
  }
  // Faulty games can make the order circular. Any order then does, since they are refused next.
  std::set<std::pair<Row, Row>> waiting;
  for (Row round = 0; round < rounds; ++round) {
    if (list.parsedRounds[round].kind != Kind::ThirdPlace) waiting.emplace(earlier[round], round);
  }
  Rows places(rounds, 0);
  for (Row next = 1; !waiting.empty(); ++next) {
    const Row round = waiting.extract(waiting.begin()).value().second;
    places[round] = next;
    for (const Row after : later[round]) {
      if (waiting.erase({earlier[after], after}) > 0) waiting.emplace(--earlier[after], after);
    }
  }
  return places;
}

}  // namespace

Rows OrderRounds(const GameList& list, const std::vector<std::array<Row, 2>>& sides,
                 Row competitors) {
  const bool understood =
      std::none_of(list.parsedRounds.begin(), list.parsedRounds.end(),
                   [](const RoundName& name) { return name.kind == Kind::Unknown; });
  return understood ? ByNames(list) : ByGames(list, sides, competitors);
}

}  // namespace espalier
