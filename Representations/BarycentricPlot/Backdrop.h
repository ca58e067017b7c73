#pragma once

// The paper's background overlay, as a picture and as contours.

#include "Diagram.h"
#include "Population.h"

namespace espalier {

/// The opacity of the backdrop at that share of the peak density. A root, so that a crowd at one
/// place does not hide where the rest are.
double BackdropOpacity(BackdropMode mode, double share);

/// Over white, a coloured one is white less each row's complementary colour. Null if there is
/// nothing to show.
std::shared_ptr<const Image> BackdropImage(const Population& population, BackdropMode mode,
                                           Color ink);

/// Where that image lies, in the triangle's coordinates: its top left and bottom right corners.
std::pair<Position, Position> BackdropCorners(const Population& population);

struct Contour {
  double percent;  ///< of the population that is inside
  std::vector<std::vector<Position>> lines;
};

/// The innermost first. Throws InputError unless each is between 0 and 100.
std::vector<Contour> Contours(const Population& population, std::vector<double> percents);

Pen ContourPen(const Theme& theme, int index);

}  // namespace espalier
