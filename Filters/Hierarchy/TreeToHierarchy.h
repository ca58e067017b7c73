#pragma once

#include "HierarchyColumns.h"
#include "HierarchyTable.h"

class vtkTree;

namespace espalier {

/// Makes a hierarchy table from a vtkTree. The vertex arrays are the columns, and an edge's arrays
/// go to the vertex below it. With no array of ids, the vertex numbers serve.
/// Only `id` and `label` of `named` count. Throws InputError.
vtkSmartPointer<vtkTable> TreeToHierarchy(vtkTree* tree, const HierarchyColumns& named);

}  // namespace espalier
