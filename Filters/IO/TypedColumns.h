#pragma once

#include <vtkSmartPointer.h>
#include <vtkTable.h>

#include "ColumnKinds.h"
#include "NewTextColumns.h"
#include "Piece.h"

namespace espalier {

/// Makes each column 64-bit whole numbers, doubles (NaN where missing) or text. It is text if a
/// cell is not a number, or if it looks like ids, by its header or by a spelling that a number
/// would lose. Throws InputError if one of `numberColumns` holds text.
vtkSmartPointer<vtkTable> TypedColumns(const Cells& cells, const ColumnTypes& types,
                                       Warnings& warnings);

/// The same columns, with null for each that is text by its header or by `types`. A caller that
/// will put the rows in another order so makes those only once, from the cells.
std::vector<Column> TypedUnlessToldText(const Cells& cells, const ColumnTypes& types,
                                        Warnings& warnings);

/// Rows that need not all be in memory at once.
struct RowSource {
  const Cells& head;  ///< the headers, and the first rows of the whole table
  Row rowCount;       ///< of this piece
  /// Visits the rows of this piece, on several threads.
  std::function<void(const std::function<void(const RowBlock&)>&)> forEachBlock;
  CellAt cellAt;
  std::function<const Cells&()> whole;
};

/// The same for one piece of a table. The rows of every piece decide the types.
vtkSmartPointer<vtkTable> TypedColumns(const RowSource& source, const ColumnTypes& types,
                                       const Piece& piece, Warnings& warnings);

/// `place` is what Cells::PlaceOf gives for one of the rows.
FoundCell FindCell(const Cells& cells, std::int64_t place, Row column);

}  // namespace espalier
