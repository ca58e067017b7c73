#pragma once

#include "Style.h"
#include "WallClockContent.h"

namespace espalier {

/// Where the strips lie, from the top of the first. A strip is tall enough for labels if it has a
/// bar that is long enough for one, and while there is room. The others are thin.
struct StripHeights {
  /// `width` is that of the axis. With an infinite `room`, each has the height that suits it.
  StripHeights(const WallClockContent& content, const Style& style, double width, double room);

  struct Place {
    double top = 0;
    double height = 0;
  };
  std::vector<std::vector<Place>> ofLane;
  double laneGap = 0;
  double height = 0;
};

}  // namespace espalier
