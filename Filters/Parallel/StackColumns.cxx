#include "StackColumns.h"

#include <vtkDataArray.h>

#include <algorithm>

#include "Columns.h"
#include "InputError.h"

namespace espalier {

Column StackColumns(vtkAbstractArray* model, const std::vector<Column>& pieces) {
  if (pieces.size() == 1) return pieces.front();
  const std::string name = model->GetName() ? model->GetName() : "";
  Row size = 0;
  int type = (pieces.empty() ? model : pieces.front().Get())->GetDataType();
  for (const Column& piece : pieces) {
    size += static_cast<Row>(piece->GetNumberOfTuples());
    if (!IsNumeric(piece)) type = VTK_STRING;
    if (type != VTK_STRING && type != piece->GetDataType()) type = VTK_DOUBLE;
  }
  if (type == VTK_STRING) {
    auto [column, next] = NewBlankColumn(name, size);
    for (const Column& piece : pieces) {
      const TextColumn texts(piece);
      for (Row row = 0; row < texts.Size(); ++row) next++->assign(texts[row]);
    }
    return column;
  }

  Column column = NewUnsetColumn(name, type, size, model->GetNumberOfComponents());
  column->CopyComponentNames(model);
  vtkIdType at = 0;
  for (const Column& piece : pieces) {
    if (piece->GetNumberOfComponents() != model->GetNumberOfComponents())
      throw InputError("the ranks differ in the components of column ", Quoted(name), ".");
    const vtkIdType count = piece->GetNumberOfValues();
    const void* from = piece->GetVoidPointer(0);
    void* to = column->GetVoidPointer(at);
    if (piece->GetDataType() == type) {
      std::copy_n(static_cast<const char*>(from), count * piece->GetDataTypeSize(),
                  static_cast<char*>(to));
    } else {
      switch (piece->GetDataType()) {
        vtkTemplateMacro(
            std::copy_n(static_cast<const VTK_TT*>(from), count, static_cast<double*>(to)));
      }
    }
    at += count;
  }
  return column;
}

}  // namespace espalier
