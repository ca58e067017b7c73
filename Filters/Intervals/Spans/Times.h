#pragma once

#include <optional>

#include "Columns.h"
#include "Communicator.h"
#include "DigitTimes.h"
#include "InputError.h"
#include "Table.h"
#include "Time.h"

namespace espalier {

/// A column of numbers, clocks in seconds, or dates in seconds since 1970 in UTC.
struct Times {
  std::vector<double> values;  ///< NaN for a blank
  TimeKind kind = TimeKind::Number;
  bool given = false;           ///< there is such a column, though this rank may have no rows
  bool isExact = false;         ///< they are dates, or numbers with more digits than a double has
  std::vector<Time> exact;      ///< the values, if they are so
  bool hasSureMinutes = false;  ///< a length, or a clock of two parts that is no time of day
  bool mayBeHours = false;      ///< there are clocks of two parts, and none of those
  bool hasHalfDays = false;     ///< some clock says AM or PM
  bool hasZones = false;        ///< some date says its zone
  bool isDayAlone = false;      ///< every date is at midnight
};

/// How to read what the cells leave open.
struct TimeReading {
  bool hoursAndMinutes = false;  ///< a clock of two parts is H:MM
  DateOrder dates = DateOrder::Unknown;
  DigitForm digits = DigitForm::None;
};

/// True for a blank, and for a word such as "Unknown" or "ongoing" in the place of a time.
bool IsOpenEnd(std::string_view text);

/// Reads the given rows, or all if `rows` is null. No column gives no values. Throws InputError
/// at the first that is no time, and where dates and other times are mixed. Collective.
Times ReadTimes(const Communicator& ranks, const Column& column, Warnings& warnings,
                const Rows* rows = nullptr, const TimeReading& reading = {});

/// Of all the cells. Collective.
DigitSigns ReadDigitSigns(const Communicator& ranks, const Column& column);

/// Throws InputError at the first blank, which is named as `rows` says if that is not null.
/// Collective.
void RequireTimes(const Communicator& ranks, const Times& times, const Column& column,
                  const Rows* rows = nullptr);

/// The figure's note where there are starts alone.
constexpr std::string_view NextStartNote =
    "Each interval runs to the next start, so the last has no length.";

}  // namespace espalier
