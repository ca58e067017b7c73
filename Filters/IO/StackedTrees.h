#pragma once

#include "HierarchyReader.h"

namespace espalier {

/// The rows of each tree in turn, with every column that any has, and with `Tree` (from 0) and
/// `TreeName`. ParentRow still counts within each tree. The field values are those that all share.
vtkSmartPointer<vtkTable> StackTrees(const std::vector<NamedTree>& trees);

}  // namespace espalier
