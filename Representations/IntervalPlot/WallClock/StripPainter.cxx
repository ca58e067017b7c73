#include "StripPainter.h"

#include "Unicode.h"

namespace espalier {
namespace {

/// So many of a block's bars are looked at for its colour.
constexpr std::ptrdiff_t MostSampled = 12;

/// What tells a path or a qualified name apart is at its end.
std::string Shortened(const Style& style, const std::string& text, Font font, double room) {
  if (style.type.Width(text, font) <= room) return text;
  const std::size_t slash =
      text.find_first_of("<( ") == std::string::npos ? text.find_last_of("/:") : std::string::npos;
  const bool hasTail = slash != std::string::npos && slash + 3 < text.size();
  const std::string cut =
      style.type.Shortened(hasTail ? "…" + text.substr(slash + 1) : text, font, room);
  // Three letters say too little.
  return EndsWith(cut, "…") && cut.size() < (hasTail ? 10 : 7) ? "" : cut;
}

}  // namespace

void StripPainter::Draw(const std::vector<TimeBar>& bars, const std::vector<double>& before,
                        bool isLevel, bool labelsInstants, const Rect& area) {
  area_ = area;
  isLevel_ = isLevel;
  mayExtend_ = false;
  const double from = axis_.TimeAt(area.x);
  const double to = axis_.TimeAt(area.Right() + 0.01);
  const double grain = axis_.TimeAt(area.x + grain_) - from;
  const TimeBar* const last = bars.data() + bars.size();
  const TimeBar* at =
      std::partition_point(bars.data(), last, [&](const TimeBar& bar) { return bar.to < from; });
  while (at < last && at->from <= to) {
    const double reach = at->from + grain;
    const TimeBar* end = at + 1;
    if (end < last && end->to <= reach)
      end = std::partition_point(end, last, [&](const TimeBar& bar) { return bar.to <= reach; });
    if (end == at + 1 && at->count == 1) {
      AddOne(*at);
      if (at->busy == 0 && labelsInstants)
        AddNameAfter(*at, end < last ? axis_.X(end->from) : HUGE_VAL);
    } else {
      AddBlock(at, end, before[end - bars.data()] - before[at - bars.data()]);
    }
    at = end;
  }
}

Rect StripPainter::BoxOf(double from, double to) const {
  const double thinnest = style_.isPage ? 0.3 : 0.8;
  const double left = std::clamp(axis_.X(from), area_.x, area_.Right() - thinnest);
  const double right = std::clamp(axis_.X(to), left + thinnest, area_.Right() + 0.01);
  const double rule = area_.height > 3 ? std::min(0.08 * style_.fontSize, 1.0) : 0;
  return {left, area_.y, right - left, area_.height - rule};
}

Color StripPainter::FillOf(const TimeBar& bar) const {
  const Theme& theme = style_.theme;
  if (isLevel_) return Mix(theme.background, theme.ink, 0.12);
  const Color color = bar.busy == 0 ? theme.quiet : figure_.Fill(theme, bar.shade);
  return bar.isKept ? color : Mix(theme.background, color, 0.16);
}

void StripPainter::AddOne(const TimeBar& bar) {
  const ShownIntervals& shown = *figure_.shown;
  const Row row = shown.RowOf(bar.row);
  Rect box = BoxOf(bar.from, bar.to);
  // A seam parts neighbours of one colour.
  if (const double seam = style_.isPage ? 0.25 : 0.7; box.width > 4 * seam) box.width -= seam;
  if (bar.busy == 0)
    box.height = std::min(box.height, std::max(box.height / 2, 0.5 * style_.fontSize));
  const Color fill = FillOf(bar);
  scene_.Add(BoxMark{box, fill});
  mayExtend_ = false;
  Target& target = scene_.targets.emplace_back();
  target.rect = box.Grown(box.width < 2 ? 1 : 0, 0);
  target.toolTip = [&shown, row] { return shown.Describe(row); };
  target.row = bar.row;
  target.action = FocusOnRow(bar.row == figure_.content.focus ? figure_.AboveFocus() : bar.row);
  if (style_.IsSelected(bar.row)) front_.Add(BoxMark{box, {}, {style_.theme.selection, 2}});
  if (bar.isKept && figure_.options.showLabels) AddLabel(row, box, InkOn(fill));
}

void StripPainter::AddNameAfter(const TimeBar& instant, double nextX) {
  const double left = axis_.X(instant.from) + 1;
  const double width = std::min(nextX, area_.Right()) - left;
  if (!instant.isKept || !figure_.options.showLabels || width <= 0) return;
  AddLabel(figure_.shown->RowOf(instant.row),
           {left, area_.y, width, std::min(area_.height, style_.LineHeight())}, style_.theme.ink);
}

void StripPainter::AddBlock(const TimeBar* first, const TimeBar* end, double busy) {
  const TimeBar* longest = first;
  const std::ptrdiff_t size = end - first;
  for (std::ptrdiff_t at = 1; at < std::min(size, MostSampled); ++at) {
    const TimeBar* const bar = first + at * size / std::min(size, MostSampled);
    if (std::pair(bar->isKept, bar->busy) > std::pair(longest->isKept, longest->busy))
      longest = bar;
  }
  const double from = first->from;
  const double to = (end - 1)->to;
  Rect box = BoxOf(from, to);
  if (busy == 0) {
    box.height = std::min(box.height, std::max(box.height / 2, 0.5 * style_.fontSize));
  } else {
    scene_.kinds.insert(BlockKind);
  }
  // In three steps, so that neighbours mostly agree.
  const double share =
      busy > 0 && to > from ? std::ceil(3 * std::min(busy / (to - from), 1.0)) / 3 : 0.6;
  const Color fill = Mix(style_.theme.background, FillOf(*longest), 0.25 + 0.75 * share);
  AddBox(box, fill);

  const WallClockContent& content = figure_.content;
  Target& target = scene_.targets.emplace_back();
  target.rect = box;
  target.toolTip = [&shown = *figure_.shown, first, end, busy, row = longest->row] {
    Row count = 0;
    for (const TimeBar* bar = first; bar < end; ++bar) count += bar->count;
    return Concat(Grouped(count), " short intervals\n", shown.DurationText(busy),
                  " in all\nAmong them: ", Printable(shown.Heading(shown.RowOf(row))),
                  "\nClick to zoom in.");
  };
  target.act = [&content, from, to, margin = axis_.TimeAt(15) - axis_.TimeAt(0)] {
    Action zoom{{{"TimeRange",
                  {NumberText(content.TableTime(from - margin)),
                   NumberText(content.TableTime(to + margin))}}}};
    zoom.resetsCamera = true;
    return zoom;
  };
  if (!style_.selected.empty() &&
      std::any_of(first, end, [&](const TimeBar& bar) { return style_.IsSelected(bar.row); }))
    front_.Add(BoxMark{box, {}, {style_.theme.selection, 2, true}});
}

/// Blocks that touch leave no seam, and those of one colour become one box.
void StripPainter::AddBox(const Rect& box, Color fill) {
  auto* const last = mayExtend_ ? std::get_if<BoxMark>(&scene_.marks.back().shape) : nullptr;
  mayExtend_ = true;
  if (last && box.x - last->rect.Right() < grain_ / 2) {
    const bool isAlike = std::tie(last->fill.red, last->fill.green, last->fill.blue) ==
                         std::tie(fill.red, fill.green, fill.blue);
    last->rect.width =
        (isAlike ? box.Right() : box.x + std::min(box.width, grain_) / 2) - last->rect.x;
    if (isAlike) return;
  }
  scene_.Add(BoxMark{box, fill});
}

void StripPainter::AddLabel(Row row, const Rect& box, Color ink) {
  const double em = style_.fontSize;
  const double pad = 0.25 * em;
  const double across = std::min(box.width, box.height);
  const Font font = style_.LabelFont({std::min(style_.Small().size, across / 1.05)});
  if (font.size < (style_.isPage ? 0.72 : 0.66) * em || std::max(box.width, box.height) < 1.2 * em)
    return;
  const ShownIntervals& shown = *figure_.shown;
  const std::string_view category = shown.categories[row];
  std::string name = style_.Label(shown.labels[row].empty() ? category : shown.labels[row]);
  const double whole = style_.type.Width(name, font);
  const bool isUpright = box.height > box.width && whole > box.width - 2 * pad;
  const double room = (isUpright ? box.height : box.width) - 2 * pad;
  // Of "ALIGN (liver)", the legend has the start.
  if (whole > room && !category.empty() && StartsWith(name, Concat(category, " (")) &&
      EndsWith(name, ")"))
    name = name.substr(category.size() + 2, name.size() - category.size() - 3);
  const std::string text = Shortened(style_, name, font, room);
  if (text.empty()) return;
  TextMark label = style_.type.Text({box.x + pad, box.Centre().y}, text, font, ink);
  const bool isCentred = isUpright || isLevel_ || box.height > 3 * em;
  if (isCentred) label.CentreOn(box.Centre(), isUpright);
  const double left = isCentred ? box.x + pad : label.at.x + label.width + 2 * pad;
  front_.Add(std::move(label));
  if (!details_ || isUpright || isLevel_ || box.Right() - left < 5 * em) return;
  TextMark detail =
      style_.type.Text({left, box.Centre().y},
                       Shortened(style_, CellText(details_, row), font, box.Right() - left - pad),
                       font, ink.Faded(0.65));
  if (isCentred) detail.CentreOn(box.Centre() + Point{0, 1.15 * font.size});
  if (!detail.text.empty() && detail.text != text) front_.Add(std::move(detail));
}

}  // namespace espalier
