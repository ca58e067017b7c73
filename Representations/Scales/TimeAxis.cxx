#include "TimeAxis.h"

#include <algorithm>
#include <cmath>

#include "Markup.h"
#include "Text.h"
#include "Ticks.h"
#include "Time.h"

namespace espalier {
namespace {

/// The share of a broken axis that is above the break.
constexpr double AboveBreak = 0.62;
/// In font sizes: the title's own column.
constexpr double TitleRoom = 1.5;

struct AxisUnit {
  std::string name;
  double size = 1;
};

AxisUnit ChooseUnit(const TimeAxis& axis, const std::string& unit) {
  if (axis.scale == TimeScale::Normalized) return {"%", axis.longest / 100};
  if (unit != Seconds || axis.scale == TimeScale::Logarithmic) return {unit};
  if (axis.longest >= 4 * 86400) return {"days", 86400};
  if (axis.longest >= 3 * 3600) return {"h", 3600};
  return axis.longest >= 180 ? AxisUnit{"min", 60} : AxisUnit{unit};
}

struct Tick {
  double y;
  std::string text;
};

/// Those between two heights.
std::vector<Tick> TicksOf(const TimeAxis& axis, const std::string& unit, double em, double from,
                          double to) {
  const double size = ChooseUnit(axis, unit).size;
  const bool whole = unit == "points" || unit == "rows" || unit == "epochs";
  std::vector<Tick> ticks;
  const auto addBetween = [&](double top, double bottom) {
    double time = std::max(axis.TimeAt(top), 0.0) / size;
    double gap = 0;
    double room = 0;
    for (int tick = 0; tick < 100; ++tick) {
      // Each step suits the scale where it starts, which on a logarithmic axis keeps changing.
      if (tick == 0 || axis.breakAt == 0) {
        const double reach = axis.breakAt > 0 ? std::min(3 * em, bottom - top) : 3 * em;
        room = (axis.TimeAt(axis.Y(time * size) + reach) / size - time) * 3 * em / reach;
      }
      const double step = RoundStep(std::max(room, whole ? 1.0 : 1e-300));
      time = step * std::ceil((time + gap * room) / step - 1e-6);
      gap = 0.6;
      const double y = axis.Y(time * size);
      if (!(y <= bottom + 0.5)) break;
      if (ticks.empty() || y - ticks.back().y > em) ticks.push_back({y, TickText(time, step)});
    }
  };
  const double middle = axis.breakAt > 0 ? std::clamp(axis.Y(axis.breakAt), from, to) : to;
  if (middle > from) addBetween(from, middle);
  if (to > middle) addBetween(middle, to);
  return ticks;
}

}  // namespace

double TimeAxis::Y(double time) const {
  if (scale == TimeScale::Logarithmic)
    return top + height * std::log1p(time / knee) / std::log1p(longest / knee);
  if (breakAt == 0) return top + height * time / longest;
  if (time <= breakAt) return top + height * AboveBreak * time / breakAt;
  return top + height * (AboveBreak + (1 - AboveBreak) * (time - breakAt) / (longest - breakAt));
}

double TimeAxis::TimeAt(double y) const {
  const double share = (y - top) / height;
  if (scale == TimeScale::Logarithmic) return knee * std::expm1(share * std::log1p(longest / knee));
  if (breakAt == 0) return share * longest;
  if (share <= AboveBreak) return breakAt * share / AboveBreak;
  return breakAt + (longest - breakAt) * (share - AboveBreak) / (1 - AboveBreak);
}

double TimeAxis::Margin(const Style& style, const std::string& unit) const {
  double widest = 0;
  for (const Tick& tick : TicksOf(*this, unit, style.fontSize, top, top + height))
    widest = std::max(widest, style.type.Width(tick.text, style.Small()));
  return widest + (TitleRoom + 0.6) * style.fontSize;
}

void TimeAxis::Draw(Scene& scene, const Style& style, const Rect& plot, double left,
                    const std::string& unit) const {
  const double em = style.fontSize;
  const AxisUnit shown = ChooseUnit(*this, unit);
  const std::string name = scale == TimeScale::Normalized ? "Share of the column" : "Duration";
  const std::string text = Concat(name, " (", shown.name.empty() ? "the file's units" : shown.name,
                                  scale == TimeScale::Logarithmic ? ", logarithmic)" : ")");
  const std::string own = style.wording.AxisTitle(0);
  const Phrase title =
      own.empty() ? PlainPhrase(style, text, style.Normal(), style.theme.quiet, plot.height)
                  : SetPhrase(style, own, style.Normal(), style.theme.quiet, plot.height);
  const Rect titleBox{left, plot.Centre().y - title.width / 2, (TitleRoom - 0.1) * em, title.width};

  for (const Tick& tick : TicksOf(*this, unit, em, plot.y, plot.Bottom())) {
    scene.Add(BoxMark{{plot.x - 0.3 * em, tick.y - 0.375, plot.width + 0.3 * em, 0.75},
                      Mix(style.theme.background, style.theme.ink, 0.12)});
    TextMark label =
        style.type.Text({plot.x - 0.5 * em, std::min(tick.y, plot.Bottom() - 0.5 * em)}, tick.text,
                        style.Small(), style.theme.quiet);
    label.at.x -= label.width;
    // A deep zoom gives more digits than the margin was made for.
    if (label.at.x >= left && !label.Bounds().Overlaps(titleBox)) scene.Add(std::move(label));
  }
  title.AddTo(scene, {left + 0.6 * em, titleBox.Bottom()}, true);
}

void TimeAxis::DrawBreak(Scene& scene, const Style& style, const Rect& plot) const {
  const double y = Y(breakAt);
  if (breakAt == 0 || y < plot.y || y > plot.Bottom()) return;
  scene.Add(
      PathMark{{{plot.x - 0.3 * style.fontSize, y}, {plot.Right(), y}}, BreakPen(style.theme)});
}

Pen BreakPen(const Theme& theme) {
  return {theme.ink.Faded(0.7), 1, true};
}

double AxisBreak(std::vector<double> lengths) {
  std::sort(lengths.begin(), lengths.end());
  if (lengths.size() < 8) return 0;
  // The break goes into a wide gap, so it crosses none of the columns that it is for.
  for (std::size_t at = (lengths.size() - 1) / 2; at + 2 < lengths.size(); ++at) {
    if (lengths[at + 1] < 3 * lengths[at] || lengths.back() < 8 * lengths[at]) continue;
    const double step = RoundStep(lengths[at] / 8);
    return step * std::ceil(lengths[at] / step);
  }
  return 0;
}

}  // namespace espalier
