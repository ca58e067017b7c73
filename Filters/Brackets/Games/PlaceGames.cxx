#include "PlaceGames.h"

#include <algorithm>

namespace espalier {

std::vector<std::pair<Row, PlaceGame>> TakePlaceGames(GameList& list) {
  std::vector<bool> isAside;
  for (const std::string_view name : list.rounds) isAside.push_back(IsForLowerPlace(name));
  if (!IsOneOf(true, isAside) || !IsOneOf(false, isAside)) return {};
  std::vector<std::pair<Row, PlaceGame>> aside;
  std::vector<Game> kept;
  RowFaults drawn;
  for (Game& game : list.games) {
    if (!isAside[game.round]) {
      kept.push_back(std::move(game));
    } else if (game.outcome == Outcome::Won) {
      aside.push_back({Count(kept),
                       {std::string(list.rounds[game.round]), std::string(game.sides[0]),
                        std::string(game.sides[1]), game.score, game.row}});
    } else if (game.outcome == Outcome::Drawn) {
      drawn.Add(Concat(TableRow(game.row), " is left out: ", Quoted(game.sides[0]), " and ",
                       Quoted(game.sides[1]), " drew their game for a place."));
    }
  }
  drawn.Report(list.warnings);
  list.games = std::move(kept);
  Renumber(list);
  return aside;
}

void AddPlaceGames(Bracket& bracket, std::vector<std::pair<Row, PlaceGame>> games) {
  if (games.empty()) return;
  const Competitors competitors(bracket);
  const Rows leaders = Leaders(bracket);
  const Rows others = OtherLeaves(bracket, leaders);
  Rows outAfter(bracket.Size(), 0);
  for (Row node = 0; node < bracket.Size(); ++node) {
    const Row loser = LosingChild(bracket, node);
    if (loser == NoRow || leaders[loser] == NoRow) continue;
    const Row leaf = leaders[loser];
    Row& last = outAfter[bracket.IsDrop(leaf) ? others[leaf] : leaf];
    last = std::max(last, bracket.games[node]);
  }
  for (auto& [before, game] : games) {
    before = std::min(before, bracket.gameCount);
    for (const std::string& name : {game.winner, game.loser})
      before = std::max(before, outAfter[competitors.Require(name, game.game)]);
  }
  const auto isEarlier = [](const auto& a, const auto& b) { return a.first < b.first; };
  std::stable_sort(games.begin(), games.end(), isEarlier);
  const auto shift = [&](Row& number) {
    const auto isBefore = [&](const auto& entry) { return entry.first < number; };
    number += static_cast<Row>(std::partition_point(games.begin(), games.end(), isBefore) -
                               games.begin());
  };
  for (Row& number : bracket.games) shift(number);
  for (PlaceGame& game : bracket.placeGames) shift(game.game);
  for (Tie& tie : bracket.ties) {
    for (Leg& leg : tie.legs) shift(leg.game);
  }
  for (Row at = 0; at < Count(games); ++at)
    bracket.placeGames.emplace_back(std::move(games[at].second)).game = games[at].first + at + 1;
  bracket.gameCount += Count(games);
  std::sort(bracket.placeGames.begin(), bracket.placeGames.end(),
            [](const PlaceGame& a, const PlaceGame& b) { return a.game < b.game; });
}

}  // namespace espalier
