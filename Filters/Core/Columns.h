#pragma once

// Reading the columns of a vtkTable through raw pointers. A VTK call per cell is far too slow.

#include <vtkStdString.h>

#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "ColumnNames.h"
#include "TextList.h"

class vtkAbstractArray;
class vtkDataObject;
class vtkTable;

namespace espalier {

/// A column seen as text. It points into a text column, which must outlive it, and owns the
/// spellings of any other.
class TextColumn {
 public:
  TextColumn() = default;
  explicit TextColumn(vtkAbstractArray* column);
  TextColumn(TextColumn&&) = default;
  TextColumn& operator=(TextColumn&&) = default;

  Row Size() const { return size_; }
  std::string_view operator[](Row row) const { return strings_[row]; }

  // NOLINTNEXTLINE(google-explicit-constructor)
  operator TextList() const { return {strings_, size_}; }

  /// All the texts as a list, which the first call makes.
  const Texts& Values() const;

 private:
  const vtkStdString* strings_ = nullptr;
  Row size_ = 0;
  std::vector<vtkStdString> spellings_;
  mutable Texts values_;
  std::unique_ptr<std::once_flag> listed_ = std::make_unique<std::once_flag>();
};

/// A column with no name is "Column 1", "Column 2" and so on, by its place.
Names ColumnNames(vtkTable* table);

/// The number of rows. Throws InputError if the columns differ in length, as the stock CSV reader
/// can leave them.
Row CheckedRowCount(vtkTable* table);

/// The column of exactly that name, or null.
vtkAbstractArray* FindColumn(vtkTable* table, const std::string& name);

/// As FindColumn, but throws InputError unless it is there and has one value for each row.
vtkAbstractArray* RequireColumn(vtkTable* table, const std::string& name);

/// The column that an optional property names, or null if it names none. Throws InputError.
vtkAbstractArray* ChosenColumn(vtkTable* table, std::string_view property, std::string_view value);

bool IsNumeric(vtkAbstractArray* column);

/// A column as numbers, with NaN for a missing one. Throws InputError at the first that is text.
std::vector<double> ReadNumbers(vtkAbstractArray* column);

/// A column of row numbers. Throws InputError at the first that is not a whole number from -1 up.
Rows ReadRows(vtkAbstractArray* column);

/// One cell, for a message or a tool tip. A missing number is blank.
std::string CellText(vtkAbstractArray* column, Row row);

/// A text in the field data, or a blank.
std::string FieldText(vtkDataObject* data, const char* name);

/// The names of the texts that filters pass on in the field data.
namespace field {
constexpr const char* Error = "Error";            ///< why the output is empty
constexpr const char* SourceFile = "SourceFile";  ///< the file that the rows came from
}  // namespace field

/// How messages name an input: its role, such as "First", and its file if that is known.
std::string InputName(std::string_view role, vtkDataObject* input);

}  // namespace espalier
