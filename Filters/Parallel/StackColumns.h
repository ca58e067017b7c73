#pragma once

#include "NewColumns.h"

namespace espalier {

/// The pieces, one after another, with the name and the components of `model`. They keep their
/// type if they share one; otherwise they become doubles, or text if any is.
Column StackColumns(vtkAbstractArray* model, const std::vector<Column>& pieces);

}  // namespace espalier
