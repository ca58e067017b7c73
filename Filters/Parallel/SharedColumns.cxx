#include "SharedColumns.h"

#include <vtkDataSetAttributes.h>
#include <vtkTable.h>

#include "Columns.h"
#include "InputError.h"
#include "NewColumns.h"
#include "Packed.h"

namespace espalier {
namespace {

struct ArrayOutline {
  std::string name;
  int type = 0;
  Names components;  ///< blank where they have no names
  Names values;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(name, type, components, values);
  }
};

std::vector<ArrayOutline> Outline(vtkFieldData* arrays, bool withValues) {
  std::vector<ArrayOutline> outlines;
  for (int i = 0; i < arrays->GetNumberOfArrays(); ++i) {
    vtkAbstractArray* array = arrays->GetAbstractArray(i);
    if (withValues && array->GetNumberOfComponents() != 1) continue;
    ArrayOutline& outline = outlines.emplace_back();
    outline.name = array->GetName() ? array->GetName() : "";
    outline.type = array->GetDataType();
    for (int k = 0; k < array->GetNumberOfComponents(); ++k) {
      outline.components.emplace_back(array->GetComponentName(k) ? array->GetComponentName(k) : "");
    }
    for (Row row = 0; withValues && row < array->GetNumberOfTuples(); ++row) {
      outline.values.push_back(CellText(array, row));
    }
  }
  return outlines;
}

void Rebuild(const std::vector<ArrayOutline>& outlines, vtkFieldData* arrays) {
  for (const ArrayOutline& outline : outlines) {
    const auto array = Column::Take(vtkAbstractArray::CreateArray(outline.type));
    array->SetName(outline.name.c_str());
    array->SetNumberOfComponents(Count(outline.components));
    for (Row k = 0; k < Count(outline.components); ++k) {
      if (!outline.components[k].empty()) array->SetComponentName(k, outline.components[k].c_str());
    }
    array->SetNumberOfTuples(Count(outline.values));
    for (Row row = 0; row < Count(outline.values); ++row) {
      array->SetVariantValue(row, vtkVariant(outline.values[row]));
    }
    arrays->AddArray(array);
  }
}

}  // namespace

vtkSmartPointer<vtkTable> WithSharedColumns(vtkTable* table) {
  if (RankCount() == 1) return table;
  const auto outlines = FromAllRanks(
      std::pair(Outline(table->GetRowData(), false), Outline(table->GetFieldData(), true)));
  if (table->GetNumberOfColumns() > 0) return table;
  for (const auto& [columns, fields] : outlines) {
    if (columns.empty()) continue;
    auto empty = vtkSmartPointer<vtkTable>::New();
    Rebuild(columns, empty->GetRowData());
    Rebuild(fields, empty->GetFieldData());
    return empty;
  }
  // Its field data may hold an error.
  return table;
}

vtkSmartPointer<vtkTable> WithAllColumns(vtkTable* table) {
  auto all = vtkSmartPointer<vtkTable>::New();
  // An array takes the place of an earlier one of its name.
  for (const auto& columns : FromAllRanks(Outline(table->GetRowData(), false))) {
    Rebuild(columns, all->GetRowData());
  }
  return all;
}

void RequireSameColumns(vtkTable* table) {
  CheckedRowCount(table);
  const std::vector<Names> names = FromAllRanks(ColumnNames(table));
  if (names[ThisRank()] != names[0]) {
    throw InputError("the columns are ", QuotedList(names[ThisRank()]), ", but rank 0 has ",
                     QuotedList(names[0]), ".");
  }
}

std::string EarlierError(vtkDataObject* input) {
  return Merged(FieldText(input, field::Error), [](std::string& first, const std::string& next) {
    if (first.empty()) first = next;
  });
}

}  // namespace espalier
