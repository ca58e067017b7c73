#include "MatchRows.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "Clocks.h"
#include "DateOrders.h"
#include "EditDistance.h"
#include "RoleColumn.h"

namespace espalier {
namespace {

/// By set, game and point where every row has a point number, and then by time. Where few times are
/// out of order and there are no ends, the clock is more likely at fault than the order.
void SortByPlay(const Table& table, const Roles& columns, Rows& rows) {
  std::vector<std::array<double, 4>> keys(rows.size());
  const auto fill = [&](std::size_t place, const auto& numberAt) {
    bool complete = true;
    for (Row at = 0; at < Count(rows); ++at)
      complete = !std::isnan(keys[at].at(place) = numberAt(at)) && complete;
    for (Row at = 0; at < Count(rows) && !complete; ++at) keys[at].at(place) = 0;
    return complete;
  };
  const auto fillFrom = [&](std::size_t place, const char* property) {
    const RoleColumn cells(table, columns, property);
    return fill(place, [&](Row at) { return cells.Number(rows[at]); });
  };
  if (fillFrom(2, "PointColumn")) {
    // Where one number has several outcomes, the numbers start again, and so give no order.
    const RoleColumn winners(table, columns, "WinnerColumn");
    const RoleColumn scores(table, columns,
                            columns.Has("ScoreColumn") ? "ScoreColumn" : "FirstScoreColumn");
    const auto startAgain = [&] {
      std::map<std::array<double, 4>, std::set<std::string>> outcomes;
      for (Row at = 0; at < Count(rows); ++at) {
        std::string outcome = (winners ? winners : scores)[rows[at]];
        if (!outcome.empty() && !(winners && outcome == "0"))
          outcomes[keys[at]].insert(std::move(outcome));
      }
      const auto disputed = std::count_if(outcomes.begin(), outcomes.end(), [](const auto& entry) {
        return entry.second.size() > 1;
      });
      return disputed > std::max(1, Count(outcomes) / 30);
    };
    // A game's number may start again with each set, so without those it is the last resort.
    if (fillFrom(0, "SetColumn") || startAgain()) fillFrom(1, "GameColumn");
    if (startAgain()) keys.assign(keys.size(), {});
  }
  Warnings repeated;
  Times starts = ReadMatchTimes(table, columns.In(table, "StartColumn"), rows, repeated);
  Times ends;
  PassMidnight({}, starts, ends, {}, repeated);
  Row early = 0;
  for (Row at = 1; at < Count(starts.values); ++at)
    early += starts.values[at] < starts.values[at - 1];
  const bool hasEnds =
      RoleColumn(table, columns, "EndColumn") || RoleColumn(table, columns, "DurationColumn");
  if (early > (hasEnds ? 0 : std::max(1, Count(rows) / 10)))
    fill(3, [&](Row at) { return starts.values[at]; });
  Rows order(rows.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](Row a, Row b) { return keys[a] < keys[b]; });
  for (Row& at : order) at = rows[at];
  rows = std::move(order);
}

}  // namespace

Times ReadMatchTimes(const Table& table, const Column& column, const Rows& rows,
                     Warnings& warnings) {
  TimeReading reading;
  // A match has no use for its date, so either order does.
  if (column && !column.IsNumeric())
    reading.dates = FittingDateOrders(TextColumn(column), ToldDateOrder(table.facts)).front();
  return ReadTimes({}, column, warnings, &rows, reading);
}

CodedColumn MatchesOf(const Table& table, const Roles& columns) {
  if (!columns.IsOpen("MatchColumn") || !columns.Has("PointColumn") || columns.Has("SetColumn") ||
      columns.Has("GameColumn"))
    return CodeColumn(columns.In(table, "MatchColumn"));
  // Numbers that start again after more points than a set has count those of a match.
  constexpr double LongestSet = 100;
  const RoleColumn numbers(table, columns, "PointColumn");
  CodedColumn matches{{}, {"1"}};
  double last = 0;
  double points = 0;
  for (Row row = 0; row < table.RowCount(); ++row) {
    const double number = numbers.Number(row);
    if (number <= 1 && last > number + 1) {
      matches.names.push_back(Concat(matches.names.size() + 1));
      points += last;
    }
    if (!std::isnan(number)) last = number;
    matches.codes.push_back(Count(matches.names) - 1);
  }
  const Row count = Count(matches.names);
  const bool risesToEnd = last > 1 && points + last <= table.RowCount() * 1.1;
  return count > 1 && risesToEnd && points > LongestSet * (count - 1) ? matches : CodedColumn();
}

Rows RowsOfMatch(const Table& table, const Roles& columns, std::string& match) {
  const Row size = CheckedRowCount(table);
  if (size == 0) throw InputError("there are no rows, so there is no match.");
  const CodedColumn matches = MatchesOf(table, columns);
  if (match.empty() && !matches.names.empty()) match = matches.names.front();
  Rows rows;
  for (Row row = 0; row < size; ++row) {
    if (matches[row] == match) rows.push_back(row);
  }
  if (rows.empty() && matches.names.empty())
    throw InputError("Match is ", Quoted(match), ", but no column names matches. Set MatchColumn.");
  if (rows.empty()) {
    throw InputError("there is no match ", Quoted(match), ". The nearest is ",
                     Quoted(Nearest(match, {matches.names.begin(), matches.names.end()})), ".");
  }
  SortByPlay(table, columns, rows);
  return rows;
}

std::vector<Rows> GatherStrokes(const Table& table, const Roles& columns, const Rows& rows) {
  const RoleColumn numbers(table, columns, "PointColumn");
  const RoleColumn sets(table, columns, "SetColumn");
  const RoleColumn games(table, columns, "GameColumn");
  const RoleColumn winners(table, columns, "WinnerColumn");
  std::vector<Rows> rallies;
  Row several = 0;
  Row disputed = 0;
  std::string winner;
  for (const Row row : rows) {
    const auto isSame = [&](const RoleColumn& cells) {
      return cells[row] == cells[rallies.back().back()];
    };
    if (rallies.empty() || numbers[row].empty() || !isSame(numbers) || !isSame(sets) ||
        !isSame(games)) {
      rallies.emplace_back();
      winner.clear();
    }
    rallies.back().push_back(row);
    several += rallies.back().size() == 2;
    if (winners[row].empty() || winners[row] == "0") continue;
    disputed += !winner.empty() && winner != winners[row];
    winner = winners[row];
  }
  const bool areStrokes =
      several >= 3 && 5 * several >= Count(rallies) && 20 * disputed <= Count(rallies);
  return areStrokes ? rallies : std::vector<Rows>();
}

}  // namespace espalier
