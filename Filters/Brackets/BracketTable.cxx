#include "BracketTable.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "BracketColumns.h"
#include "BracketExtras.h"
#include "NewColumns.h"
#include "Progress.h"

namespace espalier {
namespace {

constexpr std::array<std::string_view, 5> StateNames = {"alive", "out", "decided", "pending",
                                                        "future"};

// Facts.
constexpr const char* GamesPlayed = "GamesPlayed";
constexpr const char* MadeFrom = "BracketOf";

std::string_view ShownLabel(const Bracket& bracket, Row node) {
  if (!bracket.isTournament) return bracket.labels[node];
  if (bracket.IsContest(node)) return bracket.RoundName(node);
  return bracket.labels[node].empty() ? UnknownLabel : bracket.labels[node];
}

Column LabelColumn(const Bracket& bracket) {
  return NewTextColumn("Label", bracket.Size(),
                       [&](Row node) { return ShownLabel(bracket, node); });
}

std::vector<Column> ResultColumns(const Bracket& bracket) {
  const Rows leaders = Leaders(bracket);
  const auto name = [&](Row child) {
    return child == NoRow ? std::string_view("")
                          : ShownLabel(bracket, leaders[child] == NoRow ? child : leaders[child]);
  };
  return {NewTextColumn("Winner", bracket.Size(),
                        [&](Row node) { return name(bracket.winners[node]); }),
          NewTextColumn("Loser", bracket.Size(),
                        [&](Row node) {
                          return name(bracket.isTournament ? LosingChild(bracket, node) : NoRow);
                        }),
          NewTextColumn("Score", bracket.Size(),
                        [&](Row node) { return std::string_view(bracket.scores[node]); }),
          NewColumn("WinnerRow", bracket.winners), NewColumn("Game", bracket.games)};
}

void WriteFacts(const Bracket& bracket, Table& table) {
  table.SetKind(TableKind::Bracket);
  table.facts.Set(GamesPlayed, bracket.gameCount);
  table.facts.Set(MadeFrom, bracket.isTournament ? "games" : "marks");
  WriteExtras(bracket, table);
}

void ReadRounds(const Table& table, Bracket& bracket) {
  bracket.rounds = ReadRows(RequireColumn(table, "RoundIndex"));
  const TextColumn names(RequireColumn(table, "Round"));
  for (Row node = 0; node < bracket.Size(); ++node) {
    CheckAbort(node);
    const Row round = bracket.rounds[node];
    const Row limit = node == 0 ? bracket.Size() + 64 : bracket.rounds[bracket.tree.parent[node]];
    if (round >= limit || (bracket.IsContest(node) ? round < 1 : round != 0) ||
        (node == 0 && round < 1)) {
      throw InputError(TableRow(node), " has the RoundIndex ", round,
                       ". It must be 0 for a competitor, and rise from 1 towards the final.");
    }
    if (node == 0) bracket.roundNames.resize(round);
    if (round > 0 && bracket.roundNames[round - 1].empty())
      bracket.roundNames[round - 1] = names[node];
  }
  for (Row round = 1; round <= bracket.RoundCount(); ++round) {
    if (bracket.roundNames[round - 1].empty())
      bracket.roundNames[round - 1] = Concat("Round ", round);
  }
}

}  // namespace

Row StatedGameCount(const Table& table) {
  return table.facts.Count(GamesPlayed);
}

BracketTable ReadBracketTable(const Table& table) {
  if (!table.HasColumnsOf(TableKind::Bracket)) {
    throw InputError("this is not a bracket. Make one with MatchesToBracket or DrawToBracket.");
  }
  BracketTable result{ViewHierarchyTable(table), Bracket()};
  Bracket& bracket = result.bracket = Bracket(std::move(result.source.tree));
  ForEachRow(bracket.Size(), [&](Row node) { bracket.labels[node] = result.source.labels[node]; });
  ReadRounds(table, bracket);
  // A table that was saved as CSV has lost its facts, but a tournament's contests still bear
  // the names of their rounds.
  const std::string madeFrom = table.facts.Text(MadeFrom);
  bracket.isTournament =
      madeFrom.empty() ? bracket.labels[0] == bracket.RoundName(0) : madeFrom == "games";
  if (bracket.isTournament)
    std::replace(bracket.labels.begin(), bracket.labels.end(), UnknownLabel, std::string_view(""));
  bracket.seeds = ReadNumbers(RequireColumn(table, "Seed"));
  bracket.games = ReadRows(RequireColumn(table, "Game"));
  bracket.winners = ReadRows(RequireColumn(table, "WinnerRow"));
  const TextColumn scores(RequireColumn(table, "Score"));
  for (Row node = 0; node < bracket.Size(); ++node) {
    CheckAbort(node);
    bracket.scores[node] = scores[node];
    const Row winner = bracket.winners[node];
    if (winner != NoRow && (winner >= bracket.Size() || bracket.tree.parent[winner] != node)) {
      throw InputError(TableRow(node), " has the WinnerRow ", winner,
                       ", which is not one of its sides.");
    }
  }
  bracket.gameCount = std::max(StatedGameCount(table),
                               *std::max_element(bracket.games.begin(), bracket.games.end()));
  ReadExtras(table, bracket);
  return result;
}

BracketTable InputBracket(const Table& input, std::string_view role) {
  Warnings none;
  return Within(InputName(role, input), none, [&](Warnings&) { return ReadBracketTable(input); });
}

void AddBracketColumns(const Bracket& bracket, Table& table) {
  AddOwnColumn(
      table, NewTextColumn("Kind", bracket.Size(), [&](Row node) {
        return bracket.IsContest(node) ? "contest" : bracket.IsDrop(node) ? "drop" : "competitor";
      }));
  AddOwnColumn(table, NewTextColumn("Round", bracket.Size(), [&](Row node) {
                 return bracket.IsContest(node) ? std::string_view(bracket.RoundName(node)) : "";
               }));
  AddOwnColumn(table, NewColumn("RoundIndex", bracket.rounds));
  AddOwnColumn(table, NewColumn("Seed", bracket.seeds));
  for (const Column& column : ResultColumns(bracket)) AddOwnColumn(table, column);
  WriteFacts(bracket, table);
}

Table MakeBracketTable(const Bracket& bracket, const Table& input, const Rows& sourceRows) {
  Table output;
  Rows ids(bracket.Size());
  std::iota(ids.begin(), ids.end(), 0);
  output.facts = input.facts;
  output.Set(NewColumn("Id", ids));
  output.Set(LabelColumn(bracket));
  output.Set(NewColumn("ParentRow", bracket.tree.parent));
  output.Set(NewColumn("Depth", bracket.tree.depth));
  AddBracketColumns(bracket, output);
  AddRidingColumns(output, input, sourceRows);
  output.Remember(bracket.tree, {"ParentRow", "Depth"});
  return output;
}

void UpdateResults(const Bracket& bracket, Table& table) {
  for (const Column& column : ResultColumns(bracket)) table.Set(column);
  if (bracket.HasDrops()) {
    table.Set(LabelColumn(bracket));
    table.Set(NewColumn("Seed", bracket.seeds));
  }
  WriteFacts(bracket, table);
  if (HasLayoutColumns(table)) SetLayoutColumns(bracket, AdaptiviTree(bracket), table);
}

bool HasLayoutColumns(const Table& table) {
  return HasAll(table.Headers(), {"X", "Y", "Wins", "State"});
}

void SetLayoutColumns(const Bracket& bracket, const Deformed& layout, Table& table) {
  const bool replacing = HasLayoutColumns(table);
  for (const Column& column :
       {NewColumn("X", std::vector<double>(bracket.rounds.begin(), bracket.rounds.end())),
        NewColumn("Y", layout.y), NewColumn("Wins", layout.wins),
        NewTextColumn("State", bracket.Size(), [&](Row node) {
          return StateNames[static_cast<int>(layout.states[node])];
        })}) {
    if (replacing) {
      table.Set(column);
    } else {
      AddOwnColumn(table, column);
    }
  }
}

PerRound ReadPerRound(const Table& table, const Bracket& bracket, std::string_view prefix) {
  PerRound values;
  for (const auto& name : table.Headers()) {
    if (!StartsWith(name, prefix)) continue;
    const auto round =
        std::find(bracket.roundNames.begin(), bracket.roundNames.end(), name.substr(prefix.size()));
    if (round == bracket.roundNames.end()) continue;
    values.resize(bracket.RoundCount() + 1);
    values[round - bracket.roundNames.begin() + 1] = ReadNumbers(RequireColumn(table, name));
  }
  return values;
}

bool IsBracketColumn(std::string_view name) {
  static constexpr std::array Own = {"Kind",       "Round",  "RoundIndex", "Seed", "Winner",
                                     "Loser",      "Score",  "WinnerRow",  "Game", "X",
                                     "Y",          "Wins",   "State",      "Tie",  "TieGames",
                                     "PlaceGames", "FromRow"};
  return IsStructureColumn(name) || IsOneOf(name, Own) || StartsWith(name, ChancePrefix) ||
         StartsWith(name, PickedPrefix);
}

}  // namespace espalier
