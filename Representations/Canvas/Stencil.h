#pragma once

#include <pango/pangocairo.h>

#include <memory>
#include <vector>

#include "Shapes.h"

namespace espalier {

/// Every text is shaped once, at this size, and scaled from there.
constexpr double ShapedSize = 64;

/// A line of text as a mask of pixels, at one size and one offset within a pixel.
struct Stencil {
  double size;
  Point phase;
  Point corner;  ///< from the pixel that holds the start of the baseline
  std::shared_ptr<cairo_surface_t> mask;
};

/// Draws a line of text in the current colour through one of its `stencils`, which it makes if need
/// be. `size` and `start`, that of the baseline, are in pixels. It resets Cairo's transformation.
///
/// Cairo puts each glyph of an image on a whole pixel, which crowds and gaps small letters. Filled
/// outlines keep their places, but are too slow to draw in every frame.
void Stamp(cairo_t* cairo, PangoLayoutLine* line, std::vector<Stencil>& stencils, double size,
           Point start);

}  // namespace espalier
