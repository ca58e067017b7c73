#include "IntervalColumn.h"

#include "RunShares.h"

namespace espalier {
namespace {

/// In points.
constexpr double Thinnest = 1;
/// Gathered blocks have about this area, so their number follows the size of the view.
constexpr double BlockArea = 1400;

void AddCut(Scene& scene, const Theme& theme, double x, double width, double y) {
  constexpr double Rise = 2;
  const Point left{x - 1.5, y + Rise};
  const Point right{x + width + 1.5, y - Rise};
  const Point half{0, 1.75};
  scene.Add(PathMark{{left - half, right - half, right + half, left + half}, {}, theme.background});
  scene.Add(PathMark{{left - half, right - half}, {theme.ink, 0.9}});
  scene.Add(PathMark{{left + half, right + half}, {theme.ink, 0.9}});
}

class ColumnPainter {
 public:
  ColumnPainter(Scene& scene, const Style& style, const IntervalPlot& plot,
                const DrawnColumn& column, const TimeAxis& axis, const Rect& area)
      : scene_(scene),
        style_(style),
        plot_(plot),
        shown_(*plot.shown),
        stacks_(plot.stacks),
        column_(column),
        axis_(axis),
        area_(area),
        first_(column.stack.first),
        end_(column.stack.end) {}

  void Draw() {
    Row at = Y(first_) >= area_.y ? first_ : At(area_.y, first_, end_);
    while (at < end_ && Y(at) <= area_.Bottom() + 0.5) {
      const Row end = std::max(EndOfThinRun(at), at + 1);
      if (stacks_.IsBlock(at) || (end > at + 1 && Y(end) - Y(at) >= Thinnest)) {
        AddRun(at, end);
      } else {
        AddInterval(at);
      }
      at = end;
    }
    scene_.Append(std::move(front_), {});
  }

 private:
  double YOfLength(double length) const { return axis_.Y(length / column_.stack.count); }
  double Y(Row at) const { return YOfLength(stacks_.Length(first_, at)); }

  /// The interval at a height, among those from `from` up to `to`; `to` if they are over by then.
  Row At(double y, Row from, Row to) const {
    const double* before = stacks_.before.data();
    const double length = before[first_] + axis_.TimeAt(y) * column_.stack.count;
    return static_cast<Row>(std::upper_bound(before + from + 1, before + to + 1, length) - before) -
           1;
  }

  Row EndOfThinRun(Row at) const {
    const double top = Y(at);
    const double tallest = std::clamp(BlockArea / column_.width, 12.0, 96.0);
    // The axis never stretches further down, so if the longest is thin here, all the rest are.
    if (YOfLength(stacks_.Length(first_, at) + column_.stack.all.maximum) - top < Thinnest)
      return std::max(At(top + tallest, at, end_), at + 1);
    Row end = at;
    while (end < end_ && (stacks_.IsBlock(end) || Y(end + 1) - Y(end) < Thinnest) &&
           Y(end) - top < tallest)
      end = std::max(At(Y(end) + Thinnest, end, end_), end + 1);
    return end;
  }

  Rect Box(Row from, Row to) const {
    const double top = std::max(Y(from), area_.y);
    return {column_.x, top, column_.width, std::max(std::min(Y(to), area_.Bottom()) - top, 0.0)};
  }

  Color Fill(double shade, bool kept) const {
    const Color color = plot_.Fill(style_.theme, shade);
    return kept ? color : Mix(style_.theme.background, color, 0.22);
  }

