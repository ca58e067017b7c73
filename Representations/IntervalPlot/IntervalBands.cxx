#include "IntervalBands.h"

#include <map>

namespace espalier {
namespace {

using Cell = IntervalStacks::Cell;

/// In points.
constexpr double NarrowestCell = 3;
constexpr double LeastPrintedFont = 5;

struct DrawnCell {
  Cell cell;
  std::string caption;
  std::string note;
};

/// An aside after a wide space goes whole, since a cut number would mislead.
std::string_view WithoutAside(std::string_view caption) {
  return caption.substr(0, caption.find("   ("));
}

class BandPainter {
 public:
  BandPainter(const Style& style, const IntervalPlot& plot, double left, double pitch)
      : style_(style), plot_(plot), shown_(*plot.shown), left_(left), pitch_(pitch) {}

  double Width(const Cell& cell) const { return (cell.end - cell.first) * pitch_; }

  Band Draw(Row level, std::vector<DrawnCell>& cells, double mostHeight) const {
    const double em = style_.fontSize;
    const double tallest = std::clamp(mostHeight, 1.6 * em, 9 * em);
    const double narrowest = style_.isPage ? std::min(leastFont_, LeastPrintedFont) : leastFont_;
    Row crowded = 0;
    double widest = 0;
    bool hasNotes = false;
    for (DrawnCell& drawn : cells) {
      if (drawn.cell.row == NoRow || Width(drawn.cell) < narrowest) continue;
      drawn.caption = shown_.Attached(drawn.cell.row, "Caption");
      if (drawn.caption.empty()) drawn.caption = style_.Label(shown_.labels[drawn.cell.row]);
      drawn.note = shown_.Attached(drawn.cell.row, "Note");
      hasNotes = hasNotes || !drawn.note.empty();
      const double width = style_.type.Width(WithoutAside(drawn.caption), style_.Small());
      const bool fits = width * leastFont_ / style_.Small().size <= Width(drawn.cell) - 2;
      if (fits || Width(drawn.cell) >= tallest) continue;
      ++crowded;
      widest = std::max(widest, width);
    }
    // A name can be shortened, but a score cannot.
    const bool turns = hasNotes ? crowded > 0 : 8 * crowded > Count(cells);
    const double captions = turns      ? std::clamp(widest + 0.7 * em, 1.6 * em, tallest)
                            : hasNotes ? 1.5 * em
                                       : 1.6 * em;
    Band band{{}, captions + (hasNotes ? em : 0)};
    for (const DrawnCell& drawn : cells) AddCell(band, drawn, hasNotes, turns);
    if (level == 0) return band;
    TextMark name = style_.type.Text(
        {left_ - 0.5 * em, band.height / 2},
        style_.type.Shortened(shown_.LevelName(level), style_.Small(), left_ - 0.5 * em),
        style_.Small(), style_.theme.quiet);
    name.at.x -= name.width;
    band.scene.Add(std::move(name));
    return band;
  }

 private:
  Color FillOf(const Cell& cell) const {
    std::optional<Color> color;
    if (plot_.colors) {
      color = plot_.colors->scale.OfCategory(style_.theme, shown_.Attached(cell.row, "Category"));
    } else if (cell.hue != NoRow) {
      color = plot_.Fill(style_.theme, cell.hue);
    }
    return color ? Mix(style_.theme.background, *color, 0.6) : style_.theme.panel;
  }

