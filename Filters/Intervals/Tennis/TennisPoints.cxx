#include "TennisPoints.h"

#include <algorithm>
#include <cmath>

#include "EventReader.h"
#include "Fault.h"

namespace espalier {
namespace {

bool IsPause(const std::string& cell) {
  const std::string word = Simplified(cell);
  return StartsWith(word, "paus") || word == "rest" || word == "changeover" ||
         EndsWith(word, "timeout") || EndsWith(word, "delay");
}

/// The winner by number or name, or as the server or the receiver.
int ParseWinner(const std::string& cell, int server, Row row, TennisPlayers& players) {
  const std::string word = Lower(cell);
  const bool ownName = word == Lower(players.Name(1)) || word == Lower(players.Name(2));
  const bool serves = word == "s" || word == "server";
  if (server == 0 || ownName ||
      !(serves || word == "r" || word == "receiver" || word == "returner"))
    return players.Identify(cell, row);
  return serves ? server : 3 - server;
}

Phase ParsePhase(const std::string& cell, Row row) {
  const std::string word = Simplified(cell);
  if (word == "point") return Phase::Point;
  if (word == "play" || word == "playing" || word == "rally") return Phase::Play;
  if (IsPause(cell) || word == "break") return Phase::Pause;
  throw InputError(TableRow(row), ": the phase is ", Quoted(cell), ". Write play, pause or point.");
}

/// A row is repeated if its number or its time, and all that it says of the play, are the last
/// row's.
Rows WithoutRepeats(const Table& table, const Roles& columns, const Rows& rows,
                    Warnings& warnings) {
  std::vector<RoleColumn> compared;
  for (const char* role :
       {"PointColumn", "StartColumn", "SetColumn", "GameColumn", "WinnerColumn", "ServerColumn",
        "PhaseColumn", "EventColumn", "ScoreColumn", "FirstScoreColumn", "SecondScoreColumn"})
    compared.emplace_back(table, columns, role);
  const RoleColumn numbers(table, columns, "PointColumn");
  const RoleColumn winners(table, columns, "WinnerColumn");
  const RoleColumn starts(table, columns, "StartColumn");
  Rows kept;
  Fault repeated;
  Fault disputed;
  for (const Row row : rows) {
    const auto isSame = [&](const RoleColumn& cells) { return cells[row] == cells[kept.back()]; };
    const bool isTimed =
        !starts[row].empty() && (columns.Has("ScoreColumn") || columns.Has("FirstScoreColumn"));
    if (!kept.empty() && (!numbers[row].empty() || isTimed) &&
        std::all_of(compared.begin(), compared.end(), isSame)) {
      repeated.Add(row);
    } else {
      if (!kept.empty() && !numbers[row].empty() && !columns.Has("PhaseColumn") &&
          std::all_of(compared.begin(), compared.begin() + 4, isSame) &&
          winners.Number(row) * winners.Number(kept.back()) == 2)
        disputed.Add(row);
      kept.push_back(row);
    }
  }
  // Then the column does not number the points.
  if (Count(kept) < Count(rows) / 2) return rows;
  repeated.Report({}, warnings, "point is listed twice", "points are listed twice",
                  "Each counts once.");
  disputed.Report({}, warnings, "point has the number of the one before it, but another winner",
                  "points have the number of the one before them, but another winner",
                  "Both count.");
  return kept;
}

/// The last of a rally's rows in which one of these columns has a value, or else its last row.
Row Telling(const Rows& strokes, const RoleColumn& best, const RoleColumn& next) {
  for (const RoleColumn* cells : {&best, &next}) {
    const auto found = std::find_if(strokes.rbegin(), strokes.rend(), [&](Row row) {
      return !(*cells)[row].empty() && (cells == &next || best[row] != "0");
    });
    if (found != strokes.rend()) return *found;
  }
  return strokes.back();
}

void MarkStarts(const RoleColumn& cells, std::optional<bool> KnownPoint::*starts,
                std::vector<KnownPoint>& points) {
  for (Row at = 1; cells && at < Count(points); ++at) {
    const double last = cells.Number(points[at - 1].row);
    const double own = cells.Number(points[at].row);
    if (!std::isnan(last + own)) points[at].*starts = own != last;
  }
}

}  // namespace

TennisPoints ReadPoints(const Table& table, const Roles& columns, const Rows& rows,
                        TennisPlayers& players, Warnings& warnings) {
  const auto cells = [&](const char* property) { return RoleColumn(table, columns, property); };
  const RoleColumn winners = cells("WinnerColumn");
  const RoleColumn servers = cells("ServerColumn");
  const RoleColumn phases = cells("PhaseColumn");
  const RoleColumn numbers = cells("PointColumn");
  const RoleColumn score = cells("ScoreColumn");
  const RoleColumn first = cells("FirstScoreColumn");
  const RoleColumn second = cells("SecondScoreColumn");
  const EventReader events(table, columns);

  const RoleColumn words = cells("EventColumn");
  const bool pausesAreEvents = !phases && std::any_of(rows.begin(), rows.end(),
                                                      [&](Row row) { return IsPause(words[row]); });
  TennisPoints read;
  read.hasServers = static_cast<bool>(servers);
  read.hasScores = score || first;
  // The Match Charting Project's Pts has the server's score first.
  read.isServerFirst = score && Simplified(columns["ScoreColumn"]) == "pts";
  std::vector<Rows> rallies;
  if (!phases && !pausesAreEvents) rallies = GatherStrokes(table, columns, rows);
  read.hasStrokes = !rallies.empty();
  if (!read.hasStrokes) {
    for (const Row row : WithoutRepeats(table, columns, rows, warnings)) rallies.push_back({row});
  }
  Names named;
  for (const Row row : rows) named.push_back(winners[row]);
  players.LearnIds(named);
  read.hasWinners = static_cast<bool>(winners);
  Fault undecided;
  Fault unreadable;
  for (const Rows& strokes : rallies) {
    const Row row = Telling(strokes, winners, first ? first : score);
    TennisRow entry{row,   Count(read.points), phases ? ParsePhase(phases[row], row) : Phase::Point,
                    false, events.Of(row),     strokes};
    if (pausesAreEvents) entry.phase = IsPause(words[row]) ? Phase::Pause : Phase::Play;
    if (pausesAreEvents && Simplified(words[row]) == "pause") entry.events.clear();
    const int server = players.IdentifyServer(servers[row], row);
    const int winner = ParseWinner(winners[row], server, row, players);
    const std::string written =
        first[row].empty() ? score[row] : Concat(first[row], ':', second[row]);
    // Where a rally's winner was not noted, the score may tell.
    const bool isScored = !written.empty() && (!winners || read.hasStrokes);
    const bool isReplayed =
        entry.phase == Phase::Play && entry.events.size() == 1 &&
        (entry.events[0] == "fault" || entry.events[0] == "let" || entry.events[0] == "net fault");
    entry.decides = entry.phase != Phase::Pause && (winner != 0 || (isScored && !isReplayed));
    if (!entry.decides && entry.phase == Phase::Point && !phases) {
      // The Slams' files open each match with the rows 0X and 0Y.
      if (!read.points.empty() || !StartsWith(numbers[row], "0")) undecided.Add(row);
      continue;
    }
    read.rows.push_back(entry);
    if (!entry.decides) continue;
    read.points.push_back({row, winner, server});
    if ((read.points.back().written = ParseCall(written)) || written.empty()) continue;
    if (!winners)
      throw InputError(TableRow(row), ": ", Quoted(written), " is not a score, such as 30-15.");
    unreadable.Add(row);
  }
  if (read.points.empty())
    throw InputError(
        "no row gives a point's winner or a score. Check WinnerColumn and ScoreColumn.");
  if (undecided.count > std::max(2, Count(rallies) / 5)) {
    throw InputError(
        Counted(undecided.count, "row"), " decide no point, first at ", TableRow(undecided.first),
        ". Write winners as 1 and 2 or as names, and if these rows are pauses, set PhaseColumn.");
  }
  undecided.Report({}, warnings, "row decides no point", "rows decide no point",
                   "Such rows are left out. If they are pauses, set PhaseColumn.");
  for (const char* property : {"SetColumn", "GameColumn", "PointColumn"}) {
    if (!(cells(property).Number(read.rows.front().row) > 1)) continue;
    warnings.push_back(
        Concat("the match starts part-way, at ", TableRow(read.rows.front().row),
               ". Sets, games and scores count from there, so they are not the match's own."));
    break;
  }
  unreadable.Report({}, warnings, "score cannot be read", "scores cannot be read",
                    "The winners of the points are used.");
  for (TennisRow& entry : read.rows) entry.point = std::min(entry.point, Count(read.points) - 1);

  MarkStarts(cells("SetColumn"), &KnownPoint::startsSet, read.points);
  MarkStarts(cells("GameColumn"), &KnownPoint::startsGame, read.points);
  return read;
}

void KeepPoints(TennisPoints& read, std::vector<KnownPoint> kept) {
  std::vector<TennisRow> rows;
  Row next = 0;
  for (TennisRow& entry : read.rows) {
    const bool isKept = next < Count(kept) && kept[next].row == entry.row;
    if (entry.decides && !isKept) continue;
    entry.point = std::min(next, Count(kept) - 1);
    next += entry.decides;
    rows.push_back(std::move(entry));
  }
  read.rows = std::move(rows);
  read.points = std::move(kept);
}

}  // namespace espalier
