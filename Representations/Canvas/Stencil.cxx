#include "Stencil.h"

#include <algorithm>
#include <cmath>

namespace espalier {
namespace {

Stencil CutStencil(PangoLayoutLine* line, double size, Point phase) {
  PangoRectangle ink;
  pango_layout_line_get_extents(line, &ink, nullptr);
  const double scale = size / ShapedSize / PANGO_SCALE;
  const Point corner{std::floor(ink.x * scale) - 1, std::floor(ink.y * scale) - 1};
  cairo_surface_t* mask =
      cairo_image_surface_create(CAIRO_FORMAT_A8, static_cast<int>(ink.width * scale) + 5,
                                 static_cast<int>(ink.height * scale) + 5);
  cairo_t* cairo = cairo_create(mask);
  cairo_move_to(cairo, phase.x - corner.x, phase.y - corner.y);
  cairo_scale(cairo, size / ShapedSize, size / ShapedSize);
  pango_cairo_layout_line_path(cairo, line);
  cairo_fill(cairo);
  cairo_destroy(cairo);
  return {size, phase, corner, {mask, cairo_surface_destroy}};
}

}  // namespace

void Stamp(cairo_t* cairo, PangoLayoutLine* line, std::vector<Stencil>& stencils, double size,
           Point start) {
  constexpr std::size_t MostStencils = 16;
  start = {std::round(4 * start.x) / 4, std::round(4 * start.y) / 4};
  const Point pixel{std::floor(start.x), std::floor(start.y)};
  const Point phase = start - pixel;
  auto stencil = std::find_if(stencils.begin(), stencils.end(), [&](const Stencil& other) {
    return other.size == size && other.phase.x == phase.x && other.phase.y == phase.y;
  });
  if (stencil == stencils.end()) {
    if (stencils.size() == MostStencils) stencils.clear();
    stencil = stencils.insert(stencils.end(), CutStencil(line, size, phase));
  }
  cairo_identity_matrix(cairo);
  cairo_mask_surface(cairo, stencil->mask.get(), pixel.x + stencil->corner.x,
                     pixel.y + stencil->corner.y);
}

}  // namespace espalier
