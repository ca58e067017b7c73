#include "Misspelling.h"

#include <algorithm>
#include <iterator>

#include "EditDistance.h"

namespace espalier {
namespace {

std::string Digits(std::string_view name) {
  std::string digits;
  std::copy_if(name.begin(), name.end(), std::back_inserter(digits), IsDigit);
  return digits;
}

}  // namespace

double NameLikeness(std::string_view first, std::string_view second) {
  // "Team 1" is no misspelling of "Team 2".
  return Digits(first) == Digits(second) ? Likeness(Lower(first), Lower(second)) : 0;
}

void MendRoundSpellings(GameList& list) {
  constexpr Row MostRounds = 100;
  const auto isUnknown = [](const RoundName& name) {
    return name.kind == RoundName::Kind::Unknown;
  };
  if (Count(list.rounds) > MostRounds ||
      std::none_of(list.parsedRounds.begin(), list.parsedRounds.end(), isUnknown))
    return;
  Rows sizes(list.rounds.size(), 0);
  for (const Game& game : list.games) ++sizes[game.round];
  const auto shareSides = [&](Row first, Row second) {
    TextIndex sides;
    for (const Game& game : list.games) {
      if (game.round != first) continue;
      for (const std::string_view side : game.sides) sides.Add(side, 0);
    }
    return std::any_of(list.games.begin(), list.games.end(), [&](const Game& game) {
      return game.round == second &&
             (sides.Find(game.sides[0]) != NoRow || sides.Find(game.sides[1]) != NoRow);
    });
  };
  const auto isSlipFor = [&](Row wrong, Row right) {
    const std::string own = Simplified(list.rounds[wrong]);
    const std::string other = Simplified(list.rounds[right]);
    const bool isLikelier = !isUnknown(list.parsedRounds[right]) ||
                            std::pair(sizes[right], wrong) > std::pair(sizes[wrong], right);
    // "East" and "West", "Final A" and "Final B", or "ALCS" and "NLCS" are no slips.
    const bool isOwnName = RoundStem(list.rounds[wrong]) == RoundStem(list.rounds[right]) ||
                           HeaderWords(list.rounds[wrong]).back().size() == 1 ||
                           (own.size() <= 5 && own[0] != other[0]);
    return isLikelier && own.size() >= 4 && Digits(own) == Digits(other) && !isOwnName &&
           LevenshteinDistance(own, other) <= (own.size() < 8 ? 1 : 2) && !shareSides(wrong, right);
  };
  RowFaults mended;
  for (Row wrong = Count(list.rounds) - 1; wrong >= 0; --wrong) {
    if (!isUnknown(list.parsedRounds[wrong]) || Simplified(list.rounds[wrong]).empty()) continue;
    Row right = 0;
    while (right < Count(list.rounds) && (right == wrong || !isSlipFor(wrong, right))) ++right;
    if (right == Count(list.rounds)) continue;
    for (Game& game : list.games) {
      if (game.round == wrong) {
        mended.Add(Concat(TableRow(game.row), ": the round ", Quoted(list.rounds[wrong]),
                          " is read as ", Quoted(list.rounds[right]), '.'));
        game.round = right;
      }
      game.round -= game.round > wrong;
    }
    sizes[right] += sizes[wrong];
    sizes.erase(sizes.begin() + wrong);
    list.rounds.erase(list.rounds.begin() + wrong);
    list.parsedRounds.erase(list.parsedRounds.begin() + wrong);
  }
  mended.Report(list.warnings);
}

}  // namespace espalier
