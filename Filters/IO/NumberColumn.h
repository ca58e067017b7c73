#pragma once

#include <optional>

#include "Cells.h"

namespace espalier {

/// A column in which every cell is a number or is missing.
struct NumberColumn {
  std::vector<double> values;   ///< NaN where missing
  bool whole = true;            ///< each is written as a whole number, and none is missing
  bool paddedFraction = false;  ///< one is written as 1.10 is, which a number cannot tell from 1.1
  Row firstMarked = NoRow;      ///< the first with a point or a comma in it
  bool grouped = false;         ///< one has thousands marks
};

/// A quick guess from the characters alone, in any notation.
bool LooksLikeNumber(std::string_view cell);

enum class Strictness {
  KeepIds,  ///< 007, and whole numbers past 2^53, are not numbers: they would not come back as
            ///< typed
  AnyNumber,
};

/// Reads a column with the given decimal mark, '.' or ','. The other one, a space or an apostrophe
/// may part the thousands. If a cell is text, returns nothing and sets `textRow`.
std::optional<NumberColumn> ParseNumbers(const Cells& cells, const std::vector<Cell>& column,
                                         char decimalMark, Strictness strictness, Row& textRow);

}  // namespace espalier