  void AddRun(Row from, Row to) {
    scene_.kinds.insert(SharesKind);
    Rect box = Box(from, to);
    if (Y(to) - Y(from) < Thinnest) box.height = Thinnest;
    // On whole pixels the parts show no seams, and are much quicker to paint.
    Point corner{std::round(box.x), std::round(box.y)};
    for (const RunShare& share : SharesOfRun(plot_, column_.stack, from, to)) {
      const double right = std::round(box.x + box.width * share.upTo);
      if (right == corner.x) continue;
      scene_.Add(
          BoxMark{{corner.x, corner.y, right - corner.x, std::round(box.Bottom()) - corner.y},
                  Fill(share.shade, share.isKept)});
      corner.x = right;
    }
    const auto toolTip = [&shown = shown_, &stacks = stacks_, from, to] {
      Row count = to - from;
      for (Row place = from; place < to; ++place) {
        if (stacks.IsBlock(place)) count += stacks.blocks[place].count - 1;
      }
      return Concat(Grouped(count), " short intervals\n",
                    shown.DurationText(stacks.Length(from, to)), " in all\n",
                    count == to - from ? "Turn the mouse wheel to see them."
                                       : "Zoom into their group or raise RowLimit to see them.");
    };
    scene_.targets.push_back({box, toolTip});
    const bool isWhole = stacks_.blocks.empty();
    const Row firstRow = isWhole ? stacks_.rows[from] : stacks_.blocks[from].firstRow;
    const Row lastRow = isWhole ? stacks_.rows[to - 1] : stacks_.blocks[to - 1].lastRow;
    const auto selected =
        std::lower_bound(style_.selected.begin(), style_.selected.end(), firstRow);
    if (selected != style_.selected.end() && *selected <= lastRow)
      front_.Add(BoxMark{box, {}, {style_.theme.selection, 2, true}});
  }

  void AddInterval(Row at) {
    const Row row = stacks_.rows[at];
    Rect box = Box(at, at + 1);
    const bool kept = stacks_.IsKept(row);
    const Color fill = Fill(plot_.Shade(row, column_.stack), kept);
    const bool thin = Y(at + 1) - Y(at) < Thinnest;
    if (thin) {
      box = {box.x, box.y - Thinnest / 2, box.width, Thinnest};
      const bool instant = shown_.duration[row] == 0;
      front_.Add(BoxMark{box.Grown(instant ? 1 : 0, 0),
                         instant ? style_.theme.ink.Faded(kept ? 1 : 0.25) : fill});
    } else {
      scene_.Add(BoxMark{{box.x, box.y, box.width, box.height - (box.height > 4 ? 0.6 : 0)}, fill});
    }
    (thin ? front_ : scene_)
        .targets.push_back({box.Grown(0, thin ? 1 : 0),
                            [&shown = shown_, row] { return shown.Describe(row); },
                            {},
                            shown_.SourceRow(row)});
    if (style_.IsSelected(shown_.SourceRow(row)))
      front_.Add(BoxMark{box, {}, {style_.theme.selection, 2}});
    if (stacks_.IsCut(at)) {
      AddTrueLength(row, box);
    } else if (kept && column_.stack.count == 1) {
      AddWords(at, box, thin ? style_.theme.ink : InkOn(fill));
    }
  }

  void AddTrueLength(Row row, const Rect& box) {
    const double em = style_.fontSize;
    if (box.height < em) return;
    AddCut(front_, style_.theme, box.x, box.width, box.y + 0.6 * em);
    TextMark label = style_.type.Text({box.Centre().x, box.Centre().y + 0.5 * em},
                                      shown_.DurationText(shown_.duration[row]),
                                      {style_.Small().size, true}, style_.theme.ink);
    label.CentreOn(label.at, label.width > box.width - 2);
    // In narrow columns, that of a neighbour may stand there already.
    const auto isInTheWay = [bounds = label.Bounds()](const Mark& mark) {
      const auto* text = std::get_if<TextMark>(&mark.shape);
      return text && text->font.bold && text->Bounds().Overlaps(bounds);
    };
    if (std::any_of(scene_.marks.begin(), scene_.marks.end(), isInTheWay)) return;
    front_.Add(BoxMark{label.Bounds(), style_.theme.background.Faded(0.6)});
    front_.Add(std::move(label));
  }

  /// One that is alone in a group with no band goes by that group's name.
  std::string_view LabelOf(Row row) const {
    const Row group = shown_.tree.parent[row];
    const bool standsForGroup = shown_.labels[row].empty() && group != NoRow &&
                                shown_.tree.Descendants(group) == 1 &&
                                shown_.levels[group] > stacks_.level;
    return shown_.labels[standsForGroup ? group : row];
  }

