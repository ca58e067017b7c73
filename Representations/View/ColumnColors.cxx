#include "ColumnColors.h"

#include <cmath>
#include <numeric>

#include "Text.h"

namespace espalier {
namespace {

constexpr Row GreyCount = 2;

}  // namespace

Rows ColumnColors::CountCodes(const CodedColumn& column) {
  Rows counts(column.names.size(), 0);
  for (const Row code : column.codes) {
    if (code != NoRow) ++counts[code];
  }
  return counts;
}

ColumnColors ColumnColors::Categories(const CodedColumn& column, bool byName,
                                      std::string_view quiet) {
  return Categories(column, CountCodes(column), byName, quiet);
}

ColumnColors ColumnColors::Categories(const CodedColumn& column, const Rows& counts, bool byName,
                                      std::string_view quiet) {
  const Names& names = column.names;
  Rows ranked(names.size());
  std::iota(ranked.begin(), ranked.end(), 0);
  std::stable_sort(ranked.begin(), ranked.end(),
                   [&](Row a, Row b) { return counts[a] > counts[b]; });
  Rows strong;
  Rows grey;
  for (const Row code : ranked) {
    if (!quiet.empty() && StartsWith(names[code], quiet) && Count(grey) < GreyCount) {
      grey.push_back(code);
    } else if (Count(strong) < CategoryColorCount) {
      strong.push_back(code);
    }
  }

  ColumnColors colors;
  colors.strong_ = Count(strong);
  colors.others_ = Count(names) - Count(strong) - Count(grey);
  Rows placeOf(names.size(), Count(strong) + Count(grey));
  for (Rows* codes : {&strong, &grey}) {
    std::sort(codes->begin(), codes->end(),
              [&](Row a, Row b) { return byName ? NaturallyBefore(names[a], names[b]) : a < b; });
    for (const Row code : *codes) {
      placeOf[code] = Count(colors.categories_);
      colors.categories_.push_back(names[code]);
    }
  }
  colors.values_.reserve(column.codes.size());
  for (const Row code : column.codes)
    colors.values_.push_back(code == NoRow ? std::nan("") : placeOf[code]);
  return colors;
}

ColumnColors ColumnColors::Scale(vtkAbstractArray* column) {
  ColumnColors colors;
  colors.isScale_ = true;
  colors.values_ = ReadNumbers(column);
  colors.least_ = colors.most_ = std::nan("");
  for (double& value : colors.values_) {
    if (std::isinf(value)) value = std::nan("");
    colors.least_ = std::fmin(colors.least_, value);
    colors.most_ = std::fmax(colors.most_, value);
  }
  return colors;
}

void ColumnColors::Widen(const ColumnColors& other) {
  least_ = std::fmin(least_, other.least_);
  most_ = std::fmax(most_, other.most_);
}

std::vector<double> ColumnColors::ExchangeValues(std::vector<double> values) {
  values_.swap(values);
  return values;
}

Color ColumnColors::Of(const Theme& theme, double value) const {
  if (std::isnan(value)) return theme.panel;
  if (isScale_) return ScaleColor(most_ > least_ ? (value - least_) / (most_ - least_) : 0.5);
  if (value < strong_) return CategoryColor(static_cast<int>(value));
  return Mix(theme.background, theme.ink,
             value < Count(categories_) ? 0.11 + 0.11 * (value - strong_) : 0.25);
}

std::optional<Color> ColumnColors::OfCategory(const Theme& theme, std::string_view name) const {
  const auto found = std::find(categories_.begin(), categories_.end(), name);
  if (found == categories_.end()) return std::nullopt;
  return Of(theme, static_cast<double>(found - categories_.begin()));
}

std::vector<LegendItem> ColumnColors::Legend(const Style& style) const {
  std::vector<LegendItem> items;
  if (isScale_ && !std::isnan(least_)) items.push_back(ScaleItem(style, least_, most_));
  for (Row at = 0; at < Count(categories_); ++at) {
    items.push_back(
        SwatchItem(style, Of(style.theme, at),
                   style.type.Shortened(categories_[at], style.Normal(), 22 * style.fontSize)));
  }
  if (others_ > 0)
    items.push_back(
        SwatchItem(style, Of(style.theme, Count(categories_)), Counted(others_, "other")));
  return items;
}

LegendItem ColumnColors::MissingItem(const Style& style) {
  return SwatchItem(style, style.theme.panel, "no value");
}

}  // namespace espalier
