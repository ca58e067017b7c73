#include "ClockAxis.h"

#include <cmath>

#include "Markup.h"
#include "Text.h"
#include "Ticks.h"
#include "TimeUnits.h"

namespace espalier {
namespace {

using Marking = ClockAxis::Marking;

constexpr double Hour = 3600;
constexpr double Month = 30.44 * Day;

/// A step that people count time in, up to two weeks.
double ClockStep(double least) {
  if (least <= 10) return RoundStep(least);
  for (const double step : {15.0, 30.0, 60.0, 120.0, 300.0, 600.0, 900.0, 1800.0, Hour, 2 * Hour,
                            3 * Hour, 6 * Hour, 12 * Hour, Day, 2 * Day, 7 * Day}) {
    if (step >= least) return step;
  }
  return 14 * Day;
}

/// Calls `add(value)` for each multiple of `step` in a range, whichever way it runs.
template <class Add>
void ForEachMultiple(double from, double to, double step, const Add& add) {
  constexpr double MostTicks = 200;
  const double first = std::ceil(std::min(from, to) / step - 1e-9);
  const double count =
      std::min(std::floor(std::max(from, to) / step + 1e-9) - first + 1, MostTicks);
  for (int tick = 0; tick < count; ++tick) add((first + tick) * step + 0.0);
}

/// Years 1 to 9999.
bool HasCalendar(const ClockAxis& axis) {
  const auto [least, most] = std::minmax({axis.origin, axis.origin + axis.sign * axis.length});
  return axis.kind == TimeKind::Date && least > -6.2e10 && most < 2.5e11;
}

Marking MarkDates(const ClockAxis& axis, double from, double to, double least) {
  const std::string zone = axis.zone.empty() ? "" : Concat(" (", axis.zone, ')');
  Marking marking{{}, "Time" + zone};
  const auto add = [&](double date, std::string text, std::string below) {
    marking.ticks.push_back({axis.sign * (date - axis.origin), std::move(text), std::move(below)});
  };
  // The pieces are cut from the form "2024-01-25 14:30:05 UTC".
  const auto spelt = [](double date) { return TimeText(date, TimeKind::Date); };
  if (least <= 14 * Day) {
    const double step = ClockStep(least);
    if (step >= Day) marking.title = "Date" + zone;
    // Weeks start on Mondays, and 1970 on a Thursday.
    const double shift = step >= 7 * Day ? 4 * Day : 0;
    ForEachMultiple(from - shift, to - shift, step, [&](double multiple) {
      const double date = multiple + shift;
      const double whole = std::floor(date + std::min(step, 1.0) / 2);
      const std::string text = spelt(whole);
      if (step >= Day) return add(date, text.substr(5, 5), text.substr(0, 4));
      const std::string fraction = step < 1 ? TickText(std::abs(date - whole), step) : "0";
      add(date, text.substr(11, step < 60 ? 8 : 5) + fraction.substr(1), text.substr(0, 10));
    });
    return marking;
  }
  double months = 12 * RoundStep(std::max(least / (12 * Month), 1.0));
  for (const double few : {6, 3, 2, 1}) months = few * Month >= least ? few : months;
  marking.title = months >= 12 ? "Year" : "Month";
  const auto monthOf = [](double date) { return 1970 * 12 + date / Month; };
  ForEachMultiple(monthOf(std::min(from, to)) - 12, monthOf(std::max(from, to)) + 12, months,
                  [&](double month) {
                    const auto number = static_cast<int>(month);
                    const std::string text = Concat(Concat(10000 + number / 12).substr(1), '-',
                                                    Concat(101 + number % 12).substr(1));
                    const std::optional<WrittenTime> first =
                        number >= 12 ? ParseTime(text + "-01") : std::nullopt;
                    const double date = first ? first->time.InSeconds() : NAN;
                    if (date >= std::min(from, to) && date <= std::max(from, to))
                      add(date, months >= 12 ? text.substr(0, 4) : text, "");
                  });
  return marking;
}

/// The unit in which the numbers are short.
std::pair<std::string, double> UnitOfSeconds(double largest) {
  if (largest >= 4 * Day) return {"days", Day};
  if (largest >= 1) return {"s", 1};
  if (largest >= 1e-3) return {"ms", 1e-3};
  return largest >= 1e-6 ? std::pair("µs", 1e-6) : std::pair("ns", 1e-9);
}

}  // namespace

ClockAxis::Marking ClockAxis::Mark(double from, double to, double least) const {
  if (HasCalendar(*this)) {
    // A date cannot tell finer steps apart.
    return MarkDates(*this, origin + sign * from, origin + sign * to, std::max(least, 1e-5));
  }
  const double seconds = SecondsIn(unit);
  // A unit that the user can read off the table stays, while its numbers are short.
  const bool isScaled = seconds == 1 || (seconds > 0 && seconds < 1 && length >= 1e4);
  // The clock of a trace starts with the machine, and its readings mean nothing.
  const bool isTimeOfDay = kind == TimeKind::Clock && length >= 600 && std::abs(origin) < 2 * Day;
  const bool isElapsed = !isTimeOfDay && std::abs(origin) > (isScaled ? 2 : 1e4) * length;
  const double factor = isScaled ? seconds : 1;
  const double zero = isElapsed ? 0 : factor * origin;
  const double way = factor * (isElapsed ? 1 : sign);
  const auto [first, last] = std::minmax({zero + way * from, zero + way * to});
  const double largest = std::max(-first, last);
  least *= factor;
  const bool isClock = isScaled && largest >= 180 && largest < 4 * Day && least > 0.5;
  const bool hasHours = largest >= Hour;
  auto [name, size] = isScaled ? UnitOfSeconds(largest) : std::pair(unit, 1.0);
  const double step = isClock ? ClockStep(least) : RoundStep(least / size);
  const bool mayBeYears = seconds == 0 && step >= 1 && first >= 1000 && last <= 2500;
  if (isClock) name = !hasHours ? "min:s" : step < 60 ? "h:min:s" : "h:min";
  Marking marking{{},
                  Concat(isElapsed ? "Time since the start (" : "Time (",
                         name.empty() ? "the file's units" : name, ')')};
  ForEachMultiple(first / size, last / size, step, [&, size = size](double value) {
    std::string text = isClock      ? TimeText(value, TimeKind::Clock)
                       : mayBeYears ? NumberText(value)
                                    : (value < 0 ? "−" : "") + TickText(std::abs(value), step);
    if (isClock && hasHours && step >= 60) text.resize(text.size() - 3);
    if (isClock && !hasHours) text.erase(value < 0 ? 1 : 0, std::abs(value) < 600 ? 3 : 2);
    marking.ticks.push_back({(value * size - zero) / way, std::move(text)});
  });
  return marking;
}

double ClockAxis::Height(const Style& style) const {
  return (HasCalendar(*this) ? 4 : 3) * style.fontSize;
}

void ClockAxis::Draw(Scene& scene, const Style& style, const Rect& plot, const Rect& room) const {
  const double em = style.fontSize;
  Marking marking;
  for (double pitch = 4 * em, wanted = pitch; pitch < 100 * em;
       pitch = 1.1 * std::max(pitch, wanted)) {
    marking = Mark(TimeAt(plot.x), TimeAt(plot.Right()), pitch / scale);
    wanted = 0;
    for (const Tick& tick : marking.ticks)
      wanted = std::max(wanted, style.type.Width(tick.text, style.Small()) + 1.6 * em);
    if (marking.ticks.size() < 2 ||
        std::abs(marking.ticks[1].time - marking.ticks[0].time) * scale >= wanted)
      break;
  }
  if (sign < 0) {
    std::sort(marking.ticks.begin(), marking.ticks.end(),
              [](const Tick& a, const Tick& b) { return a.time < b.time; });
  }
  std::array<double, 2> usedTo{-HUGE_VAL, -HUGE_VAL};
  const auto write = [&](int line, double x, const std::string& text) {
    TextMark label = style.type.Text({x, plot.Bottom() + (0.95 + 1.05 * line) * em}, text,
                                     style.Small(), style.theme.quiet);
    label.at.x = std::max(std::min(x - label.width / 2, room.Right() - label.width), room.x);
    if (label.at.x < usedTo.at(line) + 0.4 * em) return false;
    usedTo.at(line) = label.at.x + label.width;
    scene.Add(std::move(label));
    return true;
  };
  std::string below;
  for (const Tick& tick : marking.ticks) {
    const double x = X(tick.time);
    scene.Add(BoxMark{{x - 0.3, plot.y, 0.6, plot.height},
                      Mix(style.theme.background, style.theme.ink, 0.1)});
    scene.Add(BoxMark{{x - 0.3, plot.Bottom(), 0.6, 0.3 * em}, style.theme.line});
    write(0, x, tick.text);
    if (tick.below != below && write(1, x, tick.below)) below = tick.below;
  }
  scene.Add(BoxMark{{plot.x, plot.Bottom(), plot.width, 0.6}, style.theme.line});
  const std::string own = style.wording.AxisTitle(0);
  const Phrase title =
      own.empty() ? PlainPhrase(style, marking.title, style.Normal(), style.theme.quiet, plot.width)
                  : SetPhrase(style, own, style.Normal(), style.theme.quiet, plot.width);
  title.AddTo(scene, {plot.Centre().x - title.width / 2, plot.Bottom() + Height(style) - 0.7 * em});
}

}  // namespace espalier
