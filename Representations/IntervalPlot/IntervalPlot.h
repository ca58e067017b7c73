#pragma once

#include "PlotContent.h"

namespace espalier {

/// The kinds of mark, and of want of one, that only some sizes have.
constexpr const char* SharesKind = "shares";
constexpr const char* BandNoteKind = "band note";
constexpr const char* UnmarkedKind = "unmarked event";

/// The diagram of Burch and Weiskopf, "Tennis Plots: Game, Set, and Match", section 3.2, for any
/// nested timeline. Documentation/Examples/intervals.py draws one.
class IntervalPlot : public Diagram {
 public:
  IntervalPlot(std::shared_ptr<const ShownIntervals> intervals, PlotContent content,
               IntervalOptions chosen);

  std::unique_ptr<Body> Arrange(const Style& style, Size room) const override;
  Names Notes(const Style& style) const override;
  LegendParts Legend(const Style& style, double width) const override;
  double WantedHeight(const Style& style, double width) const override;
  const ColorScale* Colors() const override { return colors ? &colors->scale : nullptr; }

  /// An interval's colour as a number, which is the same for the same colour.
  double Shade(Row row, const IntervalStacks::Stack& column) const;
  Color Fill(const Theme& theme, double shade) const;

  const std::shared_ptr<const ShownIntervals> shown;
  const IntervalOptions options;
  const IntervalStacks stacks;
  const EventMarks marks;
  const std::optional<ColumnColors> colors;  ///< with none, the group above a column colours it
  double axisBreak = 0;                      ///< see TimeAxis

 private:
  std::string colorName_;
  bool anyUncolored_ = false;
  bool anyInstant_ = false;
  bool mayGather_ = false;
};

/// The pens of the lines at the mean, and at the minimum and the maximum.
Pen StatisticPen(const Theme& theme, bool isMean);

}  // namespace espalier
