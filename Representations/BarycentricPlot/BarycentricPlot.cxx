#include "BarycentricPlot.h"

#include "BarycentricBody.h"
#include "BarycentricLegend.h"
#include "Legend.h"

namespace espalier {

namespace {

Population Alone(const SetPanel& rows) {
  Population population;
  population.panels = {rows};
  return population;
}

PlotOptions OverlayLook(const PlotOptions& options, int index) {
  constexpr std::array Shapes{GlyphShape::Diamond, GlyphShape::Triangle, GlyphShape::Square,
                              GlyphShape::Cross, GlyphShape::Circle};
  std::vector<GlyphShape> free;
  std::copy_if(Shapes.begin(), Shapes.end(), std::back_inserter(free),
               [&](GlyphShape shape) { return shape != options.shape; });
  PlotOptions own;
  own.glyphScale = options.glyphScale;
  own.shape = free[index % free.size()];
  own.colorMode = GlyphColors::Solid;
  // The first hue is that of plain glyphs.
  own.solidColor = CategoryColor(index + 1, Tone::Strong);
  return own;
}

}  // namespace

OverlayLayer::OverlayLayer(const SetPanel& rows, const PlotOptions& chosen, int index)
    : population(Alone(rows)), options(OverlayLook(chosen, index)), looks(population, options) {}

BarycentricPlot::BarycentricPlot(std::shared_ptr<const Population> rows, PlotOptions chosen)
    : population(std::move(rows)),
      options(std::move(chosen)),
      looks(*population, options),
      surface(*population, options, looks),
      sets(*population, options, looks) {
  if (options.backdrop == BackdropMode::ColorKey && population->projection.mixing != Mixing::Shares)
    throw InputError(
        "a Key needs colours that follow the place. Set the projection's Mixing to Shares.");
  const auto trace = [this](const DensityMap& density) {
    contours.push_back(options.showContours
                           ? Contours(density, population->limits, options.contourShares)
                           : std::vector<Contour>());
  };
  if (population->backdropColumn.empty()) {
    trace(population->density);
  } else {
    for (const SetPanel& panel : population->panels) trace(panel.backdrop);
  }
  for (const SetPanel& panel : population->overlays)
    overlays.emplace_back(panel, options, Count(overlays));
}

std::unique_ptr<Body> BarycentricPlot::Arrange(const Style& style, Size room) const {
  return std::make_unique<BarycentricBody>(*this, style, room);
}

Names BarycentricPlot::Notes(const Style& style) const {
  std::int64_t wanted = 0;
  std::int64_t drawn = 0;
  bool keepsPiles = false;
  for (const SetPanel& panel : population->panels) {
    wanted += panel.placed;
    keepsPiles = keepsPiles || panel.keepsPiles;
    for (const Spot& spot : panel.spots) drawn += spot.count;
  }
  Names notes;
  if (population->unplaced > 0) {
    notes.push_back(Counted(population->unplaced, "row has", "rows have") + " no place.");
  }
  if (style.drawn && style.MayDraw(ZoomedPastKind)) {
    notes.push_back("Some rows are outside the limits.");
  } else if (population->outside > 0) {
    notes.push_back(Counted(population->outside, "row is", "rows are") + " outside the limits.");
  }
  const std::string sample = Concat(keepsPiles ? "the largest piles and " : "", "a random sample");
  if (drawn < wanted && style.MayDraw(SampleKind)) {
    notes.push_back(Concat(Grouped(drawn), " of ", Grouped(wanted), " rows are drawn as glyphs",
                           drawn > 0 ? ", " + sample : "", '.'));
  } else if (drawn < wanted && style.MayDraw(ZoomedSampleKind)) {
    notes.push_back(Concat("The glyphs are ", sample, " of the rows in view."));
  }
  notes.insert(notes.end(), population->notes.begin(), population->notes.end());
  if (population->setsLeftOut > 0) {
    notes.push_back(Concat("The first ", Count(population->panels), " of ",
                           Grouped(Count(population->panels) + population->setsLeftOut),
                           " sets are shown; choose others with Sets."));
  }
  if (!style.selected.empty()) {
    notes.push_back(Counted(Count(style.selected), "row is", "rows are") + " selected.");
  }
  return notes;
}

LegendParts BarycentricPlot::Legend(const Style& style, double) const {
  return BarycentricLegend(*this, style);
}

double BarycentricPlot::WantedHeight(const Style& style, double width) const {
  const double em = style.fontSize;
  const double panels = Count(population->panels);
  const double columns =
      std::clamp(std::floor(width / (16 * em)), 1.0, std::ceil(std::sqrt(panels)));
  return std::ceil(panels / columns) * (TriangleHeight * (width / columns - 4.4 * em) + 8 * em);
}

}  // namespace espalier
