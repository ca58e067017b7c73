#pragma once

#include "Figure.h"

namespace espalier {

/// The dots of a dotted pen are this many widths apart.
constexpr double DotSpacing = 3;

/// Draws a picture with Cairo, in the picture's own coordinates.
void Paint(cairo_t* cairo, Typesetter& type, const Picture& picture);

/// An image with no transparency.
using Bitmap = Image;

/// Fills a bitmap of the given size with the picture. Throws InputError if it is too large.
void Rasterize(Typesetter& type, const Picture& picture, int width, int height, Bitmap& bitmap);

}  // namespace espalier
