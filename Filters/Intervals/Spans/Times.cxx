#include "Times.h"

#include <array>
#include <cmath>

#include "Collectives.h"
#include "DateOrders.h"

namespace espalier {
namespace {

/// Names the cells of this rank's part of a column by their rows in the whole. Making one is
/// collective.
class CellNamer {
 public:
  CellNamer(const Communicator& ranks, const Column& column)
      : ranks_(ranks), column_(column), start_(ranks.FirstRow(column.Size())) {}

  std::string RowName(Row row) const { return TableRow(static_cast<Row>(start_ + row)); }
  std::string Name(Row row) const {
    return Concat(RowName(row), " of column ", Quoted(column_.Name()));
  }
  std::string Holds(Row row) const {
    return Concat(Name(row), " is ", Quoted(CellText(column_, row)));
  }

  [[noreturn]] void Refuse(Row row) const {
    const std::string text = CellText(column_, row);
    if (ParseTime(text, DateOrder::DayFirst) || ParseTime(text, DateOrder::MonthFirst)) {
      throw InputError(Holds(row), ", which does not have the day and the month in the order of ",
                       "the other dates. ", DateOrderRemedy);
    }
    throw InputError(Holds(row),
                     ", which is not a time. Write a number, M:SS, H:MM:SS, a length such as 1h "
                     "30m, or an ISO date such as 2024-03-01T14:30:00Z.");
  }

  /// What `say` says of the first of the ranks' rows that is not NoRow. Collective.
  std::optional<std::string> First(Row row, std::string (CellNamer::*say)(Row) const) const {
    return FirstOfRanks(ranks_, row == NoRow ? std::nullopt : std::optional((this->*say)(row)));
  }

