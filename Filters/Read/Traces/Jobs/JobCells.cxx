#include "JobCells.h"

#include "TypedColumns.h"

namespace espalier::trace {
namespace {

/// It has no zone, as the log has none.
std::string DateText(Ticks time, bool hasMilliseconds) {
  const Ticks rest = (time % Second + Second) % Second;
  const Ticks seconds = (time - rest) / Second;
  const std::string text = TimeText(static_cast<double>(seconds), TimeKind::Date).substr(0, 19);
  return hasMilliseconds ? Concat(text, '.', Concat(1000 + rest / Millisecond).substr(1)) : text;
}

}  // namespace

JobField::JobField(const RawTable& cells, Synonyms headers) : cells_(cells) {
  for (const std::string_view header : headers) {
    const auto found = std::find(cells.headers.begin(), cells.headers.end(), header);
    if (column_ == NoRow && found != cells.headers.end())
      column_ = static_cast<Row>(found - cells.headers.begin());
  }
}

std::string_view JobField::operator[](Row row) const {
  return *this ? cells_[cells_.columns[column_][row]] : "";
}

Ticks JobField::TimeAt(Row row, Ticks unit, bool isDate) const {
  const std::string_view text = (*this)[row];
  if (IsMissingMark(text) || IsOneOf(Lower(text), {"-", "unknown", "none", "invalid"}))
    return NoTime;
  try {
    Ticks time = ParseTicks(text, unit);
    const auto written = time == NoTime ? ParseTime(text) : std::nullopt;
    if (written && (written->kind == TimeKind::Date) == isDate) {
      if (std::abs(written->time.seconds) > LongestTime / Second) RefuseLongTime();
      time = written->time.seconds * Second + written->time.nanoseconds;
    }
    if (isDate && time == 0) return NoTime;
    // A spreadsheet's count of days would be a date in 1970.
    if (time >= (isDate ? 100'000'000 * Second : 0)) return time;
    throw UnplacedError("expected ",
                        isDate ? "a date such as 2024-06-30T14:30:05" : "a length of time",
                        ", but found ", Quoted(text), ".");
  } catch (const UnplacedError& error) {
    throw InputError("line ", cells_.lines[row], ", column ", Quoted(cells_.headers[column_]), ": ",
                     error.what());
  }
}

void EndTheUnfinished(std::vector<Period>& periods, const RawTable& cells, Unpaired& unpaired) {
  Ticks last = NoTime;
  for (const Period& period : periods) last = std::max({last, period.start, period.end});
  for (Row row = 0; row < Count(periods); ++row) {
    Period& period = periods[row];
    if (period.start == NoTime || period.end != NoTime) continue;
    period.end = last;
    unpaired.beginnings.Add(cells.lines[row]);
  }
}

Table JobTable(const TraceRows& rows, bool hasDates) {
  if (!hasDates) return rows.InSeconds();
  const bool isFine = std::any_of(rows.periods.begin(), rows.periods.end(), [](const Period& own) {
    return own.start % Second != 0 || own.end % Second != 0;
  });
  Table table;
  table.Append(TextsColumn("Name", rows.names));
  for (const auto side : {&Period::start, &Period::end}) {
    table.Append(NewTextColumn(side == &Period::start ? "Start" : "End", rows.Size(),
                               [&](Row row) { return DateText(rows.periods[row].*side, isFine); }));
  }
  return table;
}

void AddJobFields(Table& table, const RawTable& cells, const Rows& kept, Synonyms replaced,
                  const ReadOptions& options, Warnings& warnings) {
  ColumnTypes types = options.types;
  if (types.decimalMark == 0) types.decimalMark = '.';
  // As a number, the step 12.0 would be its job.
  for (const char* id : {"JobID", "JobIDRaw", "hash"}) {
    if (IsOneOf(id, cells.headers)) types.textColumns.emplace_back(id);
  }
  Table own = TypedColumns(cells, types, warnings);
  for (const std::string_view header : replaced) own.Remove(header);
  AddRidingColumns(table, own, kept);
}

}  // namespace espalier::trace
