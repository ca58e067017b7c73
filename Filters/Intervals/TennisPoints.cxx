#include "TennisPoints.h"

#include <vtkTable.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "EditDistance.h"
#include "Timeline.h"
#include "Times.h"

namespace espalier {
namespace {

/// A chosen column's cells; all blank if there is none.
class Cells {
 public:
  Cells(vtkTable* table, const ColumnChoice& columns, const char* property)
      : column_(ColumnFor(table, columns, property)) {}

  explicit operator bool() const { return column_ != nullptr; }

  std::string operator[](Row row) const {
    const std::string text(column_ ? Trimmed(CellText(column_, row)) : "");
    return IsMissingMark(text) ? std::string() : text;
  }

  /// The number that a cell starts with, as in "12" and "12 (3)"; or NaN.
  double Number(Row row) const {
    const std::string text = (*this)[row];
    return ParseNumber(text.substr(0, text.find_first_not_of("0123456789"))).value_or(std::nan(""));
  }

 private:
  vtkAbstractArray* column_;
};

/// By set, game and point where every row has a point number; or else by time, where the rows have
/// ends as well. With starts alone, a row out of order may be a clock that stepped back.
void SortByPlay(vtkTable* table, const ColumnChoice& columns, Rows& rows) {
  std::vector<std::array<double, 4>> keys(rows.size());
  const auto fill = [&](std::size_t place, const auto& numberAt) {
    bool complete = true;
    for (Row at = 0; at < Count(rows); ++at)
      complete = !std::isnan(keys[at].at(place) = numberAt(at)) && complete;
    for (Row at = 0; at < Count(rows) && !complete; ++at) keys[at].at(place) = 0;
    return complete;
  };
  const auto fillFrom = [&](std::size_t place, const char* property) {
    const Cells cells(table, columns, property);
    return fill(place, [&](Row at) { return cells.Number(rows[at]); });
  };
  if (fillFrom(2, "PointColumn")) {
    // A game's number says nothing without its set's, since it may start again with each.
    if (fillFrom(0, "SetColumn")) fillFrom(1, "GameColumn");
    const auto pointsRepeat = [&] {
      auto sorted = keys;
      std::sort(sorted.begin(), sorted.end());
      return std::unique(sorted.begin(), sorted.end()) - sorted.begin() < Count(rows) / 4;
    };
    if (pointsRepeat()) keys.assign(keys.size(), {});
  }
  if (Cells(table, columns, "EndColumn") || Cells(table, columns, "DurationColumn") ||
      Cells(table, columns, "PhaseColumn")) {
    Warnings repeated;
    const Times starts = ReadTimes(ColumnFor(table, columns, "StartColumn"), repeated, &rows);
    if (!starts.values.empty()) fill(3, [&](Row at) { return starts.values[at]; });
  }
  Rows order(rows.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](Row a, Row b) { return keys[a] < keys[b]; });
  for (Row& at : order) at = rows[at];
  rows = std::move(order);
}

Phase ParsePhase(const std::string& cell, Row row) {
  const std::string word = Simplified(cell);
  if (word == "point") return Phase::Point;
  if (word == "play" || word == "playing" || word == "rally") return Phase::Play;
  if (word == "pause" || word == "pausing" || word == "rest" || word == "break" ||
      word == "changeover")
    return Phase::Pause;
  throw InputError(TableRow(row), ": the phase is ", Quoted(cell), ". Write play, pause or point.");
}

/// The events of a row, from a column of words and from columns of flags such as `p1_ace`.
class EventReader {
 public:
  EventReader(vtkTable* table, const ColumnChoice& columns)
      : words_(table, columns, "EventColumn") {
    for (const auto& header : ColumnNames(table)) {
      std::string name = Simplified(header);
      if (StartsWith(name, "p1") || StartsWith(name, "p2")) name.erase(0, 2);
      const auto flag = [&](const char* event, const char* set) {
        flags_.push_back({FindColumn(table, header), event, set});
      };
      if (name == "ace") flag("ace", "1");
      if (name == "doublefault") flag("double fault", "1");
      if (name == "netpt" || name == "netpoint") flag("net", "1");
      if (name == "serveno" || name == "servenumber") flag("fault", "2");
    }
  }

