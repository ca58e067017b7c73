#include "vtkApplyResults.h"

#include <vtkObjectFactory.h>

#include "ApplyResults.h"
#include "BracketTable.h"
#include "NewColumns.h"
#include "Progress.h"

using namespace espalier;

vtkStandardNewMacro(vtkApplyResults);

vtkApplyResults::vtkApplyResults() {
  this->SetNumberOfInputPorts(2);
}

void vtkApplyResults::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                              Warnings& warnings) {
  Stages stages;
  stages.Next(0.3);
  BracketTable input = InputBracket(inputs[0], "Bracket");
  stages.Next(0.8);
  auto* results = vtkTable::SafeDownCast(inputs[1]);
  const Rows sourceRows = Within(InputName("Results", results), warnings, [&](Warnings& own) {
    const GameList games = ReadGames(results, this->Columns);
    return WithGameWarnings(games, own, [&] { return ApplyResults(input.bracket, games); });
  });
  stages.Next(1);
  auto* table = vtkTable::SafeDownCast(output);
  table->ShallowCopy(inputs[0]);
  UpdateResults(input.bracket, table);
  AddRidingColumns(table, results, sourceRows);
}
