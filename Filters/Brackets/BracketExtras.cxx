#include "BracketExtras.h"

#include <algorithm>

#include "Columns.h"
#include "InputError.h"
#include "NewColumns.h"

namespace espalier {
namespace {

constexpr std::array ThirdPlaceFacts = {"ThirdPlaceWinner", "ThirdPlaceLoser", "ThirdPlaceScore",
                                        "ThirdPlaceGame"};
/// For the first side, by Leg::winner + 1.
constexpr std::array<std::string_view, 3> Results = {"drew", "won", "lost"};

/// A cell lists games with ";" between them, and "|" between the parts of one.
void AddEntry(std::string& cell, const Names& parts) {
  for (std::size_t at = 0; at < parts.size(); ++at) {
    cell += at > 0 ? " | " : cell.empty() ? "" : "; ";
    for (const char c : parts[at]) {
      if (c == ';' || c == '|' || c == '\\') cell += '\\';
      cell += c;
    }
  }
}

/// Each entry has `size` parts, of which the first is the number of a game.
std::vector<std::pair<Row, Names>> Entries(const TextColumn& column, const char* name, Row row,
                                           std::size_t size) {
  const std::string_view cell = column[row];
  if (cell.empty()) return {};
  std::vector<std::pair<Row, Names>> entries{{0, {""}}};
  for (std::size_t at = 0; at < cell.size(); ++at) {
    if (cell[at] == ';') {
      entries.emplace_back(0, Names{""});
    } else if (cell[at] == '|') {
      entries.back().second.emplace_back();
    } else {
      if (cell[at] == '\\' && at + 1 < cell.size()) ++at;
      entries.back().second.back() += cell[at];
    }
  }
  for (auto& [game, parts] : entries) {
    for (std::string& part : parts) part = std::string(Trimmed(part));
    const double number = ParseNumber(parts[0]).value_or(0);
    if (parts.size() != size || !(number >= 1 && number <= MaxRows)) {
      throw InputError(TableRow(row), " has the ", name, ' ', Quoted(cell),
                       ". Each game there has ", size, " parts, and starts with its number.");
    }
    game = static_cast<Row>(number);
  }
  return entries;
}

void WriteTies(const Bracket& bracket, Table& table) {
  const bool isThere = table.Find("TieGames") && table.Find("Tie");
  if (bracket.ties.empty() && !isThere) return;
  const auto [rules, rule] = NewBlankColumn("Tie", bracket.Size());
  const auto [games, cells] = NewBlankColumn("TieGames", bracket.Size());
  for (Row contest = 0; contest < Count(bracket.ties); ++contest) {
    const Tie& tie = bracket.ties[contest];
    if (tie.legs.empty()) continue;
    rule[contest] = tie.isSeries ? "series" : "aggregate";
    for (const Leg& leg : tie.legs) {
      AddEntry(cells[contest], {Concat(leg.game), std::string(Results.at(leg.winner + 1)),
                                leg.score, leg.standing[0], leg.standing[1]});
    }
  }
  for (const Column& column : {rules, games})
    isThere ? table.Set(column) : AddOwnColumn(table, column);
}

void ReadTies(const Table& table, Bracket& bracket) {
  if (!table.Find("TieGames") || !table.Find("Tie")) return;
  const TextColumn rules(RequireColumn(table, "Tie"));
  const TextColumn cells(RequireColumn(table, "TieGames"));
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (!bracket.IsPair(node)) continue;
    for (const auto& [game, parts] : Entries(cells, "TieGames", node, 5)) {
      const int winner = parts[1] == Results[1] ? 0 : parts[1] == Results[2] ? 1 : -1;
      bracket.AddLeg(node, rules[node] == "series", {game, winner, parts[2], {parts[3], parts[4]}});
      bracket.gameCount = std::max(bracket.gameCount, game);
    }
  }
}

void WritePlaceGames(const Bracket& bracket, Table& table) {
  for (const char* name : ThirdPlaceFacts) table.facts.list.Remove(name);
  if (const PlaceGame* third = bracket.ThirdPlace()) {
    const std::array values{third->winner, third->loser, third->score, Concat(third->game)};
    for (std::size_t i = 0; i < values.size(); ++i)
      table.facts.Set(ThirdPlaceFacts.at(i), values.at(i));
  }
  if (bracket.placeGames.empty() && !table.Find("PlaceGames")) return;
  const auto [column, cells] = NewBlankColumn("PlaceGames", bracket.Size());
  if (!bracket.placeGames.empty()) {
    const Competitors competitors(bracket);
    for (const PlaceGame& game : bracket.placeGames) {
      if (const Row winner = competitors.Find(game.winner); winner != NoRow)
        AddEntry(cells[winner], {Concat(game.game), game.title, game.loser, game.score});
    }
  }
  table.Set(column);
}

void ReadPlaceGames(const Table& table, Bracket& bracket) {
  const TextColumn cells(table.Find("PlaceGames") ? RequireColumn(table, "PlaceGames") : Column());
  auto& games = bracket.placeGames;
  for (Row node = 0; node < cells.Size(); ++node) {
    for (const auto& [game, parts] : Entries(cells, "PlaceGames", node, 4)) {
      games.push_back({parts[1], std::string(bracket.labels[node]), parts[2], parts[3], game});
      bracket.gameCount = std::max(bracket.gameCount, game);
    }
  }
  std::sort(games.begin(), games.end(), [](auto& a, auto& b) { return a.game < b.game; });
  // Release 0.1 kept the game for third place in the facts alone.
  const std::string winner = table.facts.Text(ThirdPlaceFacts[0]);
  if (cells.Size() > 0 || winner.empty()) return;
  games.push_back({std::string(ThirdPlaceTitle), winner, table.facts.Text(ThirdPlaceFacts[1]),
                   table.facts.Text(ThirdPlaceFacts[2]), table.facts.Count(ThirdPlaceFacts[3])});
}

void ReadDrops(const Table& table, Bracket& bracket) {
  if (!table.Find("FromRow") || !bracket.isTournament) return;
  bracket.from = ReadRows(RequireColumn(table, "FromRow"));
  const TextColumn titles(RequireColumn(table, "Round"));
  bracket.titles.assign(titles.Values().begin(), titles.Values().end());
  for (Row node = 0; node < bracket.Size(); ++node) {
    const Row from = bracket.from[node];
    if (from == NoRow) continue;
    if (bracket.IsContest(node) || from >= bracket.Size() || !bracket.IsPair(from) ||
        bracket.rounds[from] >= bracket.rounds[bracket.tree.parent[node]]) {
      throw InputError(TableRow(node), " has the FromRow ", from,
                       ". Only a drop has one, and it is a contest of an earlier round.");
    }
  }
}

}  // namespace

void WriteExtras(const Bracket& bracket, Table& table) {
  WriteTies(bracket, table);
  WritePlaceGames(bracket, table);
  if (bracket.HasDrops()) table.Set(NewColumn("FromRow", bracket.from));
}

void ReadExtras(const Table& table, Bracket& bracket) {
  ReadDrops(table, bracket);
  ReadTies(table, bracket);
  ReadPlaceGames(table, bracket);
}

}  // namespace espalier
