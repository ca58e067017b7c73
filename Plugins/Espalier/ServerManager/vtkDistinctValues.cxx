#include "vtkDistinctValues.h"

#include <vtkFieldData.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include "CodedColumn.h"
#include "InputError.h"
#include "Packed.h"

using namespace espalier;

namespace {

constexpr std::size_t MostValuesOfRank = 2000;

}  // namespace

vtkStandardNewMacro(vtkDistinctValues);

void vtkDistinctValues::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject*,
                                Warnings&) {
  auto* table = vtkTable::SafeDownCast(inputs[0]);
  vtkAbstractArray* column = table->GetFieldData()->GetAbstractArray(this->Column.c_str());
  if (!column) column = FindColumn(table, this->Column);
  Names own = CodeColumn(column && column->GetNumberOfComponents() == 1 ? column : nullptr).names;
  own.resize(std::min(own.size(), MostValuesOfRank));
  this->Values->Reset();
  for (const std::string& value : Joined(std::move(own))) this->Values->InsertNextValue(value);
}