  void AddCell(Band& band, const DrawnCell& drawn, bool hasNotes, bool turns) const {
    const Cell& cell = drawn.cell;
    const Rect box{left_ + cell.first * pitch_, 0, Width(cell) - std::min(1.0, Width(cell) / 6),
                   band.height};
    if (cell.row == NoRow) {
      band.scene.Add(BoxMark{box, style_.theme.panel});
      band.scene.targets.push_back(
          {box, Says(Concat(Counted(cell.count, "group"), ", too narrow to draw apart"))});
      return;
    }
    const Color fill = FillOf(cell);
    band.scene.Add(BoxMark{box, fill});
    if (style_.IsSelected(shown_.SourceRow(cell.row)))
      band.scene.Add(BoxMark{box.Grown(-1, -1), {}, {style_.theme.selection, 2}});
    const bool isFocus = cell.row == plot_.stacks.focus;
    const bool zooms = cell.row > 0 && !shown_.IsInterval(cell.row);
    const auto toolTip = [&shown = shown_, row = cell.row, isFocus, zooms] {
      return shown.Describe(row) + (!zooms    ? ""
                                    : isFocus ? "\nClick to zoom out."
                                              : "\nClick to zoom in.");
    };
    band.scene.targets.push_back(
        {box, toolTip,
         zooms ? FocusOn(shown_, isFocus ? shown_.tree.parent[cell.row] : cell.row) : Action(),
         shown_.SourceRow(cell.row)});

    const Color ink = InkOn(fill);
    const double em = style_.fontSize;
    const Rect above{box.x, 0, box.width, box.height - (hasNotes ? em : 0)};
    AddCaption(band.scene, drawn.caption, above, isFocus, turns && above.height > box.width, ink);
    if (drawn.note.empty()) return;
    const std::string event = plot_.options.showEvents ? shown_.Attached(cell.row, "Event") : "";
    const Font font{0.75 * em};
    const double side = event.empty() ? 0 : EventMarks::Side(style_) + 1;
    TextMark note = style_.type.Text({0, box.height - 0.65 * em},
                                     style_.type.Shortened(drawn.note, font, box.width - side),
                                     font, ink.Faded(0.7));
    note.at.x = box.Centre().x - (note.width + side) / 2;
    if (!event.empty())
      plot_.marks.Add(band.scene, style_, event, note.at + Point{note.width + side / 2 + 0.5, 0},
                      ink);
    if (!note.text.empty()) band.scene.kinds.insert(BandNoteKind);
    band.scene.Add(std::move(note));
  }

  void AddCaption(Scene& scene, std::string_view caption, const Rect& box, bool bold, bool upward,
                  Color ink) const {
    if (style_.type.Width(caption, {leastFont_, bold}) > (upward ? box.height : box.width) - 1.5)
      caption = WithoutAside(caption);
    if (caption.empty()) return;
    Font font{bold ? style_.fontSize : style_.Small().size, bold};
    const double fit = font.size * (box.width - 1.5) / style_.type.Width(caption, font);

    font.size = std::min(font.size, upward ? 0.95 * box.width : std::max(fit - 0.01, leastFont_));
    TextMark text = style_.type.Text(
        box.Centre(), style_.type.Shortened(caption, font, (upward ? box.height : box.width) - 1),
        font, ink);
    text.CentreOn(box.Centre(), upward);
    scene.Add(std::move(text));
  }

  const Style& style_;
  const IntervalPlot& plot_;
  const ShownIntervals& shown_;
  const double left_;
  const double pitch_;
  const double leastFont_ = 0.65 * style_.fontSize;
};

}  // namespace

Action FocusOn(const ShownIntervals& shown, Row group) {
  return {{{"Focus", {shown.Path(group)}}}};
}

Band DrawBands(const Style& style, const IntervalPlot& plot, double left, double pitch,
               double mostHeight) {
  const BandPainter painter(style, plot, left, pitch);
  std::map<Row, std::vector<DrawnCell>> levels;
  for (const Cell& cell : plot.stacks.cells) {
    std::vector<DrawnCell>& row = levels[cell.level];
    if (!row.empty() && row.back().cell.end == cell.first && painter.Width(cell) < NarrowestCell &&
        painter.Width(row.back().cell) < NarrowestCell) {
      row.back().cell.end = cell.end;
      row.back().cell.count += cell.count;
      row.back().cell.row = NoRow;
    } else {
      row.push_back({cell});
    }
  }
  // A root with nothing to say would only take room.
  if (plot.stacks.focus == 0 && plot.shown->Attached(0, "Caption").empty()) levels.erase(0);
  Band bands;
  for (auto& [level, cells] : levels)
    bands.Stack(painter.Draw(level, cells, mostHeight / std::min(Count(levels), 3)), 1);
  return bands;
}

}  // namespace espalier
