#include "PlotContent.h"

#include "Collectives.h"
#include "IntervalColumns.h"

namespace espalier {

PlotContent PieceContent(const ShownIntervals& shown, const Table& own,
                         const IntervalOptions& options) {
  constexpr CategoryOrder Order{true, PauseWord};
  PlotContent content{IntervalStacks(shown, options), EventMarks(shown)};
  if (IsAutomatic(options.colorColumn)) {
    CodedColumn coded = shown.sources.empty() ? shown.categories : CodeColumn(own.Find("Category"));
    if (!OnAnyRank(shown.ranks, !coded.names.empty())) return content;
    content.colors = ColorCategories(shown.ranks, std::move(coded), Order);
    content.colorName = own.facts.Text(fact::CategoryName);
  } else if (const Column column = ChosenColumn(own, "ColorColumn", options.colorColumn)) {
    content.colors = ColorRows(shown.ranks, column, options.colorMode, Order);
    content.colorName = options.colorColumn;
  }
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
