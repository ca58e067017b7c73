#include "Games.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "ColumnIndex.h"
#include "DateOrders.h"
#include "DoubleRounds.h"
#include "GameReader.h"
#include "Misspelling.h"
#include "NewColumns.h"
#include "OrderOfPlay.h"
#include "Progress.h"
#include "RunningCounts.h"

namespace espalier {
namespace {

using Pair = TextPair;

void ReadRounds(const TextColumn& rounds, GameList& list) {
  TextIndex labels;
  TextIndex names;
  std::vector<std::pair<Row, int>> roundAndLeg;
  for (Game& game : list.games) {
    CheckAbort(game.row);
    const std::string_view label = CellIn(rounds, game.row);
    if (label.empty())
      throw InputError(TableRow(game.row),
                       ": the round is blank. Fill it in, or set RoundColumn to (none).");
    Row at = labels.Add(label, Count(roundAndLeg));
    if (at == NoRow) {
      const LegLabel split = SplitLeg(label);
      Row round = names.Add(split.round, Count(list.rounds));
      if (round == NoRow) {
        round = Count(list.rounds);
        list.rounds.push_back(split.round);
        list.parsedRounds.push_back(ParseRoundName(split.round));
      }
      list.saysLegs |= split.saysLeg;
      at = Count(roundAndLeg);
      roundAndLeg.emplace_back(round, ParseLeg(label) == Replay ? Replay : split.leg);
    }
    game.round = roundAndLeg[at].first;
    if (game.leg == 0) game.leg = roundAndLeg[at].second;
  }
}

/// With a column for the part of a double elimination, a round is named after both.
TextColumn RoundLabels(const Table& table, const Roles& columns) {
  TextColumn rounds = columns.TextsIn(table, "RoundColumn");
  const TextColumn parts = columns.TextsIn(table, "BracketColumn");
  if (parts.Size() == 0) return rounds;
  return TextColumn(NewTextColumn("", parts.Size(), [&](Row row) {
    const std::string_view round = CellIn(rounds, row);
    if (PartNamed(round) != Part::Unnamed) return std::string(round);
    return std::string(Trimmed(Concat(CellIn(parts, row), ' ', round)));
  }));
}

void NumberCompetitors(GameList& list) {
  Texts all;
  all.reserve(2 * list.games.size());
  for (const Game& game : list.games) all.insert(all.end(), game.sides.begin(), game.sides.end());
  // For each name in the list, where it first stands, and then its number.
  Rows numbers = ColumnIndex(all).FindAll(all);
  list.names.clear();
  Row at = 0;
  for (Game& game : list.games) {
    CheckAbort(game.row);
    for (std::size_t side = 0; side < 2; ++side, ++at) {
      const bool isNew = numbers[at] == at;
      game.ids[side] = numbers[at] = isNew ? Count(list.names) : numbers[numbers[at]];
      if (isNew) list.names.push_back(game.sides[side]);
    }
  }
}

}  // namespace

std::vector<Sides> SidesOf(const GameList& list) {
  std::vector<Sides> sides;
  sides.reserve(list.games.size());
  for (const Game& game : list.games) sides.push_back(game.ids);
  return sides;
}

std::vector<double> SeedsOf(const GameList& list) {
  std::vector<double> seeds(list.names.size(), std::nan(""));
  for (const Game& game : list.games) {
    for (std::size_t side = 0; side < 2; ++side) {
      if (!std::isnan(game.seeds[side]) && std::isnan(seeds[game.ids[side]]))
        seeds[game.ids[side]] = game.seeds[side];
    }
  }
  return seeds;
}

void Renumber(GameList& list) {
  NumberCompetitors(list);
  const Texts rounds = std::exchange(list.rounds, {});
  const std::vector<RoundName> parsed = std::exchange(list.parsedRounds, {});
  Rows numbers(rounds.size(), NoRow);
  for (Game& game : list.games) {
    if (game.round == NoRow) continue;
    if (numbers[game.round] == NoRow) {
      numbers[game.round] = Count(list.rounds);
      list.rounds.push_back(rounds[game.round]);
      list.parsedRounds.push_back(parsed[game.round]);
    }
    game.round = numbers[game.round];
  }
}

GameList ReadGames(const Table& table, const ColumnChoice& named) {
  CheckedRowCount(table);
  return ReadGames(table, ChooseGameColumns(table, named), {});
}

GameList ReadGames(const Table& table, const Roles& columns, const std::vector<bool>& wanted) {
  const Row size = table.RowCount();
  GameList list;
  list.roles = columns;
  list.hasSides = columns["LoserColumn"].empty();
  list.hasOrder = !columns["OrderColumn"].empty();
  list.saysLegs = StartsWith(Simplified(columns["LegColumn"]), "leg");
  const auto owner = std::make_shared<std::vector<TextColumn>>();
  std::vector<TextColumn>& texts = *owner;
  list.texts = owner;
  texts.push_back(columns.TextsIn(table, list.hasSides ? "FirstColumn" : "WinnerColumn"));
  texts.push_back(columns.TextsIn(table, list.hasSides ? "SecondColumn" : "LoserColumn"));
  texts.push_back(RoundLabels(table, columns));
  const TextColumn legs = columns.TextsIn(table, "LegColumn");
  const GameReader reader(table, columns);
  list.games.reserve(wanted.empty() ? size : std::count(wanted.begin(), wanted.end(), true));
  const bool hasCounts = NamesCountGames(texts[0], texts[1], wanted);
  // It is also the code of Tampa Bay. A side that is yet to be announced beats nobody.
  bool tbaIsName = false;
  for (Row row = 0; row < size && !tbaIsName; ++row) {
    const Pair sides{CellIn(texts[0], row), CellIn(texts[1], row)};
    if (!IsOneOf("TBA", sides) || (IsPlaceholder(sides[0]) && IsPlaceholder(sides[1]))) continue;
    if (list.hasSides && !wanted.empty() && !wanted[row]) continue;
    RowFaults unheard;
    const Game game = list.hasSides ? reader.Read(row, sides, false, unheard) : Game{row, sides};
    tbaIsName = game.outcome == Outcome::Won && game.sides[0] == "TBA";
  }
  const auto isUnknown = [&](std::string_view name) {
    return IsPlaceholder(name) && !(tbaIsName && name == "TBA");
  };
  RowFaults contradictions;
  RowFaults unopposed;
  for (const Row row : OrderOfPlay(columns.TextsIn(table, "OrderColumn"), size, list.warnings,
                                   ToldDateOrder(table.facts))) {
    CheckAbort(row);
    if (!wanted.empty() && !wanted[row]) continue;
    const Pair sides{CellIn(texts[0], row), CellIn(texts[1], row)};
    if (IsBye(sides[0]) || IsBye(sides[1])) continue;
    Game game = reader.Read(row, sides, !list.hasSides, contradictions);
    if (isUnknown(sides[0]) || isUnknown(sides[1])) {
      if (game.outcome == Outcome::Won && !isUnknown(game.sides[0])) {
        unopposed.Add(
            Concat(TableRow(row), " is left out: ", Quoted(game.sides[0]),
                   " wins, but the other side is not known. Name it, or call it \"bye\"."));
      }
      if (game.score.empty()) continue;
      throw InputError(TableRow(row), " has the score ", Quoted(game.score),
                       " but does not name both sides.");
    }
    if (sides[0] == sides[1])
      throw InputError(TableRow(row), ": ", Quoted(sides[0]), " is on both sides.");
    if (hasCounts) game.sides = {WithoutCount(game.sides[0]), WithoutCount(game.sides[1])};
    if (legs.Size() > 0) game.leg = ParseLeg(CellIn(legs, row));
    list.games.push_back(std::move(game));
  }
  if (texts[2].Size() > 0) ReadRounds(texts[2], list);
  MendRoundSpellings(list);
  list.unsettled = SettleStoppedGames(list);
  NumberCompetitors(list);
  contradictions.Report(list.warnings);
  unopposed.Report(list.warnings);
  return list;
}

std::string OpenDrawsMessage(const GameList& list) {
  const auto pairOf = [](const Game& game) {
    return Pair{std::min(game.sides[0], game.sides[1]), std::max(game.sides[0], game.sides[1])};
  };
  std::map<Pair, const Game*> open;
  for (const Game& game : list.games) {
    if (game.outcome == Outcome::Drawn && !game.inTie) open[pairOf(game)] = &game;
  }
  for (const Game& game : list.games) {
    if (!open.empty() && game.outcome == Outcome::Won) open.erase(pairOf(game));
  }
  if (open.empty()) return {};
  const Game& game = *std::min_element(open.begin(), open.end(), [](const auto& a, const auto& b) {
                        return a.second->row < b.second->row;
                      })->second;
  return RowFaults{
      Concat(TableRow(game.row), ": ", Quoted(game.sides[0]), " and ", Quoted(game.sides[1]),
             " drew, and nothing settles the game. Add the replay, write a shoot-out as "
             "\"1-1 (4-2 pens)\", or set FirstShootOutColumn and SecondShootOutColumn, or "
             "WinnerColumn."),
      static_cast<Row>(open.size())}
      .Message();
}

}  // namespace espalier
