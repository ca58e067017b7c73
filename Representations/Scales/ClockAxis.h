#pragma once

#include "Diagram.h"
#include "Time.h"

namespace espalier {

/// A level axis of true time, in dates, clocks or a unit that suits it. It is asked in the time
/// since the start of a run, which is `origin` in the data. A `sign` of -1 says that the data's
/// times fall.
struct ClockAxis {
  struct Tick {
    double time = 0;
    std::string text;
    std::string below;  ///< the day or the year, where the text leaves it out
  };
  struct Marking {
    std::vector<Tick> ticks;
    std::string title;
  };

  double X(double time) const { return left + (time - leftTime) * scale; }
  double TimeAt(double x) const { return leftTime + (x - left) / scale; }

  /// Round times that are at least `least` apart.
  Marking Mark(double from, double to, double least) const;

  /// What it takes under the plot.
  double Height(const Style& style) const;
  /// The grid in `plot`, and the ticks and the title under it. No text leaves `room`.
  void Draw(Scene& scene, const Style& style, const Rect& plot, const Rect& room) const;

  TimeKind kind = TimeKind::Number;
  std::string unit;  ///< blank if it is not known
  double origin = 0;
  double sign = 1;
  double length = 1;  ///< of the run
  std::string zone;   ///< of dates, if it is known

  double left = 0;  ///< where `leftTime` is drawn
  double leftTime = 0;
  double scale = 1;
};

}  // namespace espalier
