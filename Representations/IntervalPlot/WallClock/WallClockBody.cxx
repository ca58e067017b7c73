#include "WallClockBody.h"

#include "IntervalColumns.h"
#include "StripPainter.h"
#include "Ticks.h"
#include "Unicode.h"

namespace espalier {
namespace {

// In font sizes.
constexpr double BandHeight = 3;
constexpr double BandGap = 0.9;
constexpr double RightMargin = 0.2;

/// A frame has about so many boxes at most.
constexpr double MostBoxes = 9000;

ClockAxis AxisOf(const WallClock& figure) {
  const WallClockContent& content = figure.content;
  return {figure.shown->kind, figure.shown->unit, content.origin,
          content.sign,       content.length,     figure.shown->table.facts.Text(fact::TimeZone)};
}

double LeftMargin(const WallClock& figure, const Style& style, double width) {
  double widest = 3.2 * style.fontSize;
  for (const DrawnLane& lane : figure.content.lanes)
    widest = std::max(widest, style.type.Width(style.Label(lane.name), style.Small()) + 0.1);
  return std::min(widest, std::max(0.22 * width, 3.2 * style.fontSize)) + 0.6 * style.fontSize;
}

double FootHeight(const WallClock& figure, const Style& style) {
  return (BandGap + BandHeight) * style.fontSize + AxisOf(figure).Height(style);
}

}  // namespace

WallClockBody::WallClockBody(const WallClock& figure, const Style& style, Size room)
    : figure_(figure),
      left_(LeftMargin(figure, style, room.width)),
      heights_(figure.content, style, room.width - left_,
               std::max(room.height - FootHeight(figure, style), style.fontSize)) {
  size = room;
  stretches = true;
  widens = true;
  for (const DrawnLane& lane : figure.content.lanes) {
    for (const Strip& strip : lane.strips) {
      for (const auto* bars : {&strip.spans, &strip.instants}) {
        std::vector<double>& sums = before_.emplace_back(1, 0.0);
        for (const TimeBar& bar : *bars) sums.push_back(sums.back() + bar.busy);
      }
    }
  }
}

double WallClockBody::NaturalHeight(const WallClock& figure, const Style& style, double width) {
  const StripHeights heights(figure.content, style, width - LeftMargin(figure, style, width),
                             HUGE_VAL);
  return heights.height + heights.laneGap + FootHeight(figure, style);
}

Scene WallClockBody::Draw(const Style& style, const Placement& placement,
                          const Rect& window) const {
  const WallClockContent& content = figure_.content;
  const double em = style.fontSize;
  const double right = size.width - RightMargin * em;
  const Rect lanes{window.x + left_, window.y, std::max(right - left_, 1.0), heights_.height};
  const Rect band{lanes.x, lanes.Bottom() + BandGap * em, lanes.width, BandHeight * em};
  ClockAxis axis = AxisOf(figure_);
  axis.scale = placement.scaleX * lanes.width / (content.to - content.from);
  // The margins widen with the zoom, but no drag shows them.
  axis.left = std::clamp(placement.origin.x + left_ * placement.scaleX,
                         lanes.x - (placement.scaleX - 1) * lanes.width, lanes.x);
  axis.leftTime = content.from;

  Scene scene;
  axis.Draw(scene, style, {lanes.x, lanes.y, lanes.width, band.Bottom() - lanes.y}, window);
  AddLaneNames(scene, style, {window.x, window.y});
  const double finest = style.isPage ? 0.5 : 1.5;
  double boxes = 0;
  for (const std::vector<double>& sums : before_)
    boxes += std::min<double>(Count(sums), lanes.width / finest);
  // A file is drawn once, and can afford more.
  const double grain = finest * std::max(1.0, boxes / (style.isStill ? 4 * MostBoxes : MostBoxes));
  StripPainter painter(scene, style, figure_, axis, grain);
  auto before = before_.begin();
  for (std::size_t lane = 0; lane < content.lanes.size(); ++lane) {
    const DrawnLane& drawn = content.lanes[lane];
    for (std::size_t at = 0; at < drawn.strips.size(); ++at) {
      const StripHeights::Place& place = heights_.ofLane[lane][at];
      const Rect area{lanes.x, lanes.y + place.top, lanes.width, place.height};
      painter.Draw(drawn.strips[at].spans, *before++, drawn.isLevel, false, area);
      painter.Draw(drawn.strips[at].instants, *before++, drawn.isLevel,
                   drawn.strips[at].spans.empty(), area);
    }
  }
  painter.Finish();
  AddBusyBand(scene, style, axis, band);
  return scene;
}

/// Where not all have room, those of the taller lanes are written.
void WallClockBody::AddLaneNames(Scene& scene, const Style& style, Point corner) const {
  const std::vector<DrawnLane>& lanes = figure_.content.lanes;
  const double line = 1.15 * style.Small().size;
  std::vector<std::pair<Rect, const DrawnLane*>> places;
  for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
    const auto& strips = heights_.ofLane[lane];
    const Rect place{corner.x, corner.y + strips.front().top, left_,
                     strips.back().top + strips.back().height - strips.front().top};
    places.emplace_back(place, &lanes[lane]);
    if (lane > 0 && !lanes[lane].isLevel && heights_.laneGap > 1.5) {
      scene.Add(BoxMark{{corner.x, place.y - heights_.laneGap / 2 - 0.6,
                         size.width - RightMargin * style.fontSize, 0.5},
                        Mix(style.theme.background, style.theme.ink, 0.2)});
    }
  }
  std::stable_sort(places.begin(), places.end(), [](const auto& a, const auto& b) {
    return std::round(a.first.height) > std::round(b.first.height);
  });
  std::vector<double> taken;
  for (const auto& [place, lane] : places) {
    if (lane->name.empty()) continue;
    scene.targets.push_back({place, Says(Printable(lane->name)),
                             lane->group == NoRow ? Action() : FocusOnRow(lane->group),
                             lane->group});
    const double first = heights_.ofLane[lane - lanes.data()].front().height;
    const double y =
        std::max(place.y + std::min(place.height, std::max(first, line)) / 2, corner.y + line / 2);
    if (std::any_of(taken.begin(), taken.end(),
                    [&](double other) { return std::abs(other - y) < line; }))
      continue;
    taken.push_back(y);
    const double room = left_ - 0.6 * style.fontSize;
    TextMark name = style.type.Text(
        {corner.x + room, y}, style.type.Shortened(style.Label(lane->name), style.Small(), room),
        style.Small(), lane->isLevel ? style.theme.quiet : style.theme.ink);
    name.at.x -= name.width;
    scene.Add(std::move(name));
  }
}

