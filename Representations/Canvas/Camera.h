#pragma once

#include "Diagram.h"

namespace espalier {

/// Pan and zoom, counted from the place where the view would put the body by itself.
struct Camera {
  double zoom = 1;
  Point pan;
};

/// A body too large for its window is shrunk no further than this, and then scrolls.
constexpr double LeastFit = 0.75;

/// With the default camera a body is centred, or shows its point of interest. No camera can push it
/// wholly out of the window.
Placement Place(const Body& body, const Rect& window, const Camera& camera);

/// The camera that moves the body by `shift`, as far as it can go.
Camera Panned(const Body& body, const Rect& window, const Camera& camera, Point shift);

/// The camera that zooms by `factor`, and keeps the point `fixed` of the figure still.
Camera Zoomed(const Body& body, const Rect& window, const Camera& camera, double factor,
              Point fixed);

/// The camera that puts the body's point `own` at `wanted` in the figure, along each axis on which
/// the body is larger than the window.
Camera Anchored(const Body& body, const Rect& window, double zoom, Point own, Point wanted);

}  // namespace espalier
