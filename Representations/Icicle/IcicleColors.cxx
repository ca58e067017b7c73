#include "IcicleColors.h"

#include <vtkAbstractArray.h>

#include <cmath>
#include <limits>
#include <numeric>

namespace espalier {
namespace {

constexpr double None = std::numeric_limits<double>::quiet_NaN();

Color MissingColor(const Theme& theme) {
  return theme.panel;
}

Color OtherColor(const Theme& theme) {
  return Mix(theme.background, theme.ink, 0.25);
}

Color PartColor() {
  return CategoryColor(1);
}

Color RestColor() {
  return CategoryColor(5);
}

}  // namespace

IcicleColors::IcicleColors(const IcicleTree& tree, const IcicleSizes& sizes,
                           const ColorOptions& options) {
  vtkAbstractArray* shares = ChosenColumn(tree.Table(), "ShareColumn", options.shareColumn);
  vtkAbstractArray* column =
      shares ? shares : ChosenColumn(tree.Table(), "ColorColumn", options.colorColumn);
  if (!column) return;
  column_ = column->GetName();
  if (shares) {
    ReadShares(tree.Tree(), sizes.layout, column);
  } else if (options.mode == ColorMode::Scale ||
             (options.mode == ColorMode::Automatic && IsNumeric(column))) {
    ReadScale(column);
  } else {
    ReadCategories(column);
  }
  anyMissing_ =
      std::any_of(values_.begin(), values_.end(), [](double value) { return std::isnan(value); });
}

/// The commonest categories get the colours, in the order in which they first appear.
void IcicleColors::ReadCategories(vtkAbstractArray* column) {
  kind_ = Kind::Categories;
  const TextColumn texts(column);
  TextIndex index;
  Texts names;
  Rows counts;
  Rows categoryOf(texts.Values().size(), NoRow);
  for (Row row = 0; row < Count(categoryOf); ++row) {
    if (texts[row].empty()) continue;
    Row category = index.Add(texts[row], Count(names));
    if (category == NoRow) {
      category = Count(names);
      names.push_back(texts[row]);
      counts.push_back(0);
    }
    ++counts[categoryOf[row] = category];
  }
  Rows colored(names.size());
  std::iota(colored.begin(), colored.end(), 0);
  std::stable_sort(colored.begin(), colored.end(),
                   [&](Row a, Row b) { return counts[a] > counts[b]; });
  colored.resize(std::min(Count(colored), CategoryColorCount));
  std::sort(colored.begin(), colored.end());
  otherCategories_ = Count(names) - Count(colored);

  Rows colorOf(names.size(), CategoryColorCount);
  for (const Row category : colored) {
    colorOf[category] = Count(categories_);
    categories_.emplace_back(names[category]);
  }
  for (const Row category : categoryOf)
    values_.push_back(category == NoRow ? None : colorOf[category]);
}

void IcicleColors::ReadScale(vtkAbstractArray* column) {
  kind_ = Kind::Scale;
  values_ = ReadNumbers(column);
  least_ = most_ = None;
  for (double& value : values_) {
    if (std::isinf(value)) value = None;
    least_ = std::fmin(least_, value);
    most_ = std::fmax(most_, value);
  }
}

/// A node with no share of its own takes the mean of its children's, weighted by their sizes.
void IcicleColors::ReadShares(const Hierarchy& tree, const Icicle& layout,
                              vtkAbstractArray* column) {
  kind_ = Kind::Share;
  values_ = ReadNumbers(column);
  for (Row row = 0; row < tree.Size(); ++row) {
    if (values_[row] < 0 || values_[row] > 100) {
      throw InputError(TableRow(row), " of column ", Quoted(column_), " is ",
                       NumberText(values_[row]),
                       ". A ShareColumn runs from 0 to 1, or from 0 to 100.");
    }
    most_ = std::fmax(most_, values_[row]);
  }
  std::vector<double> sums(tree.Size(), 0);
  std::vector<double> weights(tree.Size(), 0);
  for (Row row = tree.Size() - 1; row >= 0; --row) {
    double& share = values_[row];
    if (!std::isnan(share)) {
      if (most_ > 1) share /= 100;
      weights[row] = layout.size[row];
    } else if (weights[row] > 0) {
      share = sums[row] / weights[row];
    }
    if (row == 0 || std::isnan(share)) continue;
    sums[tree.parent[row]] += share * weights[row];
    weights[tree.parent[row]] += weights[row];
  }
}

IcicleColors::Fill IcicleColors::Of(const Theme& theme, Row row) const {
  if (kind_ == Kind::Plain) return {Mix(theme.background, Rgb(0x4A7FB5), 0.3)};
  const double value = values_[row];
  if (std::isnan(value)) return {MissingColor(theme)};
  if (kind_ == Kind::Share) return {RestColor(), PartColor(), value};
  if (kind_ == Kind::Scale)
    return {ScaleColor(most_ > least_ ? (value - least_) / (most_ - least_) : 0.5)};
  return {value < CategoryColorCount ? CategoryColor(static_cast<int>(value)) : OtherColor(theme)};
}

std::string IcicleColors::ShareText(Row row) const {
  if (kind_ != Kind::Share || std::isnan(values_[row])) return {};
  return Concat(column_, ": ", Fixed(100 * values_[row], 1), '%');
}

std::vector<LegendItem> IcicleColors::Legend(const Style& style) const {
  std::vector<LegendItem> items;
  if (kind_ == Kind::Plain) return items;
  if (kind_ == Kind::Share) {
    items = {
        SwatchItem(style, PartColor(), Concat(column_, most_ > 1 ? ", out of 100" : ", out of 1")),
        SwatchItem(style, RestColor(), "the rest")};
  } else {
    items.push_back(WordItem(style, "Colour", style.theme.ink, Decoration::None, column_));
  }
  if (kind_ == Kind::Scale && !std::isnan(least_)) items.push_back(ScaleItem(style, least_, most_));
  for (int index = 0; index < Count(categories_); ++index) {
    items.push_back(
        SwatchItem(style, CategoryColor(index),
                   style.type.Shortened(categories_[index], style.Normal(), 16 * style.fontSize)));
  }
  if (otherCategories_ > 0)
    items.push_back(SwatchItem(style, OtherColor(style.theme), Counted(otherCategories_, "other")));
  if (anyMissing_) items.push_back(SwatchItem(style, MissingColor(style.theme), "no value"));
  return items;
}

}  // namespace espalier
