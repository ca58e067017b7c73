#include "ColumnColors.h"

#include <numeric>

#include "NewColumns.h"
#include "Relay.h"
#include "SharedCodes.h"
#include "Text.h"

namespace espalier {

ColumnColors ColorCategories(const Communicator& ranks, CodedColumn column, CategoryOrder order) {
  constexpr Row MostGreys = 4;
  ShareCodes(ranks, column);
  const Names& names = column.names;
  std::vector<double> counts(names.size(), 0);
  const auto addOwn = [&] {
    for (Row row = 0; row < Count(column.codes); ++row) {
      if (const Row code = column.codes[row]; code != NoRow)
        counts[code] += order.weights ? (*order.weights)[row] : 1;
    }
  };
  InTurn(ranks, addOwn, counts);
  Rows ranked(names.size());
  std::iota(ranked.begin(), ranked.end(), 0);
  std::stable_sort(ranked.begin(), ranked.end(),
                   [&](Row a, Row b) { return counts[a] > counts[b]; });
  Rows hued;
  Rows grey;
  for (const Row code : ranked) {
    if (!order.quiet.empty() && StartsWith(names[code], order.quiet) && Count(grey) < MostGreys) {
      grey.push_back(code);
    } else if (hued.size() < FewValues) {
      hued.push_back(code);
    }
  }
  Names listed;
  Rows placeOf(names.size(), Count(hued) + Count(grey));
  for (Row at = 0; order.weights && at < Count(ranked); ++at) placeOf[ranked[at]] += at % FewValues;
  for (Rows* codes : {&hued, &grey}) {
    std::sort(codes->begin(), codes->end(), [&](Row a, Row b) {
      return order.byName ? NaturallyBefore(names[a], names[b]) : a < b;
    });
    for (const Row code : *codes) {
      placeOf[code] = Count(listed);
      listed.push_back(names[code]);
    }
  }
  ColumnColors colors{{listed, Tone::Light, Count(names) - Count(listed), Count(grey)}};
  if (order.weights) colors.scale.TintOthers();
  colors.values.reserve(column.codes.size());
  for (const Row code : column.codes)
    colors.values.push_back(code == NoRow ? std::nan("") : placeOf[code]);
  return colors;
}

ColumnColors ColorRows(const Communicator& ranks, const Column& column, ColorMode mode,
                       CategoryOrder order) {
  order.byName = order.byName || column.IsNumeric();
  if (mode == ColorMode::Automatic ? !DomainOf(ranks, column).HoldsAmounts()
                                   : mode != ColorMode::Scale) {
    ColumnColors colors = ColorCategories(ranks, CodeColumn(column), order);
    if (mode == ColorMode::Automatic) WarnOfStrayWords(ranks, column, colors.warnings);
    return colors;
  }
  std::vector<double> values = ReadNumbers(column);
  std::replace_if(
      values.begin(), values.end(), [](double value) { return std::isinf(value); }, NAN);
  const Domain domain = DomainOf(ranks, column.IsNumeric() ? column : NewColumn("", values));
  return {ColorScale(domain), std::move(values)};
}

}  // namespace espalier