 private:
  const Communicator& ranks_;
  Column column_;
  std::int64_t start_;
};

/// What one rank's cells show.
struct Seen {
  std::array<Row, 2> firstOfKind{NoRow, NoRow};  ///< of the times that are no dates, and the dates
  std::array<Row, 2> firstOfZone{NoRow, NoRow};
  Row firstBareMinutes = NoRow;  ///< such as 5m
  bool hasOtherLength = false;
  bool hasLongNumber = false;
  bool hasTwoParts = false;
  bool hasSureMinutes = false;
  bool hasHalfDays = false;
  bool hasZones = false;
  bool hasTimeOfDay = false;
};

void Note(Row& first, Row row) {
  if (first == NoRow) first = row;
}

void ReadNumberColumn(const Column& column, const CellNamer& cells, Times& times, Seen& seen) {
  times.values = ReadNumbers(column);
  for (Row row = 0; row < Count(times.values); ++row) {
    if (std::isinf(times.values[row])) cells.Refuse(row);
  }
  if (times.values.empty()) return;
  seen.firstOfKind[0] = 0;
  const bool isWhole = column.Type() == Storage::Int64 || column.Type() == Storage::UInt64;
  seen.hasLongNumber = isWhole && std::abs(times.values.front()) >= 0x1p53;
}

double ReadWritten(const WrittenTime& written, std::string_view text, Row row, bool hoursAndMinutes,
                   Seen& seen) {
  const bool isDate = written.kind == TimeKind::Date;
  Note(seen.firstOfKind.at(isDate), row);
  if (isDate) Note(seen.firstOfZone.at(written.zone.has_value()), row);
  const double seconds = written.time.InSeconds();
  seen.hasTimeOfDay |= isDate && written.Local().seconds % static_cast<int>(Day) != 0;
  seen.hasTwoParts |= written.hasTwoParts;
  seen.hasSureMinutes |= written.isLength ||
                         (written.hasTwoParts && (written.step.seconds == 0 || seconds > Day / 60));
  seen.hasZones |= written.zone.has_value();
  seen.hasHalfDays |= !isDate && !written.isLength && text.find_first_of("Mm") != text.npos;
  if (written.isLength && EndsWith(text, "m") &&
      ParseNumber(Trimmed(text.substr(0, text.size() - 1)))) {
    Note(seen.firstBareMinutes, row);
  } else {
    seen.hasOtherLength = true;
  }
  return seconds * (hoursAndMinutes && written.hasTwoParts ? 60 : 1);
}

void ReadTextColumn(const Column& column, const CellNamer& cells, const Rows* rows,
                    const TimeReading& reading, Times& times, Seen& seen) {
  const TextColumn texts(column);
  times.values.assign(rows ? Count(*rows) : texts.Size(), std::nan(""));
  for (Row at = 0; at < Count(times.values); ++at) {
    const Row row = rows ? (*rows)[at] : at;
    const std::string_view text = Trimmed(texts[row]);
    const bool isDigits = reading.digits != DigitForm::None;
    const auto number = isDigits ? std::nullopt : ParseNumber(text);
    if (number && std::isfinite(*number)) {
      times.values[at] = *number;
      Note(seen.firstOfKind[0], row);
      seen.hasLongNumber |= text.size() > 15 && std::abs(*number) >= 1e6;
      continue;
    }
    const auto written =
        isDigits ? ParseDigitTime(text, reading.digits) : ParseTime(text, reading.dates);
    if (!written && !IsOpenEnd(text)) cells.Refuse(row);
    if (!written) continue;
    times.values[at] = ReadWritten(*written, text, row, reading.hoursAndMinutes, seen);
    times.kind = std::max(times.kind, written->kind);
    if (written->kind != TimeKind::Date) continue;
    times.exact.resize(times.values.size());
    times.exact[at] = written->time;
  }
}

/// Returns false if some number has no exact reading.
bool ReadEveryDigit(const Column& column, Times& times) {
  const TextColumn texts(column);
  times.exact.resize(times.values.size());
  for (Row row = 0; row < texts.Size(); ++row) {
    const auto exact = ParseExactNumber(Trimmed(texts[row]));
    if (!exact && !std::isnan(times.values[row])) return false;
    times.exact[row] = exact.value_or(Time());
  }
  return true;
}

}  // namespace

bool IsOpenEnd(std::string_view text) {
  // Databases have dates of their own for none.
  return IsMissingMark(text) || text == "99991231" || StartsWith(text, "0000-00-00") ||
         (text.size() <= 12 && IsLetter(text[0]) &&
          IsOneOf(Simplified(text),
                  {"nat", "unknown", "ongoing", "running", "present", "current", "now", "open",
                   "pending", "inprogress", "incomplete", "tbd", "tba"}));
}

DigitSigns ReadDigitSigns(const Communicator& ranks, const Column& column) {
  DigitSigns own;
  for (Row row = 0; column && row < column.Size(); ++row) {
    if (!own.Add(Trimmed(CellText(column, row)))) break;
  }
  DigitSigns all;
  for (const DigitSigns& signs : AllGatherPlain(ranks, std::vector{own})) all.Add(signs);
  return all;
}

Times ReadTimes(const Communicator& ranks, const Column& column, Warnings& warnings,
                const Rows* rows, const TimeReading& reading) {
  if (!column) return {};
  const CellNamer cells(ranks, column);
  Times times{{}, TimeKind::Number, true};
  Seen seen;
  ranks.ThrowFirst([&] {
    if (column.IsNumeric() && !rows && reading.digits == DigitForm::None) {
      ReadNumberColumn(column, cells, times, seen);
    } else {
      ReadTextColumn(column, cells, rows, reading, times, seen);
    }
  });
  const auto& [firstOfKind, firstOfZone] = std::tie(seen.firstOfKind, seen.firstOfZone);
  times.kind = AllReduceMax(ranks, times.kind);
  if (times.kind == TimeKind::Number && !rows && OnAnyRank(ranks, seen.hasLongNumber))
    times.isExact = !OnAnyRank(ranks, !ReadEveryDigit(column, times));
  if (times.kind == TimeKind::Clock) {
    times.hasSureMinutes = OnAnyRank(ranks, seen.hasSureMinutes);
    times.mayBeHours = OnAnyRank(ranks, seen.hasTwoParts) && !times.hasSureMinutes;
    times.hasHalfDays = OnAnyRank(ranks, seen.hasHalfDays);
    const auto bare = cells.First(seen.firstBareMinutes, &CellNamer::Holds);
    if (bare && !OnAnyRank(ranks, seen.hasOtherLength)) {
      warnings.push_back(Concat(*bare, ", which is read as minutes. Write min to confirm that, or ",
                                "plain numbers and a TimeUnit for metres."));
    }
  }
  if (times.kind != TimeKind::Date) return times;
  times.isExact = true;
  times.exact.resize(times.values.size());
  times.hasZones = OnAnyRank(ranks, seen.hasZones);
  times.isDayAlone = !OnAnyRank(ranks, seen.hasTimeOfDay);
  if (const auto other = cells.First(firstOfKind[0], &CellNamer::Holds)) {
    throw InputError(*other, ", but ",
                     cells.First(firstOfKind[1], &CellNamer::RowName).value_or(""),
                     " is a date. Give every row a date, or none.");
  }
  const auto bare = cells.First(firstOfZone[0], &CellNamer::Name);
  if (bare && OnAnyRank(ranks, firstOfZone[1] != NoRow)) {
    warnings.push_back(
        Concat(*bare, " has no time zone, though others do. Such rows are taken as UTC."));
  }
  return times;
}

void RequireTimes(const Communicator& ranks, const Times& times, const Column& column,
                  const Rows* rows) {
  if (!column) return;
  const CellNamer cells(ranks, column);
  ranks.ThrowFirst([&] {
    for (Row at = 0; at < Count(times.values); ++at) {
      if (!std::isnan(times.values[at])) continue;
      throw InputError(cells.Name(rows ? (*rows)[at] : at),
                       " is blank. Give it a time, or leave the row out with FilterRows.");
    }
  });
}

}  // namespace espalier
