#include "ReadPicks.h"

#include <algorithm>

#include "FormColumns.h"
#include "Games.h"
#include "Progress.h"
#include "RoundNames.h"
#include "Threads.h"

namespace espalier {
namespace {

/// Numbers the distinct texts in order of first use. Runs of one text cost no hashing.
Rows Enumerate(const TextColumn& texts, Rows& firstRows) {
  TextIndex index;
  Rows numbers(texts.Size());
  for (Row row = 0; row < texts.Size(); ++row) {
    CheckAbort(row);
    numbers[row] = row > 0 && texts[row] == texts[row - 1]
                       ? numbers[row - 1]
                       : index.Add(texts[row], Count(firstRows));
    if (numbers[row] != NoRow) continue;
    numbers[row] = Count(firstRows);
    firstRows.push_back(row);
  }
  return numbers;
}

Row RequireRound(const Bracket& bracket, std::string_view name, Row row) {
  if (const Row round = FindRound(bracket.roundNames, name); round > 0) return round;
  throw InputError(TableRow(row), ": the bracket has no round ", Quoted(name), ". Its rounds are ",
                   QuotedList(bracket.roundNames), ".");
}

Pick PickOf(const Bracket& bracket, const PickedNames& names, std::string_view name, Row round) {
  const Row competitor = names.Find(name);
  return {competitor == NoRow ? NoRow : bracket.ContestIn(competitor, round), competitor};
}

/// Gives each player their first entry that is no pick as their problem, and makes the pool.
/// `written` gives an entry's name and round.
Pool SetAside(const Bracket& bracket, const PickedNames& names, Entries entries,
              const std::function<std::pair<std::string_view, Row>(Row)>& written,
              Warnings& warnings) {
  entries.problems.resize(entries.players.size());
  std::map<std::string_view, std::string_view> nearest;
  std::string first;
  for (Row at = 0; at < Count(entries.picks); ++at) {
    CheckAbort(at);
    if (entries.picks[at].contest != NoRow) continue;
    const auto [name, round] = written(at);
    std::string& problem = entries.problems[entries.playerOf[at]];
    if (name.empty() || !problem.empty()) continue;
    std::string cause = Concat("has a bye in the ", Quoted(bracket.roundNames[round - 1]),
                               ", so there is no game to pick");
    if (entries.picks[at].competitor == NoRow) {
      const auto [entry, isNew] = nearest.try_emplace(name);
      if (isNew) entry->second = names.exact.NearestTo(name);
      cause = "is not in the bracket. The nearest name there is " + Quoted(entry->second);
    }
    problem = Concat("picks ", Quoted(name), " (", entries.place(at), "), who ", cause);
    if (first.empty()) first = Concat(entries.place(at), ": ", Quoted(name), ' ', cause, '.');
  }
  if (!first.empty() && !IsOneOf("", entries.problems)) throw InputError(first);
  return MakePool(bracket, std::move(entries), warnings);
}

}  // namespace

Pool ReadPool(const Bracket& bracket, const TextColumn& players, const TextColumn& rounds,
              const TextColumn& competitors, Warnings& warnings) {
  Rows firstRows;
  const Rows spellings = Enumerate(rounds, firstRows);
  Rows roundOfSpelling;
  for (const Row row : firstRows)
    roundOfSpelling.push_back(RequireRound(bracket, Trimmed(rounds[row]), row));
  const auto written = [&](Row row) {
    return std::pair(Trimmed(competitors[row]), roundOfSpelling[spellings[row]]);
  };
  const PickedNames names(bracket);
  Entries entries;
  entries.place = TableRow;
  entries.picks.resize(competitors.Size());
  ForEachRow(competitors.Size(), [&](Row row) {
    const auto [name, round] = written(row);
    entries.picks[row] = PickOf(bracket, names, name, round);
  });
  firstRows.clear();
  entries.playerOf =
      players.Size() == 0 ? Rows(competitors.Size(), 0) : Enumerate(players, firstRows);
  for (const Row row : firstRows) {
    if (players[row].empty())
      throw InputError(TableRow(row), ": the player is blank. Every pick needs one.");
    entries.players.emplace_back(players[row]);
  }
  if (players.Size() == 0 && competitors.Size() > 0) entries.players = {"Picks"};
  return SetAside(bracket, names, std::move(entries), written, warnings);
}

Pool ReadForm(const Bracket& bracket, const Table& form, const Roles& roles, Warnings& warnings) {
  const PickedNames names(bracket);
  const std::vector<FormColumn> columns = ChooseFormColumns(bracket, names, form, roles, warnings);
  const TextColumn players = roles.TextsIn(form, "PlayerColumn");
  const auto playerIn = [&](Row row) { return players.Size() == 0 ? "" : Trimmed(players[row]); };
  TextIndex latest;
  for (Row row = form.RowCount() - 1; row >= 0; --row) latest.Add(playerIn(row), row);
  struct Cell {
    std::string_view name;
    Row row;
    const FormColumn* column;
  };
  std::vector<Cell> cells;
  Entries entries;
  RowFaults repeated;
  for (Row row = 0; row < form.RowCount(); ++row) {
    CheckAbort(row);
    const std::string_view player = playerIn(row);
    if (!player.empty() && latest.Find(player) != row) {
      repeated.Add(Concat(TableRow(row), " is left out: ", Quoted(player), " has a later one, ",
                          TableRow(latest.Find(player)), '.'));
      continue;
    }
    for (const FormColumn& column : columns) {
      for (const std::string_view name : names.Split(column.cells[row])) {
        cells.push_back({name, row, &column});
        entries.playerOf.push_back(Count(entries.players));
        entries.picks.push_back(PickOf(bracket, names, name, column.round));
        // Among those who reach a round, some had no game to win.
        if (entries.picks.back().contest == NoRow && entries.picks.back().competitor != NoRow)
          cells.back().name = {};
      }
    }
    entries.players.push_back(player.empty() ? Concat("Row ", row) : std::string(player));
  }
  repeated.Report(warnings);
  entries.place = [&](Row at) {
    return Concat(TableRow(cells[at].row), " of column ", Quoted(cells[at].column->header));
  };
  const auto written = [&](Row at) { return std::pair(cells[at].name, cells[at].column->round); };
  return SetAside(bracket, names, std::move(entries), written, warnings);
}

}  // namespace espalier
