#include "vtkStructuralUncertainty.h"

#include <vtkObjectFactory.h>

#include "MergedTable.h"
#include "NewColumns.h"
#include "StructuralUncertainty.h"

using namespace espalier;

vtkStandardNewMacro(vtkStructuralUncertainty);

void vtkStructuralUncertainty::Execute(const std::vector<vtkDataObject*>& inputs,
                                       vtkDataObject* output, Warnings& warnings) {
  auto* input = vtkTable::SafeDownCast(inputs[0]);
  const SubtreeUncertainty result = StructuralUncertainty(Within(
      InputName("Input", input), warnings, [&](Warnings&) { return ReadMergedTable(input); }));

  auto* table = vtkTable::SafeDownCast(output);
  table->ShallowCopy(input);
  AddOwnColumn(table, NewColumn("Uncertainty", result.uncertainty));
  AddOwnColumn(table, NewColumn("SharedLinks", result.sharedLinks));
  AddOwnColumn(table, NewColumn("UnionLinks", result.unionLinks));
}
