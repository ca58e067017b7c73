#include "DoubleRounds.h"

#include <algorithm>
#include <numeric>

namespace espalier {
namespace {

using Kind = RoundName::Kind;

/// The part that a name says, and the rest of the name.
std::pair<Part, std::string> Split(std::string_view name) {
  if (name.size() > 1 && name[0] == '-' && IsDigit(name[1]))
    return {Part::Lower, std::string(name.substr(1))};
  const Names words = HeaderWords(name);
  Part part = Part::Unnamed;
  Names rest;
  for (const std::string& word : words) {
    const bool isFirst = &word == &words.front();
    Part own = Part::Unnamed;
    if (IsOneOf(word, {"winners", "winner", "upper", "wb", "ub", "wr", "wf", "wsf", "wqf"}) ||
        (isFirst && IsOneOf(word, {"w", "u"})))
      own = Part::Upper;
    if (IsOneOf(word, {"losers", "loser", "lower", "lb", "lr", "lf", "lsf", "lqf", "contenders",
                       "contender"}) ||
        (isFirst && word == "l"))
      own = Part::Lower;
    if (IsOneOf(word, {"grand", "gf", "grands"})) own = Part::GrandFinal;
    if (IsOneOf(word, {"reset", "gfr", "necessary", "needed"})) own = Part::Reset;
    if (own != Part::Unnamed && part != Part::Reset) part = own;
    if (own != Part::Unnamed && word.size() <= 3 && word.size() > 1 && word.back() == 'f') {
      rest.push_back(word.substr(1));
    } else if (own == Part::Unnamed && !IsOneOf(word, {"bracket", "s", "side"})) {
      rest.push_back(word);
    }
  }
  return {part, Join(rest, " ")};
}

}  // namespace

Part PartNamed(std::string_view name) {
  return Split(name).first;
}

bool NamesBothBrackets(const GameList& list) {
  std::vector<Part> parts(list.rounds.size());
  std::transform(list.rounds.begin(), list.rounds.end(), parts.begin(), PartNamed);
  if (!IsOneOf(Part::Upper, parts) || !IsOneOf(Part::Lower, parts)) return false;
  std::vector<std::array<bool, 2>> playsIn(list.names.size());
  for (const Game& game : list.games) {
    if (parts[game.round] > Part::Lower) continue;
    for (const Row id : game.ids) playsIn[id][parts[game.round] == Part::Lower] = true;
  }
  return IsOneOf(std::array{true, true}, playsIn);
}

Rows OrderByRounds(const GameList& list) {
  if (list.rounds.empty()) return {};
  const bool hasParts = std::any_of(list.rounds.begin(), list.rounds.end(),
                                    [](auto name) { return PartNamed(name) == Part::Lower; });
  using Key = std::pair<Part, std::pair<Kind, int>>;
  std::vector<Key> ofRound;
  for (const std::string_view name : list.rounds) {
    auto [part, rest] = Split(name);
    RoundName round = ParseRoundName(rest);
    // "R8" is the eighth round here, and not one of eight.
    if (rest.size() > 2 && StartsWith(rest, "r ") && IsDigit(rest[2]))
      round = ParseRoundName("round " + rest.substr(2));
    if (part == Part::Unnamed)
      part = hasParts && round.kind != Kind::Numbered && round.kind != Kind::PlayIn
                 ? Part::GrandFinal
                 : Part::Upper;
    ofRound.emplace_back(part, round.Order());
  }
  std::vector<Key> keys;
  for (const Game& game : list.games) keys.push_back(ofRound[game.round]);
  Rows order(list.games.size());
  std::iota(order.begin(), order.end(), 0);
  const auto sort = [&] {
    std::stable_sort(order.begin(), order.end(), [&](Row a, Row b) { return keys[a] < keys[b]; });
  };
  sort();
  if (!hasParts) return order;

  // A final may be numbered on from the upper bracket, and its reset may share its round. The
  // game that the unbeaten side lost then came first.
  std::vector<std::optional<Key>> lostIn(list.names.size());
  for (const Row at : order) {
    const Game& game = list.games[at];
    const auto hasLost = [&](Row id) { return lostIn[id] && *lostIn[id] < keys[at]; };
    if (keys[at].first == Part::Upper && (hasLost(game.ids[0]) || hasLost(game.ids[1])))
      keys[at].first = Part::GrandFinal;
    if (keys[at].first == Part::Upper && game.outcome == Outcome::Won && !lostIn[game.ids[1]])
      lostIn[game.ids[1]] = keys[at];
  }
  sort();
  const Row size = Count(order);
  const auto isFinal = [&](Row at) { return keys[order[at]] == keys[order[size - 1]]; };
  if (size > 2 && isFinal(size - 2) && !isFinal(size - 3)) {
    const Game& first = list.games[order[size - 2]];
    if (first.outcome != Outcome::Won || !lostIn[first.ids[0]])
      std::swap(order[size - 2], order[size - 1]);
  }
  return order;
}

Rows WithFinalsLast(const GameList& list) {
  std::vector<bool> hasLost(list.names.size());
  Rows order;
  Rows finals;
  for (Row at = 0; at < Count(list.games); ++at) {
    const auto [winner, loser] = list.games[at].ids;
    const bool isFinal = hasLost[winner] != hasLost[loser];
    (isFinal ? finals : order).push_back(at);
    if (!isFinal && list.games[at].outcome == Outcome::Won) hasLost[loser] = true;
  }
  if (finals.size() > 2) return {};
  // A final that is played again was won by the side from the lower bracket.
  if (finals.size() == 2 && !hasLost[list.games[finals[0]].ids[0]]) std::swap(finals[0], finals[1]);
  order.insert(order.end(), finals.begin(), finals.end());
  return order;
}

}  // namespace espalier
