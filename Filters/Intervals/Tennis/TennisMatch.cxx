#include "TennisMatch.h"

#include <algorithm>
#include <cmath>

#include "Commentary.h"
#include "Fault.h"
#include "NewColumns.h"
#include "Progress.h"
#include "SportHints.h"
#include "TimeUnits.h"
#include "VideoLinks.h"

namespace espalier {
namespace {

void AddPauses(TennisTimes& timed, Gaps gaps, bool isUsual, Warnings& warnings) {
  std::vector<TennisInterval> filled = timed.intervals;
  if (gaps == Gaps::LeftOut) return;
  if (!FillGaps(filled)) {
    const auto isPause = [](const TennisInterval& own) { return own.phase == Phase::Pause; };
    if (gaps == Gaps::Pauses && std::none_of(filled.begin(), filled.end(), isPause)) {
      warnings.emplace_back(
          "there are no gaps to show as pauses. That needs a start and an end for each rally; with "
          "starts alone, turn on EstimatePlay.");
    }
  } else if (gaps == Gaps::Pauses || isUsual) {
    timed.intervals = std::move(filled);
  } else if (timed.note.empty()) {
    timed.note = "Set Gaps to Pauses in TennisMatch to see the time between the points.";
  }
}

void AddVideo(const TennisOptions& options, const TennisTimes& timed, Table& output,
              Warnings& warnings) {
  const double offset = ParseVideoOffset(options.videoOffset);
  if (Trimmed(options.video).empty()) return;
  const std::string links = VideoTemplate(options.video);
  if (timed.unit != Seconds) {
    warnings.emplace_back("the points have no times, so none links to the video. Set StartColumn.");
    return;
  }
  std::vector<double> moments;
  Fault early;
  for (const TennisInterval& interval : timed.intervals) {
    const double moment = std::floor(interval.start + offset);
    if (moment < 0 && interval.row != NoRow) early.Add(interval.row);
    moments.push_back(moment < 0 ? std::nan("") : moment);
  }
  early.Report({}, warnings, "row comes before the video starts",
               "rows come before the video starts", "Such rows have no link. Check VideoOffset.");
  output.Set(NewColumn(VideoTimeColumn, moments));
  output.facts.Set(LinkTemplateFact, links);
}

void WriteMatch(const Table& input, const ColumnChoice& named, const TennisOptions& options,
                Table& output, Warnings& warnings) {
  const Roles columns = ChooseTennisColumns(input, named);
  std::string id = options.match;
  Progress progress;
  progress.Next(0.8);
  const Rows rows = RowsOfMatch(input, columns, id);
  constexpr Row MostRows = 20'000;
  if (Count(rows) > MostRows)
    throw InputError(Grouped(Count(rows)), " rows are too many for one match. Set MatchColumn.");
  progress.Next(1);
  TennisPlayers players(input, rows.front(), id, options.players);
  TennisPoints read = ReadPoints(input, columns, rows, players, warnings);
  const JudgedMatch judged =
      JudgeMatch(read, options.rules, UnlikelySports(input, columns, rows.front()), players);
  warnings.insert(warnings.end(), judged.warnings.begin(), judged.warnings.end());
  KeepPoints(read, judged.known);
  const ScoredMatch& match = judged.scored;
  const bool isTennis = judged.sport == Sport::Tennis;
  TennisTimes timed = TimeRows(input, columns, read, options.estimate, warnings);
  AddPauses(timed, options.gaps, !isTennis || read.hasStrokes, warnings);
  const Commentary words(judged, players);

  using Interval = const TennisInterval&;
  const std::vector<TennisInterval>& intervals = timed.intervals;
  const auto numbers = [&](const char* name, const auto& of) {
    output.Set(NewNumberColumn(name, Count(intervals), [&](Row at) { return of(intervals[at]); }));
  };
  const auto texts = [&](const std::string& name, const auto& of) {
    output.Set(NewTextColumn(name, Count(intervals), [&](Row at) { return of(intervals[at]); }));
  };
  const auto endOfGame = [&](Interval i) { return words.Last(i.point, &ScoredPoint::endsGame); };
  numbers("Set", [&](Interval i) { return match.points[i.point].set; });
  numbers("Game", [&](Interval i) { return match.points[i.point].game; });
  numbers("Point", [](Interval i) { return i.point + 1; });
  texts("Phase", [](Interval i) {
    return i.phase == Phase::Point ? "point" : i.phase == Phase::Play ? "play" : "pause";
  });
  numbers("Winner", [&](Interval i) { return i.decides ? read.points[i.point].winner : 0; });
  numbers("Server", [&](Interval i) { return read.points[i.point].server; });
  texts("Score", [&](Interval i) { return words.Score(i); });
  numbers("Start", [](Interval i) { return i.start; });
  numbers("End", [](Interval i) { return i.end; });
  texts("Event", [&](Interval i) { return words.Events(i); });
  texts("Category", [&](Interval i) { return words.Category(i); });
  if (isTennis) {
    texts("GameCaption", [&](Interval i) { return PairText(match.points[endOfGame(i)].games); });
    texts("GameNote", [&](Interval i) { return words.ServerOfGame(i.point); });
    texts("GameEvent", [&](Interval i) { return words.IsBreak(endOfGame(i)) ? "break" : ""; });
    texts("GameCategory",
          [&](Interval i) { return words.WinnerOf(i.point, &ScoredPoint::endsGame); });
  }
  const std::string part = PartName(judged.sport);
  texts(part + "Caption", [&](Interval i) { return words.SetCaption(i.point); });
  texts(part + "Category",
        [&](Interval i) { return words.WinnerOf(i.point, &ScoredPoint::endsSet); });
  texts("AllCaption", [caption = words.MatchCaption()](Interval) { return caption; });
  texts("AllCategory", [&](Interval) { return words.WonBy(match.winner); });

  output.facts = input.facts;
  AddVideo(options, timed, output, warnings);
  Rows sources;
  for (Interval interval : intervals) sources.push_back(interval.row);
  AddRidingColumns(output, input, sources);
  columns.Record(output.facts);
  Record({{"Sport", SportName(judged.sport), options.rules.sport == Sport::Automatic}},
         output.facts);
  output.facts.Set(fact::TimeUnit, timed.unit);
  output.facts.Set(isTennis ? "GameKey" : "AllKey", words.Key());
  output.facts.Set(fact::Note, timed.note);
}

}  // namespace

Table TennisMatch(const Table& input, const ColumnChoice& named, const TennisOptions& options,
                  Context& context) {
  Table table;
  Within(InputName("Input", input), context.warnings,
         [&](Warnings& own) { WriteMatch(input, named, options, table, own); });
  return table;
}

Names MatchIds(const Table& input, const ColumnChoice& named) {
  try {
    return MatchesOf(input, ChooseTennisColumns(input, named)).names;
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace espalier
