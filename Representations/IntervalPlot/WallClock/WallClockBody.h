#pragma once

#include "ClockAxis.h"
#include "StripHeights.h"
#include "WallClock.h"

namespace espalier {

/// The names of the lanes stay put, and the time axis widens with the zoom.
class WallClockBody : public Body {
 public:
  WallClockBody(const WallClock& figure, const Style& style, Size room);

  static double NaturalHeight(const WallClock& figure, const Style& style, double width);

  Scene Draw(const Style& style, const Placement& placement, const Rect& window) const override;
  std::optional<Action> OnKey(std::string_view key) const override;
  std::vector<Button> Buttons() const override;

 private:
  void AddLaneNames(Scene& scene, const Style& style, Point corner) const;
  void AddBusyBand(Scene& scene, const Style& style, const ClockAxis& axis, const Rect& area) const;

  const WallClock& figure_;
  double left_;
  StripHeights heights_;
  /// For the spans and then the instants of each strip: the busy time before each bar.
  std::vector<std::vector<double>> before_;
};

}  // namespace espalier
