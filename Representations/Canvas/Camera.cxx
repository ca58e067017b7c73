#include "Camera.h"

#include <cmath>

namespace espalier {
namespace {

double LimitedZoom(const Body& body, double zoom) {
  if (!std::isfinite(zoom)) return 1;
  return body.stretches ? std::clamp(zoom, 1.0, 1e7)
                        : std::clamp(zoom, body.leastZoom, body.mostZoom);
}

/// Along one axis, from the window's edge.
double Offset(double length, double room, double interest, double pan, bool fills) {
  const double home =
      length <= room ? (room - length) / 2 : std::clamp(room / 2 - interest, room - length, 0.0);
  const double kept = fills ? room : std::min(length, room) / 4;
  const double least = kept - length;
  return std::clamp(home + (std::isfinite(pan) ? pan : 0), least, std::max(least, room - kept));
}

/// The camera, at this zoom, that puts the body's corner as near to `origin` as it can go.
Camera Toward(const Body& body, const Rect& window, double zoom, Point origin) {
  const Point home = Place(body, window, {zoom}).origin;
  const Point pan = Place(body, window, {zoom, origin - home}).origin - home;
  return {zoom, {std::round(pan.x), std::round(pan.y)}};
}

}  // namespace

Placement Place(const Body& body, const Rect& window, const Camera& camera) {
  const double fit = std::clamp(
      std::min(window.width / body.size.width, window.height / body.size.height), LeastFit, 1.0);
  Placement placement;
  placement.scaleY = fit * LimitedZoom(body, camera.zoom);
  placement.scaleX = body.stretches ? 1 : placement.scaleY;
  if (body.widens) std::swap(placement.scaleX, placement.scaleY);
  placement.origin = {
      window.x + Offset(body.size.width * placement.scaleX, window.width,
                        body.interest.x * placement.scaleX, camera.pan.x, body.stretches),
      window.y + Offset(body.size.height * placement.scaleY, window.height,
                        body.interest.y * placement.scaleY, camera.pan.y, body.stretches)};
  return placement;
}

Camera Panned(const Body& body, const Rect& window, const Camera& camera, Point shift) {
  return Toward(body, window, camera.zoom, Place(body, window, camera).origin + shift);
}

Camera Zoomed(const Body& body, const Rect& window, const Camera& camera, double factor,
              Point fixed) {
  const Placement before = Place(body, window, camera);
  const double zoom = LimitedZoom(body, LimitedZoom(body, camera.zoom) * factor);
  const Placement after = Place(body, window, {zoom});
  const Point arm = before.origin - fixed;
  return Toward(
      body, window, zoom,
      fixed + Point{arm.x * after.scaleX / before.scaleX, arm.y * after.scaleY / before.scaleY});
}

Camera Anchored(const Body& body, const Rect& window, double zoom, Point own, Point wanted) {
  const Placement home = Place(body, window, {zoom});
  Camera camera =
      Toward(body, window, zoom, wanted - Point{own.x * home.scaleX, own.y * home.scaleY});
  if (body.size.width * home.scaleX <= window.width + 1) camera.pan.x = 0;
  if (body.size.height * home.scaleY <= window.height + 1) camera.pan.y = 0;
  return camera;
}

}  // namespace espalier
