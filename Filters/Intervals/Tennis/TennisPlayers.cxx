#include "TennisPlayers.h"

#include <algorithm>
#include <filesystem>

#include "Columns.h"
#include "DataTableReader.h"
#include "Roles.h"

namespace espalier {
namespace {

using TwoNames = std::array<std::string, 2>;

TwoNames NamesInRow(const Table& table, Row row) {
  const auto cell = [&](Synonyms headers, Synonyms others = {}) {
    std::string name = Roles(table.Headers()).Suggest("a player's name", {headers});
    // Columns such as team_a may hold a score.
    for (const std::string& other : HeadersLike(table.Headers(), others)) {
      if (name.empty() && !table.Find(other).IsNumeric()) name = other;
    }
    return name.empty() ? name : std::string(Trimmed(CellText(table.Find(name), row)));
  };
  const auto withPartner = [](const std::string& name, const std::string& partner) {
    return name.empty() || IsMissingMark(partner) ? name : Concat(name, " / ", partner);
  };
  return {withPartner(cell({"player1", "p1name"}, {"hometeam", "team1", "teama", "playera"}),
                      cell({"partner1"})),
          withPartner(cell({"player2", "p2name"},
                           {"awayteam", "visitingteam", "team2", "teamb", "playerb"}),
                      cell({"partner2"}))};
}

TwoNames NamesInFileOfMatches(std::string path, const std::string& match) {
  constexpr std::string_view Word = "points";
  if (EndsWith(path, ".gz")) path.erase(path.rfind('.'));
  const std::size_t at = path.rfind(Word);
  if (at == std::string::npos ||
      !IsOneOf(path.substr(at + Word.size()), {".csv", "-doubles.csv", "-mixed.csv"}))
    return {};
  path.replace(at, Word.size(), "matches");
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) path += ".gz";
  if (!std::filesystem::is_regular_file(path, error)) return {};
  try {
    Warnings unheard;
    const auto table = ReadDataTable(path, {}, unheard);
    const TextColumn ids(RequireColumn(table, "match_id"));
    for (Row row = 0; row < ids.Size(); ++row) {
      if (ids[row] == match) return NamesInRow(table, row);
    }
  } catch (const InputError&) {
    // Nobody asked for that file, so its faults are no error. The players keep their numbers.
  }
  return {};
}

/// The Match Charting Project's ids end in "-First_Player-Second_Player".
TwoNames NamesInId(std::string id) {
  if (std::count(id.begin(), id.end(), '-') != 5 || id.find('-') != 8) return {};
  std::replace(id.begin(), id.end(), '_', ' ');
  const std::size_t second = id.rfind('-');
  const std::size_t first = id.rfind('-', second - 1);
  return {id.substr(first + 1, second - first - 1), id.substr(second + 1)};
}

/// The player that a word such as "A" or "home" stands for, or 0.
int SideOf(std::string_view word) {
  const std::string simple = Simplified(word);
  if (IsOneOf(simple, {"a", "teama", "playera", "team1", "home"})) return 1;
  return IsOneOf(simple, {"b", "teamb", "playerb", "team2", "away", "visiting", "visitor", "guest"})
             ? 2
             : 0;
}

std::string FirstLetter(std::string_view word) {
  std::size_t bytes = 1;
  while (bytes < word.size() && (word[bytes] & 0xC0) == 0x80) ++bytes;
  return std::string(word.substr(0, bytes));
}

}  // namespace

TennisPlayers::TennisPlayers(const Table& table, Row row, const std::string& match, TwoNames given)
    : names_(std::move(given)) {
  for (const TwoNames& found :
       {NamesInRow(table, row), NamesInFileOfMatches(table.facts.Text(fact::SourceFile), match),
        NamesInId(match)}) {
    for (const int side : {0, 1}) {
      if (names_.at(side).empty()) names_.at(side) = found.at(side);
    }
  }
  areFromCells_ = names_[0].empty() && names_[1].empty();
}

int TennisPlayers::Identify(std::string_view cell, Row row) {
  cell = Trimmed(cell);
  const std::string simple = Simplified(cell);
  if (IsOneOf(cell, ids_)) return cell == ids_[0] ? 1 : 2;
  if (IsMissingMark(cell) || cell == "0") return 0;
  for (const int player : {1, 2}) {
    if (cell == Concat(player) || simple == Concat('p', player) ||
        simple == Concat("player", player) || Lower(cell) == Lower(names_.at(player - 1))) {
      return player;
    }
  }
  // A name that the user gave to A must not leave B's place to A.
  const int side = SideOf(cell);
  if (!areFromCells_ && side != 0 && !names_.at(side - 1).empty() && names_.at(2 - side).empty())
    return side;
  for (const int player : {1, 2}) {
    std::string& name = names_.at(player - 1);
    for (const std::string_view member : SplitAt(name, '/')) {
      if (EndsWith(' ' + Lower(Trimmed(member)), ' ' + Lower(cell))) return player;
    }
    if (!name.empty() || ParseNumber(cell)) continue;
    name = cell;
    return player;
  }
  if (!areFromCells_ && SideOf(cell) != 0) return SideOf(cell);
  throw InputError(TableRow(row), ": ", Quoted(cell), " is neither player. Write 1 or ",
                   Quoted(Name(1)), ", or 2 or ", Quoted(Name(2)), ".");
}

int TennisPlayers::IdentifyServer(std::string_view cell, Row row) {
  if (ids_.empty() && (cell == "3" || cell == "4")) return cell == "3" ? 1 : 2;
  return Identify(cell, row);
}

void TennisPlayers::LearnIds(const Names& winners) {
  Names ids;
  for (const std::string& cell : winners) {
    if (cell.empty() || IsOneOf(cell, ids)) continue;
    if (!ParseNumber(cell) || ids.size() == 2) return;
    ids.push_back(cell);
  }
  if (ids.size() < 2 || std::max(ParseNumber(ids[0]), ParseNumber(ids[1])) <= 2.0) return;
  ids_ = ids;
  for (const int side : {0, 1}) {
    if (names_.at(side).empty()) names_.at(side) = "Player " + ids[side];
  }
}

bool TennisPlayers::AreReversed() const {
  return areFromCells_ && SideOf(names_[0]) == 2 && SideOf(names_[1]) != 2;
}

std::string TennisPlayers::Name(int player) const {
  return names_.at(player - 1).empty() ? Concat("Player ", player) : names_.at(player - 1);
}

std::string TennisPlayers::Initial(int player) const {
  const auto ofLastName = [this](int whose) {
    const std::string name = Name(whose);
    return FirstLetter(std::string_view(name).substr(name.rfind(' ') + 1));
  };
  return ofLastName(1) == ofLastName(2) ? Concat(player) : ofLastName(player);
}

}  // namespace espalier
