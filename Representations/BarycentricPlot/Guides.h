#pragma once

// The triangle, and all that helps to read a place in it.

#include "Diagram.h"
#include "LabelPlacer.h"
#include "Markup.h"
#include "Population.h"
#include "TriangleFrame.h"

namespace espalier {

/// A triangle of so many font sizes has room for the titles of its axes.
constexpr double TitledSide = 28;
/// In font sizes: how far the title of the base is under it, and how much further where the names
/// of the corners have taken that row.
constexpr double TitleRow = 2.5;
constexpr double LowerRow = 1.3;

/// Draws the guides of one panel. Lines go to `under`, and words, which give way to whatever the
/// placer holds already, to `over`.
struct Guides {
  const Style& style;
  const Population& population;
  const TriangleFrame& frame;
  const Rect& visible;
  LabelPlacer& placer;
  Scene& under;
  Scene& over;

  /// With the names of the corners.
  void AddOutline(bool hasTicks) const;
  /// Keeps later words off the triangle's sides.
  void BlockOutline() const;
  /// Grid lines with ticks parallel to them, for Shares.
  void AddGrid() const;
  /// Three axes from the centre, for Pull.
  void AddAxes() const;

  /// From one tick to the next, in percent.
  double TickStep() const;
  /// Writes the text centred on a point, if there is room.
  bool Write(Point centre, std::string_view text, Font font, Color color) const;
  bool Write(Point centre, const Phrase& words) const;
  /// The user's title for it, or else `name`.
  Phrase PartName(int part, const std::string& name, Font font, Color color, double room) const;
};

}  // namespace espalier
