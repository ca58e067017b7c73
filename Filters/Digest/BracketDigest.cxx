#include "BracketDigest.h"

#include "Cells.h"
#include "Columns.h"
#include "Listing.h"
#include "Text.h"
#include "Threads.h"

namespace espalier {
namespace {

/// The games that a column's cells list.
Row Entries(const Table& table, const char* name) {
  const TextColumn cells(RequireColumn(table, name));
  Row count = 0;
  for (const std::string_view cell : cells.Values()) {
    count += !cell.empty();
    for (std::size_t at = 0; at < cell.size(); at += cell[at] == '\\' ? 2 : 1)
      count += cell[at] == ';';
  }
  return count;
}

}  // namespace

Names OfBracket(const Table& table, const Table& standings) {
  const TextColumn kinds(RequireColumn(table, "Kind"));
  const TextColumn states(RequireColumn(table, "State"));
  const auto count = [&](const char* state) {
    return CountRows(states.Size(),
                     [&](Row row) { return states[row] == state && kinds[row] != "drop"; });
  };
  const std::string third = table.facts.Text("ThirdPlaceWinner");
  const std::string champion = Cell(table, "Winner", 0);
  const Row all = count("alive") + count("out");
  const Row played = table.facts.Count("GamesPlayed");
  const Row left = count("pending") + count("future");
  const Row places = table.Find("PlaceGames") ? Entries(table, "PlaceGames") : Row{!third.empty()};
  const bool hasTies = table.Find("TieGames") && Entries(table, "TieGames") > 0;
  Names lines{Concat(Counted(all, "competitor"), ", ",
                     Counted(count("decided") + places, hasTies ? "tie" : "game"), " decided",
                     left > 0 && Cell(table, "Round", 0) != "Later rounds"
                         ? Concat(", ", Grouped(left), " to come")
                         : "",
                     hasTies ? Concat("; ", Counted(played, "game"), " played") : ""),
              champion.empty() ? Grouped(count("alive")) + " still in"
                               : Concat("Champion: ", champion, ", with ",
                                        Counted(ReadRows(RequireColumn(table, "Wins"))[0], "win"))};
  if (!third.empty()) lines.push_back("Third place: " + third);
  Listing rows;
  for (Row row = 0; row < standings.RowCount() && rows.size() < MostListed; ++row) {
    const auto cell = [&](const char* name) { return Cell(standings, name, row); };
    const auto score = ParseNumber(cell("Score"));
    const auto chance = champion.empty() ? ParseNumber(cell("WinChance")) : std::nullopt;
    const std::string toWin = chance ? Concat("; ", Fixed(100 * *chance, 1), "% to win") : "";
    rows.emplace_back(cell("Player"),
                      score ? Concat(Amount(*score), " points: ", cell("Correct"), " right, ",
                                     cell("Wrong"), " wrong, ", cell("Open"), " open", toWin)
                            : cell("Problem"));
  }
  AddListing(lines, Concat("Standings of ", Counted(standings.RowCount(), "player"), ':'), rows);
  if (const std::string method = table.facts.Text("WinChanceMethod");
      !rows.empty() && champion.empty() && !method.empty())
    lines.push_back("The chances to win are " + method);
  return lines;
}

}  // namespace espalier
