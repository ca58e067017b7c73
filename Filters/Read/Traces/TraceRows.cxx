#include "TraceRows.h"

#include <cmath>

#include "ColumnUnits.h"

namespace espalier::trace {

void RefuseLongTime() {
  throw UnplacedError("a time passes the limit of ", Grouped(LongestTime / Second), " seconds.");
}

Ticks CheckedTime(Ticks time) {
  if (time > LongestTime || time < -LongestTime) RefuseLongTime();
  return time;
}

Ticks ParseTicks(std::string_view number, Ticks unit) {
  if (const auto exact = ParseExactNumber(number)) {
    if (std::abs(exact->seconds) > LongestTime / unit) RefuseLongTime();
    return CheckedTime(exact->seconds * unit + exact->nanoseconds * unit / Second);
  }
  const auto rounded = ParseNumber(number);
  if (!rounded) return NoTime;
  const double ticks = *rounded * static_cast<double>(unit);
  if (!(std::abs(ticks) <= static_cast<double>(LongestTime))) RefuseLongTime();
  return std::llround(ticks);
}

void Unpaired::Report(Warnings& warnings,
                      const std::function<std::string(std::int64_t)>& placeOf) const {
  const std::int64_t first = std::min(beginnings.first, ends.first);
  Names parts;
  if (beginnings.count > 0) {
    parts.push_back(Counted(beginnings.count, "beginning has no end, and runs to the last time",
                            "beginnings have no end, and run to the last time"));
  }
  if (ends.count > 0) {
    parts.push_back(Counted(ends.count, "end has no beginning, and is left out",
                            "ends have no beginning, and are left out"));
  }
  if (parts.empty()) return;
  warnings.push_back(Concat(Join(parts, "; "), ". The first is at ",
                            placeOf ? placeOf(first) : Concat("line ", first), "."));
}

void Describe(Table& table, bool nests, const Names& notes) {
  table.facts.Set("Nesting", nests ? "By Containment" : "None");
  if (!notes.empty()) table.facts.Set("Note", Join(notes, " "));
}

Row TraceRows::Add(std::string_view name, Period period, Row lane) {
  CheckTextSize(name.size());
  CheckedRows(Size() + 1);
  names.emplace_back(name);
  periods.push_back({CheckedTime(period.start), CheckedTime(period.end)});
  if (!laneNames.empty()) lanes.push_back(lane == NoRow ? Count(laneNames) - 1 : lane);
  return Size() - 1;
}

void TraceRows::AddLane(std::string_view name) {
  constexpr std::size_t LongestLane = 1000;
  if (name.size() > LongestLane)
    throw UnplacedError("the name of a lane passes the limit of ", Grouped(LongestLane), " bytes.");
  std::string unused(name);
  while (!copies_.try_emplace(unused, 1).second)
    unused = Concat(name, " (", ++copies_[std::string(name)], ')');
  laneNames.push_back(std::move(unused));
}

Table TraceRows::InSeconds() const {
  Table table;
  table.Append(TextsColumn("Name", names));
  AddSeconds(table, 0, [&](Row row) { return periods[row]; });
  if (laneNames.empty()) return table;
  table.Append(NewTextColumn("Lane", Size(),
                             [&](Row row) -> std::string_view { return laneNames[lanes[row]]; }));
  return table;
}

Column TextsColumn(const std::string& name, const Names& texts) {
  return NewTextColumn(name, Count(texts), [&](Row row) -> std::string_view { return texts[row]; });
}

void SetSecondsUnits(Table& table, const Names& headers) {
  SetUnits(headers, Names(headers.size(), std::string(Seconds)), table.facts);
}

}  // namespace espalier::trace
