#include "Time.h"

#include <boost/date_time/gregorian/gregorian_types.hpp>
#include <charconv>
#include <cmath>
#include "TimeCursor.h"

namespace espalier {
namespace {

using boost::gregorian::date;

std::string TwoDigits(std::int64_t number) {
  return Concat(number < 10 ? "0" : "", number);
}

std::string ClockText(double seconds, bool withHours) {
  const auto whole = static_cast<std::int64_t>(std::min(std::round(std::abs(seconds)), 1e18));
  const std::string front =
      withHours ? Concat(whole / 3600, ':', TwoDigits(whole / 60 % 60)) : Concat(whole / 60);
  return Concat(seconds < 0 ? "-" : "", front, ':', TwoDigits(whole % 60));
}

}  // namespace

Time Time::operator+(const Time& other) const {
  const std::int32_t sum = nanoseconds + other.nanoseconds;
  return {seconds + other.seconds + sum / Billion, sum % Billion};
}

Time Time::operator-(const Time& other) const {
  return *this + Time{-other.seconds - 1, Billion - other.nanoseconds};
}

double Time::InSeconds() const {
  // Where the nanoseconds fit a double, one division rounds as reading the decimal would.
  if (std::abs(seconds) < 9'000'000)
    return static_cast<double>(seconds * Billion + nanoseconds) / Billion;
  return static_cast<double>(seconds) + static_cast<double>(nanoseconds) / Billion;
}

std::optional<WrittenTime> ParseTime(std::string_view text, DateOrder order) {
  const TimeCursor in{Trimmed(text)};
  if (in.AtEnd()) return std::nullopt;
  // Most dates start with four digits and a dash.
  const bool isDateFirst = in.rest.size() > 4 && in.rest[4] == '-';
  std::optional<WrittenTime> written = isDateFirst ? ReadDate(in, order) : std::nullopt;
  if (!written) written = ReadClock(in);
  if (!written && !isDateFirst) written = ReadDate(in, order);
  if (!written) written = ReadTimeOfDay(in);
  return written ? written : ReadLength(in);
}

std::optional<Time> ParseExactNumber(std::string_view text) {
  TimeCursor in{text};
  const bool negative = in.Skip("-");
  const std::string_view digits = in.rest.substr(0, in.DigitCount());
  WrittenTime number;
  // Half of the range leaves room for differences.
  if (std::from_chars(digits.data(), digits.data() + digits.size(), number.time.seconds).ec !=
          std::errc() ||
      number.time.seconds > INT64_MAX / 2)
    return std::nullopt;
  in.rest.remove_prefix(digits.size());
  if (StartsWith(in.rest, ".")) in.AddFraction(number);
  if (!in.AtEnd()) return std::nullopt;
  return negative ? Time{} - number.time : number.time;
}

std::string DurationText(double duration, std::string_view unit) {
  if (unit == Seconds && duration >= 4 * Day) return Rounded(duration / Day) + " days";
  if (unit == Seconds && duration >= 3599.5) return ClockText(duration, true) + " h";
  if (unit == Seconds && duration >= 60) return ClockText(duration, false) + " min";
  if (unit == Seconds && duration > 0 && duration < 0.9995) {
    if (duration >= 0.9995e-3) return Rounded(duration * 1e3) + " ms";
    return duration >= 0.9995e-6 ? Rounded(duration * 1e6) + " µs"
                                 : Rounded(duration * 1e9) + " ns";
  }
  return Concat(Rounded(duration), unit.empty() ? "" : " ", unit);
}

std::string TimeText(double time, TimeKind kind) {
  if (kind == TimeKind::Number || !(std::abs(time) < 1e15)) return NumberText(time);
  if (kind == TimeKind::Clock) return ClockText(time, true);
  const double days = std::floor(std::round(time) / Day);
  const double eras = std::floor(days / EraDays);
  const date when =
      date(1970, 1, 1) + boost::gregorian::date_duration(static_cast<long>(days - eras * EraDays));
  const std::int64_t year = when.year() + 400 * static_cast<std::int64_t>(eras);
  const std::string clock = ClockText(std::round(time) - days * Day, true);
  return Concat(year < 0 ? "-" : "", TwoDigits(std::abs(year) / 100),
                TwoDigits(std::abs(year) % 100), '-', TwoDigits(when.month()), '-',
                TwoDigits(when.day()), clock.size() < 8 ? " 0" : " ", clock, " UTC");
}

}  // namespace espalier
