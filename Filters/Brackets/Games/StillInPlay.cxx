#include "StillInPlay.h"

#include <algorithm>

#include "Misspelling.h"

namespace espalier {
namespace {

/// Two letters swapped in a name of four come to this.
constexpr double LeastLikeness = 0.5;
/// More than two letters may be wrong only in a name that is this much alike.
constexpr double CloseLikeness = 0.8;
constexpr Row MostComparisons = 2'000'000;

struct Career {
  Row games = 0;
  Row firstRow = MaxRows;
  Row first = MaxRows;  ///< the place of a round, or with no rounds of a game in the list
  Row last = 0;
  Row beatenBy = NoRow;
  Row opponents = 0;
  Row lastOpponent = NoRow;
};

std::vector<Career> Careers(const GameList& list, const Rows& places) {
  std::vector<Career> careers(list.names.size());
  for (Row at = 0; at < Count(list.games); ++at) {
    const Game& game = list.games[at];
    if (list.IsForThirdPlace(game)) continue;
    if (game.outcome == Outcome::Won) careers[game.ids[1]].beatenBy = game.ids[0];
    for (std::size_t side = 0; side < 2; ++side) {
      Career& own = careers[game.ids[side]];
      ++own.games;
      own.firstRow = std::min(own.firstRow, game.row);
      own.first = std::min(own.first, places.empty() ? at : places[game.round]);
      own.last = std::max(own.last, places.empty() ? at : places[game.round]);
      own.opponents += std::exchange(own.lastOpponent, game.ids[1 - side]) != game.ids[1 - side];
    }
  }
  return careers;
}

/// A sentence about the likeliest name that is one of the unbeaten in another spelling, or a blank.
/// In a tournament that may be in play, it is a slip of a letter or two, and enters as they vanish.
std::string SuggestMisspelling(const Texts& names, const std::vector<Career>& careers,
                               const Rows& unbeaten, bool isOver, bool hasRounds) {
  double most = 0;
  Row wrong = NoRow;
  Row right = NoRow;
  const Row suspects = std::min(Count(unbeaten), MostComparisons / Count(names) + 1);
  for (Row i = 0; i < suspects; ++i) {
    const Row suspect = unbeaten[i];
    for (Row other = 0; other < Count(names); ++other) {
      if (other == suspect || careers[other].beatenBy == suspect) continue;
      const bool follows = careers[other].first > careers[suspect].last ||
                           (!hasRounds && careers[other].last < careers[suspect].first);
      if (!isOver && !follows) continue;
      const double likeness = NameLikeness(names[suspect], names[other]);
      if (likeness <= most) continue;
      const auto size = static_cast<double>(std::max(names[suspect].size(), names[other].size()));
      if ((1 - likeness) * size > 2.01 && (!isOver || likeness < CloseLikeness)) continue;
      most = likeness;
      wrong = suspect;
      right = other;
    }
  }
  if (most < LeastLikeness) return {};
  // The rarer spelling is the likelier slip, or else the later.
  const auto weight = [&](Row id) { return std::pair{careers[id].games, -careers[id].firstRow}; };
  if (weight(wrong) > weight(right)) std::swap(wrong, right);
  return Concat(TableRow(careers[wrong].firstRow), ": ", Quoted(names[wrong]),
                " may be misspelt. The nearest known name is ", Quoted(names[right]), ", in ",
                TableRow(careers[right].firstRow), ". As it stands, ");
}

/// Whether somebody enters later than others do, as the second spelling of a name seems to.
bool HasLateEntry(const std::vector<Career>& careers, Row waitingSince, bool hasRounds,
                  const GameList& list) {
  if (hasRounds) {
    return std::any_of(careers.begin(), careers.end(), [&](const Career& own) {
      return own.games > 0 && own.first > waitingSince;
    });
  }
  // With no byes, each of the beaten met one more opponent than the last whom they beat.
  Rows strongest(careers.size(), 0);
  Rows beaten(careers.size(), 0);
  for (const Game& game : list.games) {
    if (game.outcome != Outcome::Won) continue;
    strongest[game.ids[0]] = std::max(strongest[game.ids[0]], careers[game.ids[1]].opponents);
    ++beaten[game.ids[0]];
  }
  return strongest != beaten;
}

}  // namespace

void CheckStillInPlay(const GameList& list, const Rows& unbeaten, const Rows& places,
                      Warnings& warnings) {
  const std::vector<Career> careers = Careers(list, places);
  const bool hasRounds = !places.empty();
  Row waitingSince = MaxRows;
  Names listed;
  for (const Row competitor : unbeaten) {
    waitingSince = std::min(waitingSince, careers[competitor].last);
    listed.emplace_back(list.names[competitor]);
  }
  const auto isLate = [&](const Game& game) {
    const RoundName& name = list.parsedRounds[game.round];
    return (name.kind == RoundName::Kind::Sized && name.number == 2) ||
           (game.outcome == Outcome::Won && places[game.round] > waitingSince + 1);
  };
  const bool isOver = hasRounds && std::any_of(list.games.begin(), list.games.end(), isLate);
  if (!isOver && !HasLateEntry(careers, waitingSince, hasRounds, list)) return;
  const std::string slip = SuggestMisspelling(list.names, careers, unbeaten, isOver, hasRounds);
  const std::string left =
      Concat(Grouped(Count(unbeaten)), " competitors are unbeaten: ", QuotedList(listed));
  if (isOver || !slip.empty()) {
    throw InputError(slip, left,
                     ". If a name is spelt in two ways or a game is missing, mend it. If somebody "
                     "withdrew, add a row for the walkover, with the score \"w/o\". For a "
                     "tournament still in play, use DrawToBracket and ApplyResults.");
  }
  warnings.push_back(left +
                     ". The tournament is drawn as still in play. If it is over, a game is missing "
                     "or somebody has two names.");
}

void NameRoundsToCome(Bracket& bracket) {
  Names& names = bracket.roundNames;
  while (Count(names) + 1 < bracket.rounds[0]) names.push_back(Concat("Round ", Count(names) + 1));
  const RoundName last = ParseRoundName(names.back());
  const bool isFinal = bracket.IsPair(0) && last.kind == RoundName::Kind::Sized &&
                       last.number == 4 && bracket.rounds[1] == Count(names) &&
                       bracket.rounds[bracket.tree.end[1]] == Count(names);
  names.emplace_back(isFinal ? "Final" : LaterRounds);
}

}  // namespace espalier
