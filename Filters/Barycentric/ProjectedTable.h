#pragma once

// The table that BarycentricProjection gives: its writing, and its reading by what follows.

#include "BarycentricProjection.h"
#include "DensityBins.h"
#include "InputError.h"
#include "PartColumns.h"

namespace espalier {

/// Copies `input` to `output`, and adds X, Y, Total, Color and the field data. A maximum of 0 is
/// taken from the rows of all ranks. Throws InputError. Collective.
void WriteProjection(vtkTable* input, const ColumnChoice& named, Projection projection,
                     vtkTable* output, Warnings& warnings);

/// Points into the table, which must outlive it. Where a stock filter has dropped the field data,
/// the corners are called Top, Left and Right, and the rule is Shares.
struct ProjectedTable {
  /// Throws InputError.
  explicit ProjectedTable(vtkTable* projected);

  /// Throws InputError if a later filter has dropped the column.
  PartValues Values(int corner) const;

  /// Throws InputError at a negative or infinite weight, and warns of missing ones. `weights` must
  /// outlive the result. Collective.
  DensityRows Weighted(vtkAbstractArray* column, PartValues& weights, Warnings& warnings) const;

  vtkTable* table;
  Row size;
  PartValues x;
  PartValues y;
  const std::uint8_t* colors = nullptr;  ///< three for each row, or null
  Corners<CornerPart> parts;
  Projection projection;
};

}  // namespace espalier
