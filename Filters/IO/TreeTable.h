#pragma once

// From what a parser gives to a hierarchy table.

#include "ParsedTree.h"
#include "TableToHierarchy.h"
#include "TypedColumns.h"

namespace espalier {

/// From the cells of a table, whose ids, parents, labels, levels and paths are kept as typed.
vtkSmartPointer<vtkTable> CellsToHierarchy(Cells cells, ColumnTypes types,
                                           const HierarchyOptions& options, Warnings& warnings);

/// The same, where no cell is a number unless `types` says so.
vtkSmartPointer<vtkTable> TextsToHierarchy(Cells cells, ColumnTypes types,
                                           const HierarchyOptions& options, Warnings& warnings);

/// Each attribute becomes a column. Nodes with no ids are numbered by their rows.
vtkSmartPointer<vtkTable> TreeTable(ParsedTree& tree, ColumnTypes types,
                                    const HierarchyOptions& options, Warnings& warnings);

void SetFieldNumber(vtkTable* table, const char* name, int number);

}  // namespace espalier
