#pragma once

#include <vtkSmartPointer.h>

#include "Row.h"

class vtkSelection;

namespace espalier {

// Lists of rows here are in rising order.

/// The rows that a selection of indices names. It may be null.
Rows SelectedRows(vtkSelection* selection);

vtkSmartPointer<vtkSelection> NewRowSelection(const Rows& rows);

/// What is selected after picking `picked`, in one of vtkContextScene's selection modes.
Rows CombineRows(const Rows& selected, const Rows& picked, int mode);

}  // namespace espalier
