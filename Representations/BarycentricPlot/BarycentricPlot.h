#pragma once

#include <list>

#include "SetMarks.h"
#include "SurfaceMarks.h"

namespace espalier {

// The kinds of mark that the legend and the notes follow.
constexpr const char* CountKind = "count";
constexpr const char* SampleKind = "whole sample";
constexpr const char* ZoomedSampleKind = "zoomed sample";
constexpr const char* ZoomedPastKind = "rows beyond the zoom";

/// The glyphs of another table, which all look alike.
struct OverlayLayer {
  OverlayLayer(const SetPanel& rows, const PlotOptions& chosen, int index);
  OverlayLayer(const OverlayLayer&) = delete;
  OverlayLayer& operator=(const OverlayLayer&) = delete;

  const Population population;  ///< of its one panel
  const PlotOptions options;
  const GlyphLooks looks;
};

/// The diagram of Pearlman, Rheingans and des Jardins, "Visualizing Diversity and Depth over a Set
/// of Objects", which is also a ternary plot. Documentation/Examples/diversity.py draws one.
class BarycentricPlot : public Diagram {
 public:
  /// Throws InputError.
  BarycentricPlot(std::shared_ptr<const Population> rows, PlotOptions chosen);

  std::unique_ptr<Body> Arrange(const Style& style, Size room) const override;
  Names Notes(const Style& style) const override;
  LegendParts Legend(const Style& style, double width) const override;
  double WantedHeight(const Style& style, double width) const override;
  const ColorScale* Colors() const override { return looks.Scale(); }

  /// Those of a panel's backdrop.
  const std::vector<Contour>& ContoursOf(int panel) const {
    return contours[contours.size() > 1 ? panel : 0];
  }

  const std::shared_ptr<const Population> population;
  const PlotOptions options;
  const GlyphLooks looks;
  const SurfaceMarks surface;
  const SetMarks sets;
  std::vector<std::vector<Contour>> contours;  ///< for all the panels, or for each
  std::list<OverlayLayer> overlays;
};

}  // namespace espalier