  Names Of(Row row) const {
    Names events;
    const auto has = [&](const char* event) {
      return std::count(events.begin(), events.end(), event) > 0;
    };
    if (std::string word = Lower(words_[row]); !word.empty()) {
      std::replace(word.begin(), word.end(), '_', ' ');
      events.push_back(word);
    }
    for (const Flag& flag : flags_) {
      if (!has(flag.event) && CellText(flag.column, row) == flag.set)
        events.emplace_back(flag.event);
    }
    if (has("double fault"))
      events.erase(std::remove(events.begin(), events.end(), "fault"), events.end());
    return events;
  }

 private:
  struct Flag {
    vtkAbstractArray* column;
    const char* event;
    const char* set;
  };
  Cells words_;
  std::vector<Flag> flags_;
};

void MarkStarts(const Cells& cells, std::optional<bool> KnownPoint::*starts,
                std::vector<KnownPoint>& points) {
  for (Row at = 1; cells && at < Count(points); ++at) {
    const double last = cells.Number(points[at - 1].row);
    const double own = cells.Number(points[at].row);
    if (!std::isnan(last + own)) points[at].*starts = own != last;
  }
}

}  // namespace

Rows RowsOfMatch(vtkTable* table, const ColumnChoice& columns, std::string& match) {
  const Row size = CheckedRowCount(table);
  if (size == 0) throw InputError("there are no rows, so there is no match.");
  const CodedColumn matches = CodeColumn(ColumnFor(table, columns, "MatchColumn"));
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

TennisPoints ReadPoints(vtkTable* table, const ColumnChoice& columns, const Rows& rows,
                        ScoreOrder order, TennisPlayers& players, Warnings& warnings) {
  const auto cells = [&](const char* property) { return Cells(table, columns, property); };
  const Cells winners = cells("WinnerColumn");
  const Cells servers = cells("ServerColumn");
  const Cells phases = cells("PhaseColumn");
  const Cells score = cells("ScoreColumn");
  const Cells first = cells("FirstScoreColumn");
  const Cells second = cells("SecondScoreColumn");
  const EventReader events(table, columns);

  TennisPoints read;
  std::vector<std::optional<Call>> calls;
  Fault undecided;
  Fault unreadable;
  for (const Row row : rows) {
    TennisRow entry{row, Count(read.points), phases ? ParsePhase(phases[row], row) : Phase::Point,
                    false, events.Of(row)};
    const int server = players.Identify(servers[row], row);
    const int winner = players.Identify(winners[row], row);
    const std::string written =
        first[row].empty() ? score[row] : Concat(first[row], ':', second[row]);
    const bool isReplayed =
        entry.phase == Phase::Play && entry.events.size() == 1 &&
        (entry.events[0] == "fault" || entry.events[0] == "let" || entry.events[0] == "net fault");
    entry.decides =
        entry.phase != Phase::Pause && (winners ? winner != 0 : !written.empty() && !isReplayed);
    if (!entry.decides && !phases) {
      undecided.Add(row);
      continue;
    }
    read.rows.push_back(entry);
    if (!entry.decides) continue;
    read.points.push_back({row, winner, server});
    if (calls.emplace_back(ParseCall(written)) || written.empty()) continue;
    if (!winners)
      throw InputError(TableRow(row), ": ", Quoted(written), " is not a score, such as 30-15.");
    unreadable.Add(row);
  }
  if (read.points.empty())
    throw InputError(
        "no row gives a point's winner or a score. Check WinnerColumn and ScoreColumn.");
  undecided.Report(warnings, "row decides no point", "rows decide no point",
                   "Such rows are left out.");
  unreadable.Report(warnings, "score cannot be read", "scores cannot be read",
                    "The winners of the points are used.");
  for (TennisRow& entry : read.rows) entry.point = std::min(entry.point, Count(read.points) - 1);

  MarkStarts(cells("SetColumn"), &KnownPoint::startsSet, read.points);
  MarkStarts(cells("GameColumn"), &KnownPoint::startsGame, read.points);
  // The Match Charting Project's Pts has the server's score first.
  if (order == ScoreOrder::Automatic && score && Simplified(columns.at("ScoreColumn")) == "pts")
    order = ScoreOrder::Server;
  if (order == ScoreOrder::Server && !servers && !winners)
    throw InputError(
        "the server's score comes first, but no column gives the server. Set ServerColumn or "
        "ScoreOrder.");
  if (score || first) ApplyScores(calls, order, read.points);
  return read;
}

}  // namespace espalier
