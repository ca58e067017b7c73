#include "GatherRows.h"

#include <vtkFieldData.h>
#include <vtkTable.h>

#include "Columns.h"
#include "InputError.h"
#include "Packed.h"
#include "StackColumns.h"

namespace espalier {
namespace {

/// The type, then the numbers as they lie in memory or the texts one after another, then where each
/// text ends.
using PackedColumn = std::pair<int, std::pair<std::string, std::vector<std::size_t>>>;

std::string PackColumn(vtkAbstractArray* column) {
  PackedColumn packed{IsNumeric(column) ? column->GetDataType() : VTK_STRING, {}};
  auto& [bytes, ends] = packed.second;
  if (IsNumeric(column)) {
    bytes.assign(static_cast<const char*>(column->GetVoidPointer(0)),
                 column->GetNumberOfValues() * column->GetDataTypeSize());
    return Pack(packed);
  }
  const TextColumn texts(column);
  for (Row row = 0; row < texts.Size(); ++row) ends.push_back(bytes.append(texts[row]).size());
  return Pack(packed);
}

Column UnpackColumn(const std::string& message, vtkAbstractArray* model, Row size) {
  const std::string name = model->GetName() ? model->GetName() : "";
  const auto packed = Unpack<PackedColumn>(message);
  const std::string_view bytes = packed.second.first;
  const std::vector<std::size_t>& ends = packed.second.second;
  if (packed.first == VTK_STRING) {
    return NewTextColumn(name, size, [&](Row row) {
      const std::size_t start = row > 0 ? ends[row - 1] : 0;
      return bytes.substr(start, ends[row] - start);
    });
  }
  Column column = NewUnsetColumn(name, packed.first, size, model->GetNumberOfComponents());
  column->CopyComponentNames(model);
  if (bytes.size() !=
      static_cast<std::size_t>(column->GetNumberOfValues() * column->GetDataTypeSize())) {
    throw InputError("the ranks differ in the components of a column.");
  }
  bytes.copy(static_cast<char*>(column->GetVoidPointer(0)), bytes.size());
  return column;
}

}  // namespace

vtkSmartPointer<vtkTable> GatherRows(vtkTable* own, bool everywhere) {
  auto table = vtkSmartPointer<vtkTable>::New();
  const std::vector<std::int64_t> starts = RowStarts(own->GetNumberOfRows());
  if (!everywhere && starts[1] == starts.back()) return ThisRank() == 0 ? own : table.Get();
  if (starts.back() > MaxRows) {
    throw InputError("there are ", Grouped(starts.back()), " rows, and one rank can hold ",
                     Grouped(MaxRows), ".");
  }
  CheckedRowCount(own);
  const std::vector<Names> names = FromAllRanks(ColumnNames(own));
  if (names[ThisRank()] != names[0]) {
    throw InputError("the columns are ", QuotedList(names[ThisRank()]), ", but rank 0 has ",
                     QuotedList(names[0]), ".");
  }
  for (vtkIdType i = 0; i < own->GetNumberOfColumns(); ++i) {
    vtkAbstractArray* column = own->GetColumn(i);
    const auto messages = everywhere ? Exchange(PackColumn(column))
                                     : SendToFirstRank(ThisRank() > 0 ? PackColumn(column) : "");
    if (messages.empty()) continue;
    std::vector<Column> pieces;
    for (int rank = 0; rank < RankCount(); ++rank) {
      const auto size = static_cast<Row>(starts[rank + 1] - starts[rank]);
      if (size == 0) continue;
      pieces.push_back(rank == ThisRank() ? Column(column)
                                          : UnpackColumn(messages[rank], column, size));
    }
    table->AddColumn(StackColumns(column, pieces));
  }
  table->GetFieldData()->ShallowCopy(own->GetFieldData());
  return table;
}

}  // namespace espalier
