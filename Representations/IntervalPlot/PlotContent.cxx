#include "PlotContent.h"

#include "IntervalColors.h"

namespace espalier {

PlotContent PieceContent(const ShownIntervals& shown, const Table& own,
                         const IntervalOptions& options) {
  PlotContent content{IntervalStacks(shown, options), EventMarks(shown)};
  IntervalColors colors = ColorIntervals(shown, own, options, false);
  content.colors = std::move(colors.byRow);
  content.colorName = std::move(colors.name);
  return content;
}

PlotContent WholeContent(const ShownIntervals& shown, const IntervalOptions& options) {
  PlotContent content = PieceContent(shown, shown.table, options);
  IntervalStacks& stacks = content.stacks;
  stacks.before.resize(stacks.rows.size() + 1, 0);
  for (Row at = 0; at < Count(stacks.rows); ++at)
    stacks.before[at + 1] = stacks.before[at] + stacks.DrawnLength(shown, at);
  return content;
}

}  // namespace espalier
