#pragma once

// A brush is a selection that is kept as a part of the triangle, and so holds for any rows.

#include "Shapes.h"
#include "Table.h"

namespace espalier {

/// One box or lasso. Its text is such as "subtract 0.2,0.1 0.6,0.1 0.4,0.5 in First place", where
/// "add" and the set may be left out.
struct BrushStroke {
  enum class Mode { Add, Subtract, Toggle };

  Mode mode = Mode::Add;
  std::vector<Point> outline;  ///< in X and Y
  std::string set;             ///< the value of SetColumn that it keeps to, or a blank

  /// Whether a row inside it is selected afterwards.
  bool After(bool isSelected) const {
    return mode == Mode::Add || (mode == Mode::Toggle && !isSelected);
  }
};

using Brush = std::vector<BrushStroke>;

std::string TextOf(const BrushStroke& stroke);

/// Throws InputError.
Brush ReadBrush(const Names& strokes);

/// The projected rows that the strokes leave selected, taken in their order. Throws InputError.
Rows BrushedRows(const Brush& brush, const Table& projected, const std::string& setColumn);

}  // namespace espalier
