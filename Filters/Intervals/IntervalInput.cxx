#include "IntervalInput.h"

#include "Collectives.h"
#include "GatherRows.h"
#include "SharedCodes.h"
#include "Spans.h"
#include "ThreadShare.h"

namespace espalier {
namespace {

/// True if the least start is no more than the number of rows.
bool CountsRows(const Communicator& ranks, const std::vector<double>& start) {
  const Row size = AllReduceSum(ranks, Count(start));
  return OnAnyRank(
      ranks, std::any_of(start.begin(), start.end(), [size](double time) { return time <= size; }));
}

/// Settles what rows with no end and no duration are, and what the figure says of it.
void ChooseMode(IntervalInput& input, const Spans& spans, bool isUnitTold, Warnings& warnings) {
  const Times& start = spans.start;
  const std::string passed = input.table.facts.Text(fact::TimeUnit);
  if (!passed.empty() && !isUnitTold) input.unit = passed;
  if (passed == Seconds) input.kind = std::max(input.kind, TimeKind::Clock);
  input.note = input.table.facts.Text(fact::Note);
  if (spans.end.given || spans.duration.given) return;
  if (input.options.epochLength > 0) {
    if (input.unit.empty()) input.unit = Seconds;
  } else if (!start.given) {
    input.options.epochLength = 1;
    if (!isUnitTold) input.unit = "rows";
    warnings.push_back(
        Concat("no column looks like a time, so each row counts 1. Set EpochLength, or set "
               "StartColumn or DurationColumn to one of ",
               QuotedList(input.table.Headers()), "."));
  } else if (StartsWith(Simplified(input.chosen.columns["StartColumn"]), "epoch") &&
             CountsRows(input.rows.ranks, start.values)) {
    input.options.epochLength = 1;
    if (!isUnitTold) input.unit = "epochs";
  } else {
    input.note = NextStartNote;
    return;
  }
  if (!input.chosen.columns.In(input.table, "CategoryColumn"))
    input.note =
        "Set CategoryColumn in IntervalsToIcicle to colour the epochs and merge equal neighbours.";
}

/// Follows what the reader of a trace has said, and the lanes.
void ChooseNesting(IntervalInput& input, const Spans& spans) {
  TimelineOptions& options = input.options;
  const std::string told = input.table.facts.Text(fact::Nesting);
  input.isNestingGuessed = options.nesting == Nesting::Automatic;
  if (options.nesting == Nesting::ByContainment &&
      !(spans.start.given && (spans.end.given || spans.duration.given))) {
    throw InputError(
        "Nesting is By Containment, which needs starts, and ends or durations. Set StartColumn, "
        "and EndColumn or DurationColumn.");
  }
  if (options.nesting == Nesting::Automatic && !told.empty())
    options.nesting = told == "None" ? Nesting::None : Nesting::ByContainment;
  // Gaps and overlaps are what a run, or lanes on one clock, are expected to have.
  const Names& levels = input.chosen.levels;
  const std::string lanes = input.chosen.columns["LaneColumn"];
  if (!told.empty() || (!lanes.empty() && (levels.empty() || lanes != levels.front())))
    options.reportsGaps = false;
}

/// A row with no start is left out, so it must not make a group.
void UngroupUnstarted(TimedRows& rows) {
  for (Row row = 0; row < Count(rows.start); ++row) {
    if (!std::isnan(rows.start[row])) continue;
    for (CodedColumn& level : rows.levels) level.codes[row] = NoRow;
  }
}

}  // namespace

IntervalInput ReadIntervals(const Communicator& ranks, const Table& table, IntervalRoles chosen,
                            const TimelineOptions& options, const std::string& unit,
                            Warnings& warnings) {
  IntervalInput input{table, std::move(chosen), {}, options};
  TimedRows& rows = input.rows;
  rows.ranks = ranks;
  RequireSameColumns(ranks, table);
  rows.size = CheckedRowCount(table);
  if (ranks.CheckedRowStarts(rows.size).back() == 0)
    throw InputError("there are no rows, so there are no intervals.");
  std::vector<Column> coded;
  for (const auto& level : input.chosen.levels) coded.push_back(RequireColumn(table, level));
  const Roles& roles = input.chosen.columns;
  const Names& levels = input.chosen.levels;
  const auto laneLevel = std::find(levels.begin(), levels.end(), roles["LaneColumn"]);
  coded.push_back(roles.In(table, "CategoryColumn"));
  coded.push_back(laneLevel == levels.end() ? roles.In(table, "LaneColumn") : Column());
  rows.levels.resize(coded.size());
  input.chosen.columns.ReportDoubts(warnings);
  const SpanOptions told{options.hoursAndMinutes, unit};
  Spans spans;
  SideBySide(
      ranks,
      [&] {
        ForEachTask(Count(coded), [&](Row at) { rows.levels[at] = CodeColumn(coded[at]); });
        rows.name = CodeColumn(roles.In(table, "LabelColumn"));
      },
      [&] { spans = ReadSpans(ranks, table, input.chosen.columns, told, warnings); });
  for (Row at = 0; at < Count(coded); ++at) {
    ShareCodes(ranks, rows.levels[at]);
    if (coded[at] && !coded[at].IsNumeric())
      WarnOfLikeNames(rows.levels[at].names, "column " + Quoted(coded[at].Name()), warnings);
  }
  for (CodedColumn* last : {&rows.lane, &rows.category}) {
    *last = std::move(rows.levels.back());
    rows.levels.pop_back();
  }
  if (laneLevel != levels.end()) rows.lane = rows.levels[laneLevel - levels.begin()];
  const bool hasManyNames = OnAnyRank(ranks, Count(rows.name.names) > MostNames);
  if (hasManyNames) rows.name = {};
  ShareCodes(ranks, rows.name);
  const CodedColumn none;
  SettleSpans(ranks, table, input.chosen, told, rows.levels.empty() ? none : rows.levels.front(),
              spans, warnings);
  input.unit = spans.unit;
  input.kind = spans.Kind();
  input.hasZones = spans.start.hasZones;
  input.decisions = spans.decisions;
  if (hasManyNames)
    input.decisions.push_back({"Totals", "by category, as there are over a million labels"});
  if (options.clocks == Clocks::Automatic && !levels.empty() && spans.start.given &&
      (HasOwnClocks(levels.front()) || laneLevel == levels.begin()))
    input.options.clocks = Clocks::OnePerTopGroup;
  ChooseNesting(input, spans);
  ChooseMode(input, spans, !unit.empty(), warnings);
  rows.origin = spans.origin;
  rows.isDurationExact = spans.isDurationExact;
  rows.start = std::move(spans.start.values);
  rows.end = std::move(spans.end.values);
  rows.duration = std::move(spans.duration.values);
  UngroupUnstarted(rows);
  return input;
}

}  // namespace espalier
