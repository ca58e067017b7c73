#include "PlotContent.h"

#include <cereal/types/set.hpp>

#include "IntervalColumns.h"
#include "Packed.h"
#include "Relay.h"
#include "SharedCodes.h"

namespace espalier {
namespace {

bool HasMoreNumbersThanColors(vtkAbstractArray* column) {
  std::set<double> distinct;
  if (IsNumeric(column)) {
    for (const double number : ReadNumbers(column)) {
      if (Count(distinct) > CategoryColorCount) break;
      if (std::isfinite(number)) distinct.insert(number);
    }
  }
  return Count(Merged(distinct, [](auto& all, auto& more) { all.merge(more); })) >
         CategoryColorCount;
}

ColumnColors ByCategory(const CodedColumn& shared) {
  const Rows own = ColumnColors::CountCodes(shared);
  Rows counts(own.size(), 0);
  InTurn(
      [&] { std::transform(own.begin(), own.end(), counts.begin(), counts.begin(), std::plus()); },
      counts);
  return ColumnColors::Categories(shared, counts, true, "pause");
}

ColumnColors ByScale(vtkAbstractArray* column) {
  ColumnColors colors = ColumnColors::Scale(column);
  std::vector<double> values = colors.ExchangeValues({});
  colors = Merged(colors, [](ColumnColors& all, const ColumnColors& more) { all.Widen(more); });
  colors.ExchangeValues(std::move(values));
  return colors;
}

}  // namespace

PlotContent PieceContent(const ShownIntervals& shown, vtkTable* own,
                         const IntervalOptions& options) {
  PlotContent content{IntervalStacks(shown, options), EventMarks(shown)};
  if (IsAutomatic(options.colorColumn)) {
    CodedColumn coded =
        shown.sources.empty() ? shown.categories : CodeColumn(FindColumn(own, "Category"));
    ShareCodes(coded);
    if (coded.names.empty()) return content;
    content.colors = ByCategory(coded);
    content.colorName = FieldText(own, field::CategoryName);
  } else if (vtkAbstractArray* column = ChosenColumn(own, "ColorColumn", options.colorColumn)) {
    if (options.colorMode == ColorMode::Automatic ? HasMoreNumbersThanColors(column)
                                                  : options.colorMode == ColorMode::Scale) {
      content.colors = ByScale(column);
    } else {
      CodedColumn coded = CodeColumn(column);
      ShareCodes(coded);
      content.colors = ByCategory(coded);
    }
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
