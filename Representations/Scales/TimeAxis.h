#pragma once

#include "Diagram.h"

namespace espalier {

enum class TimeScale { Linear, Normalized, Logarithmic };

/// Maps the time since the top of a column to a height in the figure.
struct TimeAxis {
  TimeScale scale = TimeScale::Linear;
  double longest = 1;  ///< the time at the foot
  double knee = 1;     ///< a logarithmic axis is nearly linear below this, so that it has a 0
  double top = 0;
  double height = 1;
  /// A linear axis is coarser beyond this time, which is then drawn most of the way down. With 0 it
  /// has one scale.
  double breakAt = 0;

  double Y(double time) const;
  double TimeAt(double y) const;

  /// The room that the title and the ticks need to the left of the plot.
  double Margin(const Style& style, const std::string& unit) const;

  /// The ticks, the grid and the title, for the part of the axis that is in `plot`. The title is at
  /// `left`. `unit` is blank if it is not known.
  void Draw(Scene& scene, const Style& style, const Rect& plot, double left,
            const std::string& unit) const;
  /// The line at the break, which goes over the columns.
  void DrawBreak(Scene& scene, const Style& style, const Rect& plot) const;
};

Pen BreakPen(const Theme& theme);

/// Where to break a linear axis on which a few long columns would flatten most of the others, or 0.
double AxisBreak(std::vector<double> lengths);

}  // namespace espalier
