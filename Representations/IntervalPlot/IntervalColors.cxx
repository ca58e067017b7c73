#include "IntervalColors.h"

#include "Collectives.h"
#include "IntervalColumns.h"

namespace espalier {

IntervalColors ColorIntervals(const ShownIntervals& shown, const Table& own,
                              const IntervalOptions& options, bool isTimeline) {
  std::vector<double> times(shown.ownEnd - shown.ownFirst);
  ForEachRow(Count(times), [&](Row at) {
    const Row row = shown.ownFirst + at;
    times[at] = shown.IsInterval(row) ? std::abs(shown.end[row] - shown.start[row]) : 0;
  });
  const CategoryOrder order{true, PauseWord, &times};
  if (!IsAutomatic(options.colorColumn)) {
    const Column column = ChosenColumn(own, "ColorColumn", options.colorColumn);
    if (!column) return {};
    return {ColorRows(shown.ranks, column, options.colorMode, order), options.colorColumn};
  }
  const auto ownPart = [&](const CodedColumn& column) {
    if (column.Empty()) return column;
    return CodedColumn{{column.codes.begin() + shown.ownFirst, column.codes.begin() + shown.ownEnd},
                       column.names};
  };
  CodedColumn coded = shown.sources.empty() ? shown.categories : CodeColumn(own.Find("Category"));
  if (OnAnyRank(shown.ranks, !coded.names.empty()))
    return {ColorCategories(shown.ranks, std::move(coded), order),
            own.facts.Text(fact::CategoryName)};
  if ((!isTimeline && !shown.isNested) || shown.IntervalNames().names.empty()) return {};
  return {ColorCategories(shown.ranks, ownPart(shown.IntervalNames()), order), "Label"};
}

}  // namespace espalier
