#include "IntervalBody.h"

#include "IntervalBands.h"
#include "MeanBars.h"

namespace espalier {
namespace {

/// In points.
constexpr double NarrowestPitch = 4;
constexpr double NarrowestPrintedPitch = 1.2;
/// In font sizes.
constexpr double WidestPitch = 24;

constexpr std::array StatisticNames = {"", "Mean", "Minimum", "Maximum", "Total"};

double ValueOf(Statistic statistic, const Tally& tally, Row columns) {
  if (tally.count == 0) return 0;
  return std::array{0.0, tally.Mean(), tally.minimum, tally.maximum, tally.total / columns}.at(
      static_cast<int>(statistic));
}

}  // namespace

IntervalBody::IntervalBody(const IntervalPlot& plot, const Style& style, Size room)
    : plot_(plot),
      left_(4.8 * style.fontSize),
      meansWidth_(MeanBarsWidth(style, plot, room.width)) {
  size = room;
  stretches = true;
  for (Row level = 1; level <= plot.stacks.level; ++level) {
    const double width = style.type.Width(plot.shown->LevelName(level), style.Small());
    left_ = std::clamp(width + 0.6 * style.fontSize, left_, 9 * style.fontSize);
  }
  const Row count = plot.stacks.columnCount;
  const double beside = meansWidth_ > 0 ? meansWidth_ + style.fontSize : 0;
  double pitch = 0;
  const auto place = [&] {
    pitch =
        std::min(std::max(room.width - left_ - beside, 1.0) / count, WidestPitch * style.fontSize);
    PlaceColumns(pitch, style.isPage ? NarrowestPrintedPitch : NarrowestPitch);
    axis_ = FitAxis();
  };
  place();
  if (const double margin = axis_.Margin(style, plot.shown->unit); margin > left_) {
    left_ = std::max(left_, std::min(margin, room.width / 2));
    place();
  }
  width_ = pitch * count;
  bands_ = DrawBands(style, plot, left_, pitch, (style.grows ? 0.8 : 0.5) * room.height);
  if (plot.options.statistic != Statistic::None) chart_ = DrawChart(style);
  if (Count(columns_) < count && !style.wording.HidesPart("Notes")) {
    const std::string note = Concat("Each bar is the mean of up to ",
                                    Counted(columns_.front().stack.count, "column"), '.');
    chart_.scene.Add(style.type.Text({left_, chart_.height + style.LineHeight() / 2},
                                     style.type.Shortened(note, style.Small(), room.width - left_),
                                     style.Small(), style.theme.quiet));
    chart_.height += style.LineHeight();
  }
}

TimeAxis IntervalBody::FitAxis() const {
  Tally drawn;
  for (const DrawnColumn& column : columns_) {
    const double length =
        plot_.stacks.Length(column.stack.first, column.stack.end) / column.stack.count;
    if (length > 0) drawn.Add(length);
  }
  const bool isMerged = Count(columns_) < plot_.stacks.columnCount;
  if (drawn.count == 0) drawn.Add(1.0);
  const double knee =
      std::pow(10, std::floor(std::log10(std::max(drawn.minimum, drawn.Mean() / 10))));
  return {plot_.options.scale, drawn.maximum, knee, 0, size.height, isMerged ? 0 : plot_.axisBreak};
}

void IntervalBody::PlaceColumns(double pitch, double narrowest) {
  const auto each = static_cast<Row>(std::min(std::ceil(narrowest / pitch), 1e9));
  Row placed = 0;
  columns_.clear();
  for (const IntervalStacks::Stack& stack : plot_.stacks.columns) {
    if (columns_.empty() || columns_.back().stack.count >= each) {
      columns_.push_back({stack, left_ + placed * pitch});
    } else {
      columns_.back().stack.Add(stack);
    }
    placed += stack.count;
  }
  for (DrawnColumn& column : columns_) {
    const double width = column.stack.count * pitch;
    column.width = width - std::min(width / 6, 1.0);
  }
}

Band IntervalBody::DrawChart(const Style& style) const {
  const double em = style.fontSize;
  const Statistic statistic = plot_.options.statistic;
  const std::string name = StatisticNames.at(static_cast<int>(statistic));
  const auto valueOf = [&](const DrawnColumn& column) {
    return ValueOf(statistic, column.stack.kept, column.stack.count);
  };
  double most = 0;
  for (const DrawnColumn& column : columns_) most = std::max(most, valueOf(column));
  Band chart{{}, 6 * em};
  const double height = 4 * em;
  const std::string title =
      Concat(name, " of each column's intervals, from 0 to ", plot_.shown->DurationText(most));
  chart.scene.Add(style.type.Text({left_, 1.2 * em},
                                  style.type.Shortened(title, style.Small(), size.width - left_),
                                  style.Small(), style.theme.quiet));
  chart.scene.Add(
      BoxMark{{left_, chart.height - height, width_, height}, style.theme.panel.Faded(0.5)});
  for (const DrawnColumn& column : columns_) {
    if (column.stack.kept.count == 0) continue;
    const double bar = most > 0 ? height * valueOf(column) / most : 0;
    chart.scene.Add(BoxMark{{column.x, chart.height - bar, column.width, bar}, style.theme.line});
    chart.scene.targets.push_back(
        {{column.x, chart.height - height, column.width, height},
         Says(Concat(name, ": ", plot_.shown->DurationText(valueOf(column)), '\n',
                     Counted(column.stack.kept.count, "interval")))});
  }
  return chart;
}

Scene IntervalBody::Draw(const Style& style, const Placement& placement, const Rect& window) const {
  const double above = bands_.height + 0.6 * style.fontSize;
  const double below = chart_.height + 2;
  const Rect area{window.x + left_, window.y + above, width_,
                  std::max(window.height - above - below, 1.0)};
  TimeAxis axis = axis_;
  axis.top = placement.origin.y + above;
  axis.height = std::max(size.height * placement.scaleY - above - below, 1.0);

  Scene scene;
  axis.Draw(scene, style, area, window.x, plot_.shown->unit);
  for (DrawnColumn column : columns_) {
    column.x += window.x;
    DrawColumn(scene, style, plot_, column, axis, area);
  }
  axis.DrawBreak(scene, style, area);
  DrawMeanBars(scene, style, plot_,
               {area.Right() + style.fontSize, window.y, meansWidth_, window.height - below});
  const Tally& lengths = plot_.stacks.lengths;
  if (plot_.options.showLines && axis.scale != TimeScale::Normalized && lengths.count > 0) {
    int line = 0;
    for (const double length : {lengths.Mean(), lengths.minimum, lengths.maximum}) {
      const Pen pen = StatisticPen(style.theme, line++ == 0);
      const double y = axis.Y(length);
      if (y >= area.y && y <= area.Bottom() + 0.5)
        scene.Add(PathMark{{{area.x, y}, {area.Right(), y}}, pen});
    }
  }
  scene.Append(bands_.scene, {window.x, window.y});
  scene.Append(chart_.scene, {window.x, window.Bottom() - chart_.height});
  return scene;
}

Row IntervalBody::NextLevel(int step) const {
  const std::vector<bool>& hasLevel = plot_.stacks.hasLevel;
  for (Row level = plot_.stacks.level + step; level >= 0 && level < Count(hasLevel);
       level += step) {
    if (hasLevel[level]) return level;
  }
  return NoRow;
}

std::optional<Action> IntervalBody::OnKey(std::string_view key) const {
  const ShownIntervals& shown = *plot_.shown;
  if (key == "Home") return FocusOn(shown, 0);
  if (key == "BackSpace") return FocusOn(shown, std::max(shown.tree.parent[plot_.stacks.focus], 0));
  if (key == "t") return ShowFigure("Timeline");
  if (key == "l")
    return Action{{{"Scale", {Concat((static_cast<int>(plot_.options.scale) + 1) % 3)}}}};
  const Row level = key == "Up" ? NextLevel(-1) : key == "Down" ? NextLevel(1) : NoRow;
  if (level == NoRow) return std::nullopt;
  return Action{{{"ColumnLevel", {shown.LevelName(level)}}}};
}

std::vector<Button> IntervalBody::Buttons() const {
  return {{"Home", "All", "Zoom out to the whole\nKey: Home"},
          {"Up", "Coarser", "Stack by the level above\nKey: Up"},
          {"Down", "Finer", "Stack by the level below\nKey: Down"},
          {"l", "Scale", "Linear, normalised or logarithmic\nKey: L"},
          {"t", "Timeline", "Draw the intervals on the wall clock\nKey: T"}};
}

}  // namespace espalier