void WallClockBody::AddBusyBand(Scene& scene, const Style& style, const ClockAxis& axis,
                                const Rect& area) const {
  const BusyTime& busy = figure_.content.busy;
  const auto steps = static_cast<Row>(std::clamp(area.width * (style.isPage ? 2 : 1), 1.0, 4000.0));
  const auto xOf = [&](Row step) { return area.x + area.width * step / steps; };
  std::vector<double> means(steps);
  for (Row step = 0; step < steps; ++step)
    means[step] = busy.Mean(axis.TimeAt(xOf(step)), axis.TimeAt(xOf(step + 1)));
  const double most =
      std::max(std::ceil(*std::max_element(means.begin(), means.end()) - 1e-3), 1.0);
  PathMark shape{{{area.x, area.Bottom()}}, {}, Mix(style.theme.background, style.theme.ink, 0.33)};
  for (Row step = 0; step <= steps; ++step) {
    const double y = area.Bottom() - (step < steps ? area.height * means[step] / most : 0);
    if (step < steps && std::abs(y - shape.points.back().y) < 0.05) continue;
    shape.points.push_back({xOf(step), shape.points.back().y});
    shape.points.push_back({xOf(step), y});
  }
  scene.Add(std::move(shape));
  const double em = style.fontSize;
  const std::string own = style.wording.AxisTitle(1);
  for (const auto& [y, text] : {std::pair(area.y + 0.2 * em, TickText(most, 1)),
                                std::pair(area.Centre().y, own.empty() ? "Busy" : own),
                                std::pair(area.Bottom() - 0.3 * em, std::string("0"))}) {
    TextMark label = style.type.Text({area.x - 0.6 * em, y},
                                     style.type.Shortened(text, style.Small(), left_ - 0.6 * em),
                                     style.Small(), style.theme.quiet);
    label.at.x -= label.width;
    scene.Add(std::move(label));
  }
  const double mean = busy.Mean(axis.TimeAt(area.x), axis.TimeAt(area.Right()));
  scene.targets.push_back(
      {area, Says(Concat("How many are busy\n", Rounded(mean), " on average, in the time shown"))});
}

std::optional<Action> WallClockBody::OnKey(std::string_view key) const {
  if (key == "t") return ShowFigure("Interval Plot");
  if (key != "Home" && key != "BackSpace") return std::nullopt;
  const auto& [from, to] = figure_.options.timeRange;
  const bool hasRange = !from.empty() || !to.empty();
  Action action = FocusOnRow(key == "Home" ? 0
                             : hasRange    ? figure_.content.focus
                                           : figure_.AboveFocus());
  action.edits.push_back({"TimeRange", {"", ""}});
  return action;
}

std::vector<Button> WallClockBody::Buttons() const {
  return {{"Home", "All", "Zoom out to the whole\nKey: Home"},
          {"BackSpace", "Back", "Zoom out by a step\nKey: Backspace"},
          {"t", "Stacks", "Stack the intervals in columns\nKey: T"}};
}

}  // namespace espalier
