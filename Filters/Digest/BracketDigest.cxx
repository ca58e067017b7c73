#include "BracketDigest.h"

#include "Cells.h"
#include "Columns.h"
#include "Listing.h"
#include "Text.h"

namespace espalier {

Names OfBracket(const Table& table, const Table& standings) {
  const auto count = [&](const char* state) { return Holding(table, "State", state); };
  const Row left = count("pending") + count("future");
  const std::string third = table.facts.Text("ThirdPlaceWinner");
  const std::string champion = Cell(table, "Winner", 0);
  Names lines{Concat(Counted(count("alive") + count("out"), "competitor"), ", ",
                     Counted(count("decided") + Row{!third.empty()}, "game"), " decided",
                     left > 0 ? Concat(", ", Grouped(left), " to come") : ""),
              champion.empty() ? Grouped(count("alive")) + " still in"
                               : Concat("Champion: ", champion, ", with ",
                                        Counted(ReadRows(RequireColumn(table, "Wins"))[0], "win"))};
  if (!third.empty()) lines.push_back("Third place: " + third);
  Listing rows;
  for (Row row = 0; row < standings.RowCount() && rows.size() < MostListed; ++row) {
    const auto cell = [&](const char* name) { return Cell(standings, name, row); };
    const auto score = ParseNumber(cell("Score"));
    rows.emplace_back(cell("Player"),
                      score ? Concat(Amount(*score), " points: ", cell("Correct"), " right, ",
                                     cell("Wrong"), " wrong, ", cell("Open"), " open")
                            : cell("Problem"));
  }
  AddListing(lines, Concat("Standings of ", Counted(standings.RowCount(), "player"), ':'), rows);
  return lines;
}

}  // namespace espalier
