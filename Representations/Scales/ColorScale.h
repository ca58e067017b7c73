#pragma once

#include <map>
#include "ColorMap.h"
#include "Domain.h"
#include "Legend.h"

namespace espalier {

/// The one palette has each hue in two tones: for areas that bear black labels, and for small
/// marks.
enum class Tone { Light, Strong };

/// The hues differ for colour-blind readers too. They start again after FewValues.
Color CategoryColor(int index, Tone tone = Tone::Light);

/// From light at 0 to dark at 1.
Color RampColor(double share);

/// From a value to a colour: along a ramp, or by category. A category's value is its place.
class ColorScale {
 public:
  ColorScale() = default;
  /// A ramp from light to dark.
  explicit ColorScale(Domain amounts) : amounts_(std::move(amounts)) {}
  /// The last `greys` of the names are grey. So many `others` share one grey, at the next place.
  ColorScale(Names names, Tone tone, Row others, Row greys = 0)
      : names_(std::move(names)), tone_(tone), others_(others), greys_(greys) {}

  /// Gives a category the user's own colour.
  void Choose(const std::string& name, Color color) { chosen_[name] = color; }

  void SetTone(Tone tone) { tone_ = tone; }
  /// The others then take pale hues, by their places after the names, for a figure that labels
  /// them.
  void TintOthers() { tintsOthers_ = true; }

  /// A ramp colours amounts, and categories that are numbers. What the map lacks keeps its colour.
  void Follow(std::shared_ptr<const ColorMap> map) { map_ = std::move(map); }

  /// Nothing for categories.
  const std::optional<Domain>& Amounts() const { return amounts_; }
  const Names& Categories() const { return names_; }

  /// NaN stands for no value.
  Color Of(const Theme& theme, double value) const;
  Color Of(const Theme& theme, const Datum& datum) const;
  std::optional<Color> OfCategory(const Theme& theme, const std::string& name) const;

  std::vector<LegendItem> Legend(const Style& style) const;
  static LegendItem MissingItem(const Style& style);

  template <class Archive>
  void serialize(Archive& archive) {
    archive(amounts_, names_, tone_, others_, greys_, tintsOthers_);
  }

 private:
  const ColorMap::Category* Mapped(const std::string& name) const;
  bool HasRamp() const { return map_ && !map_->ramp.empty(); }

  std::optional<Domain> amounts_;
  Names names_;
  Tone tone_ = Tone::Light;
  Row others_ = 0;
  Row greys_ = 0;
  bool tintsOthers_ = false;
  std::map<std::string, Color> chosen_;
  std::shared_ptr<const ColorMap> map_;
};

}  // namespace espalier
