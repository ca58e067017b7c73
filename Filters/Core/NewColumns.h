#pragma once

// Making the columns of a vtkTable through raw pointers.

#include <string>
#include <vector>

#include "NewTextColumns.h"

class vtkDataObject;
class vtkTable;

namespace espalier {

Column NewColumn(const std::string& name, const std::vector<double>& values);
Column NewColumn(const std::string& name, const std::vector<std::int32_t>& values);
Column NewColumn(const std::string& name, const std::vector<std::int64_t>& values);

/// A column of `size` numbers or tuples that are not yet set, of a type such as VTK_DOUBLE.
Column NewUnsetColumn(const std::string& name, int type, Row size, int components = 1);

/// How many numbers a thread copies at a time.
constexpr Row NumberRows = 1 << 15;

/// A column of `numberAt(row)`, an int or a double, which several threads call at once.
template <class NumberAt>
Column NewNumberColumn(const std::string& name, Row size, const NumberAt& numberAt) {
  using Number = decltype(numberAt(0));
  static_assert(std::is_same_v<Number, int> || std::is_same_v<Number, double>);
  Column column = NewUnsetColumn(name, std::is_same_v<Number, int> ? VTK_INT : VTK_DOUBLE, size);
  auto* const values = static_cast<Number*>(column->GetVoidPointer(0));
  ForEachRow(
      size, [&](Row row) { values[row] = numberAt(row); }, NumberRows);
  return column;
}

/// For each output row, a row of `column` or NoRow.
struct ColumnRows {
  vtkAbstractArray* column;
  const Rows& rows;
};

/// Each output row takes its value from the first source that has one for it. With none it is NaN
/// or blank. The type is kept where it can hold all that; otherwise it is double, or else text.
/// Text that repeats a column of `beside` shares its memory.
Column GatherColumn(const std::string& name, const std::vector<ColumnRows>& sources,
                    vtkTable* beside = nullptr);

/// The name that an input's column takes in `output`: its own, or `<name> (input)` if that is
/// taken.
std::string RidingName(vtkTable* output, const std::string& name);

/// Adds the given rows of each column of `input` to `output`, after the filter's own columns.
void AddRidingColumns(vtkTable* output, vtkTable* input, const Rows& rows);

/// Adds a filter's own column to a copy of its input, renaming a column that it would replace.
void AddOwnColumn(vtkTable* output, const Column& column);

void SetFieldText(vtkDataObject* data, const char* name, const std::string& text);

}  // namespace espalier
