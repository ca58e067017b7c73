#pragma once

#include "Backdrop.h"
#include "GlyphLooks.h"

namespace espalier {

/// The diagram of Pearlman, Rheingans and des Jardins, "Visualizing Diversity and Depth over a Set
/// of Objects", which is also a ternary plot. Documentation/Examples/diversity.py draws one.
class BarycentricPlot : public Diagram {
 public:
  /// Throws InputError.
  BarycentricPlot(std::shared_ptr<const Population> rows, PlotOptions chosen);

  Band Header(const Style&, double) const override { return {}; }
  std::unique_ptr<Body> Arrange(const Style& style, Size room) const override;
  Band Footer(const Style& style, double width) const override;
  Band Legend(const Style& style, double width) const override;

  const std::shared_ptr<const Population> population;
  const PlotOptions options;
  const GlyphLooks looks;
  const std::vector<Contour> contours;
};

}  // namespace espalier
