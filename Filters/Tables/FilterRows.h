#pragma once

#include "Columns.h"
#include "InputError.h"

namespace espalier {

struct RowFilter {
  std::string column;  ///< if automatic, the only column that holds all the values
  Names values;
  std::string minimum;  ///< blank for no bound
  std::string maximum;
  bool invert = false;
};

/// The rows that hold one of the values, if there are any, and lie within the bounds, ends
/// included. Numbers are compared as numbers, and other text by its bytes, which suits ISO dates.
/// Warns of a value that no row holds. Throws InputError.
Rows FilterRows(vtkTable* table, const RowFilter& filter, Warnings& warnings);

}  // namespace espalier
