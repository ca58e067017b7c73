#include "IntervalPlot.h"

#include "IntervalBody.h"
#include "IntervalColumn.h"

namespace espalier {
namespace {

std::optional<ColumnColors> Following(std::optional<ColumnColors> colors,
                                      const IntervalOptions& options) {
  if (colors) colors->scale.Follow(options.colorMap);
  return colors;
}

}  // namespace

IntervalPlot::IntervalPlot(std::shared_ptr<const ShownIntervals> intervals, PlotContent content,
                           IntervalOptions chosen)
    : shown(std::move(intervals)),
      options(std::move(chosen)),
      stacks(std::move(content.stacks)),
      marks(std::move(content.marks)),
      colors(Following(std::move(content.colors), options)),
      colorName_(std::move(content.colorName)) {
  for (const Row row : stacks.rows) {
    anyUncolored_ = anyUncolored_ || (colors && std::isnan(colors->values[row]));
    anyInstant_ = anyInstant_ || shown->duration[row] == 0;
  }
  // Merged columns are as long as their mean, which depends on the room.
  if (options.cutOutliers && options.scale == TimeScale::Linear && stacks.columnCount <= 250 &&
      Count(stacks.columns) == stacks.columnCount) {
    std::vector<double> lengths;
    for (const IntervalStacks::Stack& column : stacks.columns) {
      if (const double length = stacks.Length(column.first, column.end); length > 0)
        lengths.push_back(length);
    }
    axisBreak = AxisBreak(std::move(lengths));
  }
  // Whether any is gathered depends on the zoom, but neighbours as short as this make it likely.
  const double thin = stacks.lengths.maximum / 400;
  mayGather_ = stacks.columnCount > 250 ||
               std::any_of(stacks.blocks.begin(), stacks.blocks.end(),
                           [](const auto& block) { return block.count > 1; }) ||
               std::adjacent_find(stacks.rows.begin(), stacks.rows.end(), [&](Row a, Row b) {
                 return std::max(shown->duration[a], shown->duration[b]) < thin;
               }) != stacks.rows.end();
}

double IntervalPlot::Shade(Row row, const IntervalStacks::Stack& column) const {
  if (!colors) return column.hue;
  return std::isnan(colors->values[row]) ? HUGE_VAL : colors->values[row];
}

Color IntervalPlot::Fill(const Theme& theme, double shade) const {
  if (colors) return colors->scale.Of(theme, std::isinf(shade) ? std::nan("") : shade);
  return CategoryColor(static_cast<int>(shade));
}

std::unique_ptr<Body> IntervalPlot::Arrange(const Style& style, Size room) const {
  return std::make_unique<IntervalBody>(*this, style, room);
}

Names IntervalPlot::Notes(const Style& style) const {
  Names sentences = stacks.notices;
  if (!stacks.kept.empty()) {
    Tally kept;
    for (const auto& column : stacks.columns) kept.Add(column.kept);
    sentences.push_back(
        Concat(Counted(kept.count, "interval passes", "intervals pass"), " the filters",
               kept.count == 0 ? ""
                               : Concat(": ", shown->DurationText(kept.total), " in all, and ",
                                        shown->DurationText(kept.Mean()), " on average"),
               ". The others are ", options.filterMode == FilterMode::Hide ? "hidden." : "faint."));
  }
  const Facts& facts = shown->table.facts;
  if (auto key = facts.Text("AllKey"); !key.empty()) sentences.push_back(std::move(key));
  if (auto key = facts.Text(shown->LevelName(stacks.level) + "Key");
      !key.empty() && stacks.level > 0 && style.MayDraw(BandNoteKind))
    sentences.push_back(std::move(key));
  if (std::string note = shown->Note(style.isStill); !note.empty())
    sentences.push_back(std::move(note));
  if (style.drawn && style.MayDraw(UnmarkedKind) && !marks.Legend(style).empty())
    sentences.emplace_back("Some events have no room for their mark.");
  return sentences;
}

double IntervalPlot::WantedHeight(const Style& style, double width) const {
  return std::max(0.55 * width, 24 * style.fontSize);
}

LegendParts IntervalPlot::Legend(const Style& style, double) const {
  LegendPart colour{"Colour"};
  if (!IsOneOf(colorName_, {"Category", "Label"}) && (colors || stacks.columnCount > 1))
    colour = {"Colour", "Colour", {}, colors ? colorName_ : "as the band above"};
  if (colors) colour.items = colors->scale.Legend(style);
  if (anyUncolored_) colour.items.push_back(ColorScale::MissingItem(style));
  std::vector<LegendItem> items;
  std::vector<LegendItem> lines;
  if (options.showEvents) items = marks.Legend(style);
  if (anyInstant_) items.push_back(LineItem(style, {style.theme.ink, 1}, "no length"));
  if (stacks.anyCut) items.push_back(CutItem(style));
  if (axisBreak > 0) {
    items.push_back(LineItem(style, BreakPen(style.theme),
                             "the axis is coarser beyond " + shown->DurationText(axisBreak)));
  }
  if (const Tally& lengths = stacks.lengths;
      options.showLines && options.scale != TimeScale::Normalized && lengths.count > 0) {
    lines.push_back(LineItem(style, StatisticPen(style.theme, true),
                             Concat(stacks.anyCut ? "mean uncut column " : "mean column ",
                                    shown->DurationText(lengths.Mean()))));
    lines.push_back(LineItem(style, StatisticPen(style.theme, false),
                             Concat("minimum ", shown->DurationText(lengths.minimum), ", maximum ",
                                    shown->DurationText(lengths.maximum))));
  }
  if (colors && (mayGather_ || style.drawn) && style.MayDraw(SharesKind)) {
    items.push_back(WordItem(style, "Side by side", style.theme.ink, Decoration::None,
                             "shares of intervals too short to draw apart"));
  }
  return {std::move(colour), {"Marks", "", std::move(items)}, {"Lines", "", std::move(lines)}};
}

Pen StatisticPen(const Theme& theme, bool isMean) {
  return {Mix(Rgb(0x8E24AA), theme.ink, 0.2).Faded(0.8), 1.2, !isMean};
}

}  // namespace espalier