  /// The marks of events and then the label, each where there is room.
  void AddWords(Row at, const Rect& box, Color ink) {
    const Row row = stacks_.rows[at];
    const double side = EventMarks::Side(style_) + 1;
    Rect room = box;
    // An interval with nothing to say, such as a pause, lends its room to the one before.
    const bool borrows =
        at + 1 < end_ && LabelOf(stacks_.rows[at + 1]).empty() && !stacks_.IsCut(at + 1);
    if (borrows) room = Box(at, at + 2);
    const Row code = plot_.options.showEvents ? shown_.events.Code(row) : NoRow;
    const double markY = box.height < 2 * side ? box.Centre().y : box.Bottom() - side / 2 - 1.5;
    double marksWidth = 0;
    std::size_t marked = 0;
    if (code != NoRow && markY - side / 2 >= usedTo_ - 1) {
      for (const auto& event : shown_.eventsOfCode[code]) {
        if (marksWidth + side > box.width) break;
        plot_.marks.Add(front_, style_, event, {box.Right() - marksWidth - side / 2 - 0.5, markY},
                        ink);
        marksWidth += side;
        ++marked;
      }
      usedTo_ = markY + side / 2;
    }
    if (code != NoRow && marked < shown_.eventsOfCode[code].size())
      front_.kinds.insert(UnmarkedKind);
    const std::string text = style_.Label(LabelOf(row));
    if (!plot_.options.showLabels || text.empty() || room.height < 0.65 * style_.fontSize) return;
    if (plot_.colors && plot_.colors->scale.OfCategory(style_.theme, std::string(LabelOf(row))))
      return;  // the legend has it
    for (const double scale : {0.85, 0.75, 0.62}) {
      const Font font = style_.LabelFont({scale * style_.fontSize});
      const double width = style_.type.Width(text, font);
      double y = box.Centre().y;
      if (box.height < 1.1 * font.size || (borrows && marksWidth > 0)) {
        y = std::max(box.Bottom(), usedTo_) + 0.6 * font.size;
      } else if (marksWidth > 0 && width + 2 * marksWidth + 2 > box.width) {
        y = std::min(y, markY - side / 2 - 0.5 * font.size);
      } else if (marksWidth == 0) {
        y = std::max(y, usedTo_ + 0.55 * font.size);
      }
      if (width > box.width - 1 || y - 0.5 * font.size < room.y ||
          y + 0.55 * font.size > room.Bottom())
        continue;
      front_.Add(style_.type.Text({box.Centre().x - width / 2, y}, text, font, ink));
      usedTo_ = std::max(usedTo_, y + 0.5 * font.size);
      return;
    }
    TextMark label = style_.type.Text(box.Centre(), text, {0.75 * style_.fontSize}, ink);
    label.turn = Upward;
    label.at.y += label.width / 2;
    if (marksWidth > 0) return;
    if (box.Contains(label.Bounds().Grown(0, 2))) return front_.Add(std::move(label));
    AddShortened(text, box, ink);
  }

  /// The start of a name still tells something, but a cut number would mislead.
  void AddShortened(const std::string& text, const Rect& box, Color ink) {
    constexpr std::size_t LeastBytes = 7;  // four letters and an ellipsis
    const Font font = style_.LabelFont({0.7 * style_.fontSize});
    if (box.height < 1.1 * font.size || box.Centre().y - 0.55 * font.size < usedTo_ ||
        std::any_of(text.begin(), text.end(), IsDigit))
      return;
    TextMark label =
        style_.type.Text(box.Centre(), style_.type.Shortened(text, font, box.width - 1), font, ink);
    if (label.text.size() < LeastBytes) return;
    label.at.x -= label.width / 2;
    front_.Add(std::move(label));
  }

  Scene& scene_;
  const Style& style_;
  const IntervalPlot& plot_;
  const ShownIntervals& shown_;
  const IntervalStacks& stacks_;
  const DrawnColumn& column_;
  const TimeAxis& axis_;
  const Rect& area_;
  const Row first_;
  const Row end_;
  Scene front_;
  double usedTo_ = -HUGE_VAL;  ///< the foot of the last mark or label
};

}  // namespace

void DrawColumn(Scene& scene, const Style& style, const IntervalPlot& plot,
                const DrawnColumn& column, TimeAxis axis, const Rect& area) {
  const double length =
      plot.stacks.Length(column.stack.first, column.stack.end) / column.stack.count;
  if (axis.scale == TimeScale::Normalized && length > 0) axis.longest = length;
  ColumnPainter(scene, style, plot, column, axis, area).Draw();
}

LegendItem CutItem(const Style& style) {
  LegendItem item{"cut, with its true length", {}, style.fontSize};
  AddCut(item.sample, style.theme, 1.5, style.fontSize - 3, 0);
  return item;
}

}  // namespace espalier
