#include "PackedColumns.h"

#include <vtkDataSetAttributes.h>
#include <vtkTable.h>

#include "Columns.h"
#include "Packed.h"

namespace espalier {
namespace {

struct PackedColumn {
  std::string name;
  int type = VTK_STRING;
  Row size = 0;
  Names components;               ///< blank where they have no names
  std::string bytes;              ///< the numbers as they lie in memory, or the texts end to end
  std::vector<std::size_t> ends;  ///< of each text

  template <class Archive>
  void serialize(Archive& archive) {
    archive(name, type, size, components, bytes, ends);
  }
};

Names PackArrays(vtkFieldData* arrays) {
  Names packed;
  for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
    packed.push_back(PackColumn(arrays->GetAbstractArray(i)));
  return packed;
}

}  // namespace

std::string PackColumn(vtkAbstractArray* column) {
  PackedColumn packed{column->GetName() ? column->GetName() : ""};
  packed.size = static_cast<Row>(column->GetNumberOfTuples());
  if (IsNumeric(column)) {
    packed.type = column->GetDataType();
    for (int k = 0; k < column->GetNumberOfComponents(); ++k)
      packed.components.emplace_back(column->GetComponentName(k) ? column->GetComponentName(k)
                                                                 : "");
    packed.bytes.assign(static_cast<const char*>(column->GetVoidPointer(0)),
                        column->GetNumberOfValues() * column->GetDataTypeSize());
    return Pack(packed);
  }
  const TextColumn texts(column);
  for (Row row = 0; row < texts.Size(); ++row)
    packed.ends.push_back(packed.bytes.append(texts[row]).size());
  return Pack(packed);
}

Column UnpackColumn(const std::string& packed) {
  const auto own = Unpack<PackedColumn>(packed);
  const std::string_view bytes = own.bytes;
  if (own.type == VTK_STRING) {
    return NewTextColumn(own.name, own.size, [&](Row row) {
      const std::size_t start = row > 0 ? own.ends[row - 1] : 0;
      return bytes.substr(start, own.ends[row] - start);
    });
  }
  Column column = NewUnsetColumn(own.name, own.type, own.size, Count(own.components));
  for (Row k = 0; k < Count(own.components); ++k) {
    if (!own.components[k].empty()) column->SetComponentName(k, own.components[k].c_str());
  }
  bytes.copy(static_cast<char*>(column->GetVoidPointer(0)), bytes.size());
  return column;
}

std::string PackTable(vtkTable* table) {
  return Pack(std::pair(PackArrays(table->GetRowData()), PackArrays(table->GetFieldData())));
}

vtkSmartPointer<vtkTable> UnpackTable(const std::string& packed) {
  const auto [columns, fields] = Unpack<std::pair<Names, Names>>(packed);
  auto table = vtkSmartPointer<vtkTable>::New();
  for (const std::string& column : columns) table->AddColumn(UnpackColumn(column));
  for (const std::string& array : fields) table->GetFieldData()->AddArray(UnpackColumn(array));
  return table;
}

}  // namespace espalier
