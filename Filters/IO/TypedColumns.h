#pragma once

#include <vtkSmartPointer.h>
#include <vtkTable.h>

#include "Cells.h"

namespace espalier {

struct ColumnTypes {
  Names textColumns;
  Names numberColumns;
  char decimalMark = 0;  ///< '.' or ','; 0 lets the file decide
};

/// Makes each column 64-bit whole numbers, doubles (NaN where missing) or text. It is text if a
/// cell is not a number, or if it looks like ids, by its header or by a spelling that a number
/// would lose. Throws InputError if one of `numberColumns` holds text.
vtkSmartPointer<vtkTable> TypedColumns(const Cells& cells, const ColumnTypes& types,
                                       Warnings& warnings);

}  // namespace espalier
