#pragma once

// Columns and tables as bytes, to send between ranks or to the client.

#include "NewColumns.h"

namespace espalier {

/// A column that is not of numbers becomes text.
std::string PackColumn(vtkAbstractArray* column);
Column UnpackColumn(const std::string& packed);

/// With its field data.
std::string PackTable(vtkTable* table);
vtkSmartPointer<vtkTable> UnpackTable(const std::string& packed);

}  // namespace espalier
