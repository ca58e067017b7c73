#include "GlyphLooks.h"

#include "CodedColumn.h"
#include "ColorNames.h"

namespace espalier {
namespace {

constexpr Color Grey = Rgb(0x9A9A9A);
constexpr double TallestGlyph = 6;

/// Where a few rows are far larger than the rest, the mix leaves a quarter or more nearly black.
bool IsMixDark(const Population& population) {
  Row lead = 0;
  for (const SetPanel& panel : population.panels) {
    for (const Spot& spot : panel.spots) {
      const auto& mix = spot.members.front().mix;
      // A full blue has little luma too, but it does not pass for black.
      const bool isDark = 0.3 * mix[0] + 0.59 * mix[1] + 0.11 * mix[2] < 60 &&
                          std::max({mix[0], mix[1], mix[2]}) < 150;
      lead += isDark ? 3 : -1;
    }
  }
  return population.projection.rule == PlacementRule::Shares && lead > 0;
}

GlyphColors ChooseColorMode(const Domain& scale, GlyphColors mode) {
  const bool needsColumn = mode == GlyphColors::Categories || mode == GlyphColors::Scale;
  if (scale.column.empty() && needsColumn) throw InputError("this ColorMode needs a ColorColumn.");
  if (mode == GlyphColors::Scale && !scale.numeric) {
    throw InputError("column ", Quoted(scale.column),
                     " is text, so it cannot have a colour scale.");
  }
  if (mode != GlyphColors::Automatic) return mode;
  if (scale.column.empty()) return GlyphColors::Mix;
  return scale.HoldsAmounts() ? GlyphColors::Scale : GlyphColors::Categories;
}

}  // namespace

GlyphLooks::GlyphLooks(const Population& population, const PlotOptions& options)
    : population_(population), options_(options) {
  const Domain& colored = population.channels[channel::Color];
  const bool bySet = !colored.column.empty() && colored.column == population.setColumn;
  const bool hasFields = std::any_of(population.regions.begin(), population.regions.end(),
                                     [](const Region& region) { return !region.isOpen; });
  GlyphColors mode = options.colorMode;
  if (mode == GlyphColors::Automatic) {
    if (colored.column.empty() && (hasFields || IsMixDark(population))) mode = GlyphColors::Solid;
    if (colored.numeric && colored.column == population.surfaceValues.column)
      mode = GlyphColors::Scale;
    if (bySet) mode = GlyphColors::Categories;
  }
  colorMode_ = ChooseColorMode(colored, mode);
  for (const auto& [formula, k] : {std::pair(options.heightFormula, channel::Height),
                                   std::pair(options.opacityFormula, channel::Opacity)}) {
    const Domain& scale = population.channels[k];
    if (formula == Formula::Fit || scale.column.empty() || scale.numeric) continue;
    throw InputError("column ", Quoted(scale.column),
                     " is text, but the paper's formula needs numbers.");
  }
  if (!(options.opacitySpan > 0)) throw InputError("OpacitySpan must be above 0.");
  ChooseConstants();

  std::size_t busiest = 1;
  for (const SetPanel& panel : population.panels) busiest = std::max(busiest, panel.spots.size());
  const double crowd = static_cast<double>(busiest) * Count(population.panels);
  base_ = std::clamp(2.0 * std::pow(crowd, -0.21), 0.36, 0.95) *
          std::clamp(options.glyphScale, 0.05, 10.0);
  // They would hide the surface that is made from them.
  if (population.surface.rows > 0) base_ *= crowd > Crowd ? 0.55 : 0.75;
  isCrowded_ = crowd > 500;
  if (!population.panels.empty()) {
    const SetPanel& first = population.panels.front();
    const bool hasLines = hasFields || !population.overlays.empty() || !first.shapes.empty();
    if (hasLines && Count(first.spots) > Crowd) faintness_ = 0.3;
  }

  for (int k = 0; k < channel::Color; ++k)
    shares_[k] = {population.channels[k], ChooseCategories(k, FewValues).first};
  const auto [hues, greys] = ChooseCategories(channel::Color, FewValues);
  colors_ = colorMode_ == GlyphColors::Scale ? ColorScale(colored)
                                             : ColorScale(hues, Tone::Strong, greys);
  colors_.Follow(options.colorMap);
  for (const auto& [value, name] : options.categoryColors) {
    const auto color = ColorNamed(name);
    if (!color) {
      throw InputError("CategoryColors has ", Quoted(name), " for ", Quoted(value),
                       ". Write a colour as #1f77b4, or by its CSS name.");
    }
    colors_.Choose(value, *color);
  }
  std::map<std::string, GlyphShape> chosen;
  for (const auto& [value, name] : options.categoryShapes) {
    if (!ShapeNamed(name)) {
      throw InputError(
          "CategoryShapes has ", Quoted(name), " for ", Quoted(value),
          ". The shapes are square, triangle, circle, diamond, cross, person and computer.");
    }
    chosen[value] = *ShapeNamed(name);
  }
  const auto [shaped, crosses] = ChooseCategories(channel::Shape, PlainShapeCount);
  shapes_ = {shaped, crosses > 0, chosen};
}

/// The paper takes its constants from the data, and rounds them outwards for its football players.
void GlyphLooks::ChooseConstants() {
  const auto isFromData = [this](bool isUnchanged, const Domain& data, double least, double most) {
    if (options_.paperConstants != PaperConstants::Automatic)
      return options_.paperConstants == PaperConstants::FromData;
    return isUnchanged && (data.least < least || data.most > most);
  };
  const Domain& heights = population_.channels[channel::Height];
  heightMinimum_ = options_.heightMinimum;
  if (isFromData(heightMinimum_ == football::HeightMinimum, heights, football::HeightMinimum,
                 football::HeightMaximum)) {
    heightMinimum_ = heights.least;
    heightStep_ = std::max(heightStep_, (heights.most - heights.least + 1) / TallestGlyph);
  }
  const Domain& ages = population_.channels[channel::Opacity];
  const auto takesAges = [&](bool isUnchanged) {
    return isFromData(isUnchanged, ages, football::OpacityMinimum,
                      football::OpacityMinimum + football::OpacitySpan);
  };
  opacityMinimum_ = takesAges(options_.opacityMinimum == football::OpacityMinimum)
                        ? ages.least
                        : options_.opacityMinimum;
  opacitySpan_ = options_.opacitySpan;
  // The greatest value keeps a tenth of its opacity.
  if (takesAges(opacitySpan_ == football::OpacitySpan) && ages.most > opacityMinimum_)
    opacitySpan_ = (ages.most - opacityMinimum_) / 0.9;
}

std::pair<Names, Row> GlyphLooks::ChooseCategories(int k, std::size_t most) const {
  Names names = population_.channels[k].values;
  if (!names.empty() && names.size() <= most) return {names, 0};
  // There are too many in the population, so the commonest among the glyphs are told apart.
  std::map<std::string, std::int64_t> counts;
  for (const SetPanel& panel : population_.panels) {
    for (const Spot& spot : panel.spots) {
      for (const Member& member : spot.members) ++counts[member.values[k].text];
    }
  }
  counts.erase("");
  names.clear();
  for (const auto& entry : counts) names.push_back(entry.first);
  if (names.size() > most && (k == channel::Color || k == channel::Shape)) {
    const auto& chosen = k == channel::Color ? options_.categoryColors : options_.categoryShapes;
    const auto rank = [&](const auto& name) { return std::pair(chosen.count(name), counts[name]); };
    std::stable_sort(names.begin(), names.end(),
                     [&](const auto& a, const auto& b) { return rank(a) > rank(b); });
    // The others take one of the shapes, but none of the hues.
    const std::size_t own = k == channel::Shape ? most - 1 : most;
    names.resize(std::min(std::max(own, chosen.size()), names.size()));
  }
  std::sort(names.begin(), names.end(), NaturallyBefore);
  return {names, Count(counts) - Count(names)};
}

std::vector<LegendItem> GlyphLooks::Legend(const Style& style, int k,
                                           const SampleMark& sample) const {
  if (k == channel::Color) {
    std::vector<LegendItem> items = colors_.Legend(style);
    const Names& names = colors_.Categories();
    for (Row at = 0; !colors_.Amounts() && at < Count(items); ++at) {
      // The last may stand for all the others, whose names no scale knows.
      LegendItem glyph = sample({at < Count(names) ? names[at] : "\n"});
      glyph.text = items[at].text;
      items[at] = std::move(glyph);
    }
    return items;
  }
  return k == channel::Shape ? shapes_.Legend(sample) : shares_[k].Legend(sample);
}

void GlyphLooks::Apply(int k, const Datum& value, GlyphLook& look) const {
  const bool colorsRows = colorMode_ == GlyphColors::Categories || colorMode_ == GlyphColors::Scale;
  if (population_.channels[k].column.empty() || (k == channel::Color && !colorsRows)) return;
  if (value.text.empty()) {
    look.lacksValue = true;
  } else if (k == channel::Shape) {
    look.shape = shapes_.Of(value);
  } else if (k == channel::Color) {
    look.color = colors_.Of(Theme(), value);
  } else if (k == channel::Opacity && options_.opacityFormula == Formula::Paper) {
    look.opacity = std::clamp(1 - (value.number - opacityMinimum_) / opacitySpan_, 0.0, 1.0);
  } else if (k == channel::Opacity) {
    look.opacity =
        0.25 + 0.75 * (options_.invertOpacity ? 1 - shares_[k].Of(value) : shares_[k].Of(value));
  } else if (k == channel::Height && options_.heightFormula == Formula::Paper) {
    look.height *=
        std::clamp((value.number - (heightMinimum_ - 1)) / heightStep_, 0.1, TallestGlyph);
  } else if (k == channel::Size) {
    // The area follows the value. Categories have no amounts, so they differ less.
    const double share = shares_[k].Of(value);
    const double side =
        population_.channels[k].numeric ? std::sqrt(0.36 + 5.4 * share) : 0.85 + 0.7 * share;
    look.width *= side;
    look.height *= side;
  } else {
    (k == channel::Width ? look.width : look.height) *= 0.6 + 1.2 * shares_[k].Of(value);
  }
}

GlyphLook GlyphLooks::Of(const Member& member) const {
  GlyphLook look{options_.shape, 1, 1, 1, Grey};
  if (colorMode_ == GlyphColors::Solid) look.color = options_.solidColor;
  if (colorMode_ == GlyphColors::Mix) {
    look.color = {member.mix[0] / 255.0, member.mix[1] / 255.0, member.mix[2] / 255.0, 1};
  }
  for (int k = 0; k < channel::Count; ++k) Apply(k, member.values[k], look);
  return look;
}

GlyphLook GlyphLooks::Sample(int k, const Datum& value) const {
  GlyphLook look{options_.shape, 1, 1, 1, k == channel::Opacity ? Rgb(0x444444) : Grey};
  Apply(k, value, look);
  if (k == channel::Color && ShapesFollowColors()) Apply(channel::Shape, value, look);
  return look;
}

bool GlyphLooks::ShapesFollowColors() const {
  return colorMode_ == GlyphColors::Categories &&
         population_.channels[channel::Shape].column == population_.channels[channel::Color].column;
}

Size GlyphLooks::Extent(const Style& style, const GlyphLook& look) const {
  const Size shape = ShapeExtent(look.shape);
  // A page has less room beside its type than a screen.
  const double side = base_ * style.fontSize * (style.isPage ? 0.75 : 1);
  return {side * shape.width * look.width, side * shape.height * look.height};
}

PathMark GlyphLooks::Path(const Style& style, const GlyphLook& look, Point centre,
                          bool isKey) const {
  const Size size = Extent(style, look);
  // The outline shows a glyph that is as light as the ground, or has no opacity left.
  Pen pen{style.theme.ink.Faded(0.25 + 0.45 * look.opacity), base_ > 0.5 ? 0.7 : 0.45};
  // In a crowd, dark outlines would be all that is seen.
  if (isCrowded_)
    pen.color = Mix(look.color, style.theme.ink, 0.35).Faded(0.35 + 0.35 * look.opacity);
  pen.color = pen.color.Faded(isKey ? 1 : faintness_);
  if (look.lacksValue) pen = {style.theme.ink, std::min(1.2, size.width / 5), true};
  return ShapePath(look.shape,
                   {centre.x - size.width / 2, centre.y - size.height / 2, size.width, size.height},
                   look.color.Faded(std::max(look.opacity * (isKey ? 1 : faintness_), 0.002)), pen);
}

}  // namespace espalier
