#include "ShownIntervals.h"

#include <boost/algorithm/string/split.hpp>
#include <cereal/types/set.hpp>
#include <cmath>

#include "Collectives.h"
#include "IntervalColumns.h"
#include "SharedCodes.h"
#include "Threads.h"
#include "Unicode.h"

namespace espalier {
namespace {

Names Split(const std::string& text, char separator) {
  Names parts;
  if (!text.empty()) boost::split(parts, text, [separator](char c) { return c == separator; });
  for (auto& part : parts) part = Trimmed(part);
  return parts;
}

bool IsShownAlready(std::string_view name) {
  const Synonyms own = {"Level", "Start",  "End",          "Duration",
                        "Count", "Offset", "SelfDuration", "SubLane"};
  return IsStructureColumn(name) || IsOneOf(name, own) || EndsWith(name, " (input)") ||
         EndsWith(name, "Caption") || name == "GameNote" || name == "GameEvent" ||
         (EndsWith(name, "Category") && name != "Category");
}

bool NamesEvents(std::string_view name) {
  return Simplified(name) == "event" || Simplified(name) == "events";
}

void CheckRows(const ShownIntervals& shown) {
  const Rows& levels = shown.levels;
  for (Row row = 0; row < shown.tree.Size(); ++row) {
    const double duration = shown.duration[row];
    if (!(duration >= 0) || std::isinf(duration))
      throw InputError(TableRow(shown.SourceRow(row)), " has the Duration ",
                       Quoted(NumberText(duration)), ". It must be 0 or more.");
    const Row parent = shown.tree.parent[row];
    const bool fits = row == 0 ? levels[0] == 0
                      : parent > 0 && shown.IsInterval(parent)
                          ? levels[row] == levels[parent]
                          : levels[row] > levels[parent] && levels[row] < 1000;
    if (!fits) {
      throw InputError(TableRow(shown.SourceRow(row)),
                       " has a Level that does not follow its parent's.");
    }
  }
}

}  // namespace

bool IsReadForDrawing(std::string_view name) {
  const Synonyms read = {"Label", "ParentRow", "Level",        "Start",
                         "End",   "Duration",  "SelfDuration", "Category"};
  return NamesEvents(name) || IsOneOf(name, read);
}

ShownIntervals::ShownIntervals(const Table& input, Rows sourceRows, Communicator all)
    : ranks(std::move(all)),
      table(input),
      labels(RequireColumn(input, "Label")),
      levelNames(Split(input.facts.Text(fact::LevelNames), '\n')),
      unit(input.facts.Text(fact::TimeUnit)),
      details(input, IsShownAlready),
      sources(std::move(sourceRows)),
      ownEnd(CheckedRowCount(input)) {
  Concurrently([&] { levels = ReadRows(RequireColumn(input, "Level")); },
               [&] { start = ReadNumbers(RequireColumn(input, "Start")); },
               [&] { end = ReadNumbers(RequireColumn(input, "End")); },
               [&] { duration = ReadNumbers(RequireColumn(input, "Duration")); },
               [&] { categories = CodeColumn(input.Find("Category")); },
               [&] { tree = MakeHierarchy(ReadRows(RequireColumn(input, "ParentRow"))); });
  Row deepest = 0;
  for (Row row = 0; row < tree.Size(); ++row) {
    if (!IsInterval(row)) deepest = std::max(deepest, levels[row]);
    isNested = isNested || (row > 0 && IsInterval(row) && !tree.IsLeaf(row));
  }
  isNested = OnAnyRank(ranks, isNested);
  // In a summary, an interval may have come without those inside it.
  const bool isSummary = !sources.empty() && ranks.Size() == 1;
  if (isNested || (isSummary && input.Find("SelfDuration"))) {
    const std::vector<double> selves = ReadNumbers(RequireColumn(input, "SelfDuration"));
    for (Row row = 0; row < tree.Size(); ++row) {
      if (IsInterval(row) && (!isSummary || levels[row] > Count(levelNames)))
        duration[row] = selves[row];
    }
  }
  ranks.ThrowFirst([this] { CheckRows(*this); });
  for (deepest = AllReduceMax(ranks, deepest); Count(levelNames) < deepest;)
    levelNames.push_back(Concat("Level ", levelNames.size() + 1));
  for (const auto& name : input.Headers()) {
    if (events.Empty() && NamesEvents(name)) events = CodeColumn(input.Find(name));
  }
  for (const auto& cell : events.names) eventsOfCode.push_back(Split(cell, ','));
  const std::string written = input.facts.Text(fact::TimeKind);
  kind = written == "date" ? TimeKind::Date : written == "clock" ? TimeKind::Clock : kind;
}

Row ShownIntervals::RowOf(Row source) const {
  if (sources.empty()) return source;
  const auto found = std::lower_bound(sources.begin(), sources.end(), source);
  return found != sources.end() && *found == source ? static_cast<Row>(found - sources.begin())
                                                    : NoRow;
}

std::string ShownIntervals::LevelName(Row level) const {
  return level == 0 ? "All" : level <= Count(levelNames) ? levelNames[level - 1] : "";
}

std::string ShownIntervals::Attached(Row group, std::string_view what) const {
  const Column column = table.Find(Concat(LevelName(levels[group]), what));
  return column ? CellText(column, tree.end[group] - 1) : std::string();
}

std::string ShownIntervals::Path(Row group) const {
  std::string path;
  for (; group > 0; group = tree.parent[group]) path = Concat(labels[group], '/', path);
  return path;
}

Row ShownIntervals::FindGroup(std::string_view name) const {
  if (name.empty()) return 0;
  if (const auto id = ParseNumber(name)) {
    const Row size = AllReduceSum(ranks, ownEnd - ownFirst);
    return *id >= 0 && *id < size && *id == std::floor(*id) ? static_cast<Row>(*id) : NoRow;
  }
  std::optional<Row> byPath;
  std::set<Row> byLabel;
  Row found = NoRow;
  for (Row row = 1; row < ownEnd && !byPath; ++row) {
    if (levels[row] > Count(levelNames)) continue;
    const std::string_view label = labels[row];
    if (name.find(label) != std::string_view::npos &&
        (Path(row) == name || Path(row) == Concat(name, '/')))
      byPath = SourceRow(row);
    // One name at two levels of one branch means the upper.
    if (label != name || (found > 0 && tree.IsAtOrAbove(found, row))) continue;
    found = row;
    if (byLabel.size() < 2) byLabel.insert(SourceRow(row));
  }
  byLabel = AllReduce(ranks, byLabel, [](auto& all, auto& more) { all.merge(more); });
  return FirstOfRanks(ranks, byPath).value_or(byLabel.size() == 1 ? *byLabel.begin() : NoRow);
}

Row ShownIntervals::FindFocus(std::string_view name, Names& notices) const {
  if (const Row group = FindGroup(name); group != NoRow) return group;
  // The negative of a length, and a source row.
  std::pair<double, Row> longest{1, 0};
  for (Row row = ownFirst; row < ownEnd; ++row) {
    if (levels[row] > Count(levelNames) && labels[row] == name)
      longest = std::min(longest, {-std::abs(end[row] - start[row]), SourceRow(row)});
  }
  longest = AllReduceMin(ranks, longest);
  if (longest.second == 0)
    notices.push_back(
        Concat("Focus ", Quoted(name), " names no one group, nor any interval, so all are shown."));
  return longest.second;
}

const CodedColumn& ShownIntervals::IntervalNames() const {
  if (names_) return *names_;
  CodedColumn all = CodeColumn(table.Find("Label"));
  CodedColumn own{std::move(all.codes)};
  Rows codeOf(all.names.size(), NoRow);
  std::int64_t balance = 0;
  for (Row row = 0; row < tree.Size(); ++row) {
    Row& code = own.codes[row];
    if (IsOwn(row) && IsInterval(row)) balance += code == NoRow ? -3 : 1;
    // Whether the copies at the end are intervals is not known.
    if (code == NoRow || row >= ownEnd || !IsInterval(row)) {
      code = NoRow;
      continue;
    }
    if (codeOf[code] == NoRow) {
      codeOf[code] = Count(own.names);
      own.names.push_back(std::move(all.names[code]));
    }
    code = codeOf[code];
  }
  const bool areFew = AllReduceSum(ranks, balance) < 0;
  const bool hasCategories = OnAnyRank(ranks, !categories.names.empty());
  if (OnAnyRank(ranks, Count(own.names) > MostNames) || (areFew && hasCategories)) own = categories;
  ShareCodes(ranks, own);
  return names_.emplace(std::move(own));
}

std::string ShownIntervals::Note(bool isForFile) const {
  // Advice on a setting is for the user, and not for the reader of a file.
  const std::string note = table.facts.Text(fact::Note);
  return isForFile && StartsWith(note, "Set ") ? "" : note;
}

std::string ShownIntervals::MomentText(double time) const {
  // A clock has whole seconds, which tell nothing in a short run.
  if (kind == TimeKind::Clock && std::abs(end[0] - start[0]) < 600)
    return NumberText(std::round(time * 1e9) / 1e9);
  return TimeText(time, kind);
}

std::string ShownIntervals::Heading(Row row) const {
  const std::string_view name = labels[row].empty() ? categories[row] : labels[row];
  if (row > 0 && levels[row] <= Count(levelNames) && LevelName(levels[row]) != "Lane")
    return Concat(LevelName(levels[row]), ' ', name);
  return name.empty() ? "Interval" : std::string(name);
}

std::string ShownIntervals::Describe(Row row) const {
  Names lines{Heading(row)};
  if (std::string caption = Attached(row, "Caption"); !IsInterval(row) && !caption.empty())
    lines.push_back(std::move(caption));
  const double whole = ParseNumber(CellText(table.Find("Duration"), row)).value_or(duration[row]);
  lines.push_back(
      Concat(DurationText(whole), ", from ", MomentText(start[row]), " to ", MomentText(end[row])));
  if (DurationText(whole) != DurationText(duration[row]))
    lines.push_back("Self time: " + DurationText(duration[row]));
  for (auto& line : details.Of(row, {labels[row]})) lines.push_back(std::move(line));
  for (auto& line : lines) line = Printable(line);
  return Join(lines, "\n");
}

}  // namespace espalier
