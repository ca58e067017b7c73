#include "ColorScale.h"

#include <array>
#include "Text.h"
#include "Ticks.h"

namespace espalier {
Color RampColor(double share) {
  // ColorBrewer's yellow, green and blue.
  static constexpr std::array<std::uint32_t, 5> Stops = {0xFFFFCC, 0xA1DAB4, 0x41B6C4, 0x2C7FB8,
                                                         0x253494};
  const double at = std::clamp(share, 0.0, 1.0) * (Stops.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(at), Stops.size() - 2);
  return Mix(Rgb(Stops.at(below)), Rgb(Stops.at(below + 1)), at - static_cast<double>(below));
}

Color CategoryColor(int index, Tone tone) {
  // The light tones are mostly Paul Tol's, and the strong ones Okabe and Ito's.
  static constexpr std::array<std::array<std::uint32_t, FewValues>, 2> Tones = {
      {{0x77AADD, 0xEE8866, 0x44BB99, 0xEEDD88, 0xFFAABB, 0x99DDFF, 0xE8B04A, 0xC8A2D8, 0xB98595,
        0xBBCC33},
       {0x0072B2, 0xD55E00, 0x009E73, 0xF0E442, 0xCC79A7, 0x56B4E9, 0xE69F00, 0x332288, 0x882255,
        0x999933}}};
  return Rgb(Tones.at(static_cast<std::size_t>(tone)).at(index % FewValues));
}

const ColorMap::Category* ColorScale::Mapped(const std::string& name) const {
  if (!map_) return nullptr;
  const auto found = map_->categories.find(name);
  return found == map_->categories.end() ? nullptr : &found->second;
}

Color ColorScale::Of(const Theme& theme, double value) const {
  if (std::isnan(value)) return theme.panel;
  if (amounts_ && HasRamp()) return map_->Of(value);
  if (const auto* mapped = amounts_ ? Mapped(NumberText(value)) : nullptr) return mapped->color;
  if (amounts_) return RampColor(amounts_->Share(value));
  const auto place = static_cast<Row>(value);
  if (place >= Count(names_) && tintsOthers_) {
    // Three hues on, so that the next heaviest are not like the heaviest.
    return Mix(theme.background, CategoryColor(place - Count(names_) + 3, tone_), 0.5);
  }
  if (place >= Count(names_))
    return tone_ == Tone::Strong ? Rgb(0x9A9A9A) : Mix(theme.background, theme.ink, 0.25);
  if (const auto own = chosen_.find(names_[place]); own != chosen_.end()) return own->second;
  if (const auto* mapped = Mapped(names_[place])) return mapped->color;
  if (const auto number = HasRamp() ? ParseNumber(names_[place]) : std::nullopt)
    return map_->Of(*number);
  if (map_ && !map_->categories.empty()) {
    // The hues of the map's own categories are taken.
    const auto unmapped = std::count_if(names_.begin(), names_.begin() + place,
                                        [this](const std::string& name) { return !Mapped(name); });
    return CategoryColor(Count(map_->categories) + static_cast<int>(unmapped), tone_);
  }
  const Row grey = place - (Count(names_) - greys_);
  return grey < 0 ? CategoryColor(place, tone_)
                  : Mix(theme.background, theme.ink, 0.11 + 0.11 * grey);
}

Color ColorScale::Of(const Theme& theme, const Datum& datum) const {
  if (amounts_) return Of(theme, datum.number);
  return OfCategory(theme, datum.text).value_or(Of(theme, Count(names_)));
}

std::optional<Color> ColorScale::OfCategory(const Theme& theme, const std::string& name) const {
  const auto found = std::find(names_.begin(), names_.end(), name);
  if (found != names_.end()) return Of(theme, static_cast<double>(found - names_.begin()));
  return chosen_.count(name) > 0 ? std::optional(chosen_.at(name)) : std::nullopt;
}

std::vector<LegendItem> ColorScale::Legend(const Style& style) const {
  std::vector<LegendItem> items;
  if (amounts_ && HasRamp()) {
    const auto text = [&](double end) { return TextInRange(end, map_->least, map_->most); };
    const auto colorAt = [this](double share) { return map_->At(share); };
    const double rounding = 1e-12 * std::max(std::abs(map_->least), std::abs(map_->most));
    const bool anyBelow = amounts_->least < map_->least - rounding;
    const bool anyAbove = amounts_->most > map_->most + rounding;
    if (anyBelow && map_->below.alpha > 0)
      items.push_back(SwatchItem(style, map_->below, "< " + text(map_->least)));
    items.push_back(RampItem(style,
                             (anyBelow && map_->below.alpha == 0 ? "≤ " : "") + text(map_->least),
                             Concat(anyAbove && map_->above.alpha == 0 ? "≥ " : "",
                                    text(map_->most), map_->isLogarithmic ? ", logarithmic" : ""),
                             8, colorAt));
    if (anyAbove && map_->above.alpha > 0)
      items.push_back(SwatchItem(style, map_->above, "> " + text(map_->most)));
  } else if (amounts_ && !std::isnan(amounts_->least)) {
    const auto text = [&](double end) { return TextInRange(end, amounts_->least, amounts_->most); };
    items.push_back(RampItem(style, text(amounts_->least), text(amounts_->most), 8, RampColor));
  }
  for (Row at = 0; at < Count(names_); ++at) {
    const ColorMap::Category* mapped = Mapped(names_[at]);
    const std::string& name = mapped && !mapped->label.empty() ? mapped->label : names_[at];
    items.push_back(SwatchItem(style, Of(style.theme, at),
                               style.type.Shortened(name, style.Normal(), 22 * style.fontSize)));
  }
  if (amounts_ && map_) {
    for (const auto& [value, own] : map_->categories)
      items.push_back(SwatchItem(style, own.color, own.label.empty() ? value : own.label));
  }
  if (others_ == 0) return items;
  items.push_back(SwatchItem(style, Of(style.theme, Count(names_)), Counted(others_, "other")));
  if (tintsOthers_) {
    LegendItem& item = items.back();
    item.text = Concat(Grouped(others_), " more, in pale hues");
    const BoxMark whole = std::get<BoxMark>(item.sample.marks.front().shape);
    item.sample = {};
    for (const Row stripe : {0, 1, 2}) {
      const double width = whole.rect.width / 3;
      item.sample.Add(
          BoxMark{{whole.rect.x + stripe * width, whole.rect.y, width, whole.rect.height},
                  Of(style.theme, Count(names_) + stripe)});
    }
  }
  return items;
}

LegendItem ColorScale::MissingItem(const Style& style) {
  return SwatchItem(style, style.theme.panel, "no value");
}

}  // namespace espalier
