#include "MatchDigest.h"

#include <array>
#include <map>
#include <set>

#include "Columns.h"
#include "InputError.h"

namespace espalier {

Names MatchDigest(const Table& match) {
  // Only the levels that a sport has are captioned.
  const std::string part = match.Find("SetCaption") ? "Set" : "Game";
  const std::string least = match.Find("GameCaption") ? "game" : "set";
  const Rows parts = ReadRows(RequireColumn(match, "Set"));
  const Rows games = ReadRows(RequireColumn(match, "Game"));
  const Rows winners = ReadRows(RequireColumn(match, "Winner"));
  std::array<Row, 3> all{};
  std::map<Row, std::array<Row, 3>> byPart;
  std::set<std::pair<Row, Row>> played;
  for (Row row = 0; row < Count(parts); ++row) {
    ++all.at(winners[row]);
    ++byPart[parts[row]].at(winners[row]);
    played.emplace(parts[row], games[row]);
  }
  const auto points = [](const auto& won) {
    return Concat(Counted(won[1] + won[2], "point"), " (", won[1], ':', won[2], ')');
  };
  Names lines{CellText(RequireColumn(match, "AllCaption"), 0),
              Concat(points(all), ", ", Counted(Count(played), least))};
  for (const auto& [number, won] : byPart)
    lines.push_back(Concat("  ", part, ' ', number, ": ", points(won)));
  return lines;
}

}  // namespace espalier
