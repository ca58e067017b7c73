#pragma once

// The paper's "Glyph attributes": from a row's values to the look of its glyph.

#include "Diagram.h"
#include "Population.h"

namespace espalier {

struct GlyphLook {
  GlyphShape shape = GlyphShape::Circle;
  double width = 1;  ///< times the base size
  double height = 1;
  double opacity = 1;
  Color color;
  bool lacksValue = false;  ///< a mapped column is blank
};

class GlyphLooks {
 public:
  /// Both must outlive this. Throws InputError.
  GlyphLooks(const Population& population, const PlotOptions& options);

  GlyphLook Of(const Member& member) const;

  /// A grey glyph with one channel set, for the legend.
  GlyphLook Sample(int channel, const ChannelValue& value) const;

  /// Never Automatic.
  GlyphColors ColorMode() const { return colorMode_; }

  /// The values that a channel tells apart. Any others look alike.
  const Names& Categories(int channel) const { return categories_[channel]; }
  bool HasOthers(int channel) const { return hasOthers_[channel]; }

  Size Extent(const Style& style, const GlyphLook& look) const;
  PathMark Path(const Style& style, const GlyphLook& look, Point centre) const;

 private:
  void ChooseCategories(int channel, std::size_t most);
  void Apply(int channel, const ChannelValue& value, GlyphLook& look) const;
  /// From 0 for the least value to 1 for the greatest.
  double Share(int channel, const ChannelValue& value) const;

  const Population& population_;
  const PlotOptions& options_;
  GlyphColors colorMode_;
  double base_ = 1;  ///< in font sizes
  PerChannel<Names> categories_;
  PerChannel<bool> hasOthers_{};
  std::map<std::string, Color> colors_;
  std::map<std::string, GlyphShape> shapes_;
};

}  // namespace espalier
