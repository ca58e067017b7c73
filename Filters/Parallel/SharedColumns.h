#pragma once

#include <vtkSmartPointer.h>

#include <string>

class vtkDataObject;
class vtkTable;

namespace espalier {

/// The table, or on a rank whose table has no columns, one with no rows that has the columns and
/// the field data of the first rank that has any. The same code can then run on all. Collective.
vtkSmartPointer<vtkTable> WithSharedColumns(vtkTable* table);

/// A table with no rows, and with a column of each name that any rank has. Collective.
vtkSmartPointer<vtkTable> WithAllColumns(vtkTable* table);

/// Throws InputError unless the table has the columns of rank 0's, each with a value for every row.
/// Collective.
void RequireSameColumns(vtkTable* table);

/// The error that the input carries on any rank, or a blank. Collective.
std::string EarlierError(vtkDataObject* input);

}  // namespace espalier
