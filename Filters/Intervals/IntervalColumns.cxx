#include "IntervalColumns.h"

#include <algorithm>
#include <array>
#include <set>

#include "InputError.h"

namespace espalier {
namespace {

constexpr std::array SideBySideLevels = {"subject", "participant", "patient",
                                         "thread",  "rank",        "borehole"};

Names GuessLevels(const Names& headers, bool isLog) {
  const bool geological = std::any_of(headers.begin(), headers.end(), [](const auto& header) {
    return IsOneOf(Simplified(header), {"eon", "era"});
  });
  Names levels;
  for (const auto& header : headers) {
    const std::string name = Simplified(header);
    const bool numbered = StartsWith(name, "level") && name.size() == 6 && IsDigit(name.back());
    if (numbered || IsOneOf(name, SideBySideLevels) ||
        IsOneOf(name, {"group", "run", "job", "epoch", "iter", "day", "night", "session", "trial",
                       "cycle", "step", "timestep", "iteration", "set", "game", "period"}) ||
        (geological && IsOneOf(name, {"eon", "era", "superepoch", "age", "stage"}))) {
      levels.push_back(header);
    }
  }
  // In a log of events, each runs to the next of its own case.
  const auto cases = std::find_if(headers.begin(), headers.end(), HasOwnClocks);
  if (isLog && cases != headers.end() && std::none_of(levels.begin(), levels.end(), HasOwnClocks))
    levels.insert(levels.begin(), *cases);
  return levels;
}

/// Names or ids that several rows share, in a table of starts alone, may be cases that run
/// side by side. With no categories, such names are likelier to be those.
void DoubtOneClock(Roles& columns, const Evidence& evidence) {
  for (const std::string& header : FirstHeaders(columns.Free())) {
    const Names words = HeaderWords(header);
    const bool isId =
        !words.empty() && IsOneOf(words.back(), {"id", "key", "uuid", "number", "no", "nr"});
    if (!isId && !columns.Has("CategoryColumn")) continue;
    const Names& cells = evidence.Cells(header);
    const std::set distinct(cells.begin(), cells.end());
    if (distinct.size() < 2 || 3 * distinct.size() > 2 * cells.size()) continue;
    if (!isId) {
      const Names& categories = evidence.Cells(columns["CategoryColumn"]);
      std::set<std::pair<std::string, std::string>> pairs;
      for (Row row = 0; row < Count(cells); ++row) pairs.emplace(cells[row], categories[row]);
      const bool tellsCategory =
          pairs.size() == std::set(categories.begin(), categories.end()).size();
      // A case seldom goes through one step twice.
      if (distinct.count("") > 0 || tellsCategory || 4 * pairs.size() < 3 * cells.size()) continue;
    }
    columns.Doubt(
        "all rows are on one clock, but ", Quoted(header),
        " may name cases that run side by side. ",
        "Set LevelColumns to it and Clocks to One Per Top Group, or LevelColumns to (none).");
    return;
  }
}

/// The headers that name what runs side by side, the finest first.
Names LaneHeaders(const Names& headers) {
  Names lanes;
  for (const Synonyms words : {Synonyms{"lane", "tier"},
                               {"thread", "threadid", "threadname", "tid", "stream", "streamid"},
                               {"worker", "workerid", "executor", "core", "cpu", "cpuid", "gpu"},
                               {"rank", "mpirank", "pid", "processid"},
                               {"host", "hostname", "machine", "node", "nodename"},
                               {"resource", "service", "servicename", "speaker", "assignee"}}) {
    std::copy_if(headers.begin(), headers.end(), std::back_inserter(lanes),
                 [&](const std::string& header) { return IsOneOf(Simplified(header), words); });
  }
  return lanes;
}

/// Takes a level that runs side by side, or else a free column of names or whole numbers. Returns
/// the next best.
std::string GuessLanes(Roles& columns, const Evidence& evidence, const Names& levels) {
  Names lanes;
  std::copy_if(levels.rbegin(), levels.rend(), std::back_inserter(lanes), HasOwnClocks);
  // A thread of one rank is not that of another, so the top groups must stay the lanes.
  if (!levels.empty() && HasOwnClocks(levels.front())) lanes = {levels.front()};
  for (const std::string& header : LaneHeaders(columns.Free())) {
    const Names& cells = evidence.Cells(header);
    const bool isMeasure = std::any_of(cells.begin(), cells.end(), [](const std::string& cell) {
      const std::optional<double> number = ParseNumber(cell);
      return number ? *number != std::floor(*number) : EndsWith(cell, "%");
    });
    if (!isMeasure && std::set(cells.begin(), cells.end()).size() > 1) lanes.push_back(header);
  }
  lanes.resize(2);
  columns.Take("LaneColumn", lanes[0]);
  return lanes[1];
}

}  // namespace

IntervalRoles ChooseIntervalColumns(const Evidence& evidence, ColumnChoice given, Names levels,
                                    bool isRun) {
  const Names& headers = evidence.Headers();
  // What TennisMatch wrote comes before any column that rides along with it.
  const bool tennis = HasAll(headers, {"Set", "Game", "Point", "Phase", "Score", "Start", "End"});

  if (tennis) {
    for (const std::string name : {"Start", "End", "Category"}) {
      const bool replaced = name == "End" && !IsAutomatic(given["DurationColumn"]);
      std::string& value = given[name + "Column"];
      if (IsAutomatic(value) && HasAll(headers, {name}) && !replaced) value = name;
    }
    if (IsAutomatic(given["LabelColumn"])) given["LabelColumn"] = "Score";
    // In the other sports both columns have one number, and only the sport's own word a caption.
    const bool isOneLevel = HasAll(headers, {"SetCaption"}) != HasAll(headers, {"GameCaption"});
    if (levels.empty() && isOneLevel) levels = {HasAll(headers, {"SetCaption"}) ? "Set" : "Game"};
    if (levels.empty()) levels = {"Set", "Game"};
  }
  // The reader of a run has made these from whatever other times the file has.
  if (isRun && HasAll(headers, {"Start", "End"}) && IsAutomatic(given["StartColumn"]) &&
      IsAutomatic(given["EndColumn"]) && IsAutomatic(given["DurationColumn"])) {
    given["StartColumn"] = "Start";
    given["EndColumn"] = "End";
    given["DurationColumn"] = NoColumnEntry;
  }
  Roles columns(headers, given);
  const bool guessLevels = levels.empty();
  if (levels == Names{std::string(NoColumnEntry)}) levels.clear();
  for (auto& level : levels)
    level = columns.Obey("LevelColumns", ResolveColumn(headers, "LevelColumns", level));
  const SpanClues clues = GuessSpan(columns, evidence);
  if (!columns.Has("DurationColumn")) columns.Guess("StartColumn", {{"epoch", "epochnumber"}});
  const bool isLog =
      columns.Has("StartColumn") && !columns.Has("EndColumn") && !columns.Has("DurationColumn");
  if (isRun) columns.Guess("LaneColumn", {{"lane"}});
  if (guessLevels) {
    levels = GuessLevels(columns.Free(), isLog);
    // The other columns of a run are its own fields, such as the Group of a user.
    if (isRun) levels = IsOneOf("Job", levels) ? Names{"Job"} : Names();
    if (columns.Has("LaneColumn")) levels.insert(levels.begin(), columns["LaneColumn"]);
    for (const auto& level : levels) columns.Take("LevelColumns", level);
  }
  columns.Guess("CategoryColumn", {{"category"},
                                   {"phase"},
                                   {"state", "stage", "sleepstage"},
                                   {"activity", "type", "kind", "trialtype", "lithology"},
                                   {"behavior", "behaviour"},
                                   {"status"},
                                   {"conceptname", "activityname", "eventtype"}});
  columns.Guess("LabelColumn", {{"label"},
                                {"name"},
                                {"task"},
                                {"taskname"},
                                {"jobname"},
                                {"spanname"},
                                {"operationname"},
                                {"operation"},
                                {"function"}});
  if (guessLevels && isLog && levels.empty()) DoubtOneClock(columns, evidence);
  const bool guessesLanes = columns.IsOpen("LaneColumn") && !tennis && !isRun;
  const std::string rival = guessesLanes ? GuessLanes(columns, evidence, levels) : "";
  return {columns, levels, clues, rival};
}

bool HasOwnClocks(std::string_view level) {
  std::string name = Simplified(level);
  // XES calls the id of a case "case:concept:name".
  for (const std::string_view ending : {"id", "number", "no", "nr", "name", "concept", "key"}) {
    if (EndsWith(name, ending)) name.resize(name.size() - ending.size());
  }
  return IsOneOf(name, SideBySideLevels) ||
         IsOneOf(name, {"case", "trace", "individual", "animal"});
}

}  // namespace espalier
