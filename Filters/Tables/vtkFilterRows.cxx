#include "vtkFilterRows.h"

#include <vtkFieldData.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include "NewColumns.h"
#include "Progress.h"

using namespace espalier;

vtkStandardNewMacro(vtkFilterRows);

void vtkFilterRows::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                            Warnings& warnings) {
  auto* input = vtkTable::SafeDownCast(inputs[0]);
  Stages stages;
  stages.Next(0.3);
  const Rows rows = Within(InputName("Input", input), warnings,
                           [&](Warnings& own) { return FilterRows(input, this->Filter, own); });
  stages.Next(1);
  AddRidingColumns(vtkTable::SafeDownCast(output), input, rows);
  output->GetFieldData()->ShallowCopy(input->GetFieldData());
}
