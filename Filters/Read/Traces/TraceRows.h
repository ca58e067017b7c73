#pragma once

// What the parsers of traces share: exact times, and the table that they all give.

#include "NewColumns.h"
#include "ParsedTree.h"
#include "ReadOptions.h"

namespace espalier::trace {

/// So much of a file shows its format.
constexpr std::size_t PeekedTraceBytes = 1U << 16U;

/// Nanoseconds. They become seconds only at the end, so what nests in the file nests in the table.
using Ticks = std::int64_t;
constexpr Ticks Millisecond = 1'000'000;
constexpr Ticks Second = 1'000'000'000;
/// Either side of 0. It is 126 years, and the sum or difference of two such times still fits.
constexpr Ticks LongestTime = 4'000'000'000 * Second;
constexpr Ticks NoTime = INT64_MIN;

/// Throws UnplacedError.
[[noreturn]] void RefuseLongTime();

/// Throws UnplacedError past LongestTime.
Ticks CheckedTime(Ticks time);

/// A number of `unit`s, or NoTime if the text is no number. Throws UnplacedError past LongestTime.
Ticks ParseTicks(std::string_view number, Ticks unit);

struct Period {
  Ticks start = 0;
  Ticks end = 0;
};

/// Counts rows or events that share a fault.
struct Tally {
  std::int64_t count = 0;
  std::int64_t first = INT64_MAX;  ///< a line, or an offset

  void Add(std::int64_t place, std::int64_t more = 1) {
    count += more;
    first = std::min(first, place);
  }
};

/// Beginnings and ends that lack each other.
struct Unpaired {
  Tally beginnings;
  Tally ends;

  /// Gives the one warning, if there is cause. By default a place is a line.
  void Report(Warnings& warnings,
              const std::function<std::string(std::int64_t)>& placeOf = nullptr) const;
};

/// Sets the facts Nesting and Note, which IntervalsToIcicle and its figures read.
void Describe(Table& table, bool nests, const Names& notes);

/// For the formats that are read line by line.
struct TraceRows {
  Names names;
  std::vector<Period> periods;
  Rows lanes;  ///< places in `laneNames`, or empty
  Names laneNames;

  Row Size() const { return Count(periods); }
  /// The row is in the last lane, unless `lane` says which. Throws UnplacedError past a limit.
  Row Add(std::string_view name, Period period, Row lane = NoRow);
  /// A name that is taken gets a number.
  void AddLane(std::string_view name);
  /// Name, Start and End in seconds, and Lane if there are lanes.
  Table InSeconds() const;

 private:
  std::unordered_map<std::string, Row> copies_;
};

Column TextsColumn(const std::string& name, const Names& texts);

void SetSecondsUnits(Table& table, const Names& headers);

/// Adds Start and End in seconds from `origin`. Several threads call `periodAt(row)` at once.
template <class PeriodAt>
void AddSeconds(Table& table, Ticks origin, const PeriodAt& periodAt) {
  for (const auto side : {&Period::start, &Period::end}) {
    const auto secondsAt = [&](Row row) {
      return static_cast<double>(periodAt(row).*side - origin) / 1e9;
    };
    table.Append(
        NewNumberColumn(side == &Period::start ? "Start" : "End", table.RowCount(), secondsAt));
  }
  SetSecondsUnits(table, {"Start", "End"});
}

}  // namespace espalier::trace
