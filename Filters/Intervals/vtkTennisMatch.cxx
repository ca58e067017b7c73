#include "vtkTennisMatch.h"

#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include "CodedColumn.h"

using namespace espalier;

vtkStandardNewMacro(vtkTennisMatch);

vtkStringArray* vtkTennisMatch::GetMatches() {
  this->Matches->Initialize();
  if (this->GetNumberOfInputConnections(0) == 0) return this->Matches;
  auto* table = vtkTable::SafeDownCast(this->GetInputDataObject(0, 0));
  if (!table) return this->Matches;
  try {
    const ColumnChoice columns = ChooseTennisColumns(ColumnNames(table), this->Columns);
    for (const auto& id : CodeColumn(ColumnFor(table, columns, "MatchColumn")).names)
      this->Matches->InsertNextValue(id);
  } catch (const InputError&) {
    // The filter says why when it runs.
  }
  return this->Matches;
}

void vtkTennisMatch::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                             Warnings& warnings) {
  auto* input = vtkTable::SafeDownCast(inputs[0]);
  Within(InputName("Input", input), warnings, [&](Warnings& own) {
    TennisMatch(input, this->Columns, this->Options, vtkTable::SafeDownCast(output), own);
  });
}
