#include "vtkRoundChances.h"

#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkObjectFactory.h>

#include "BracketTable.h"
#include "Games.h"
#include "NewColumns.h"
#include "Progress.h"
#include "RoundChances.h"

using namespace espalier;

vtkStandardNewMacro(vtkRoundChances);

vtkRoundChances::vtkRoundChances() {
  this->SetNumberOfInputPorts(3);
}

int vtkRoundChances::FillInputPortInformation(int port, vtkInformation* info) {
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port == 2);
  return this->Superclass::FillInputPortInformation(port, info);
}

void vtkRoundChances::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                              Warnings& warnings) {
  Stages stages;
  stages.Next(0.3);
  const BracketTable input = InputBracket(inputs[0], "Bracket");
  const Bracket& bracket = input.bracket;
  stages.Next(0.9);
  auto* table = vtkTable::SafeDownCast(inputs[1]);
  std::vector<RoundColumn> columns;
  const auto chances = Within(InputName("Chances", table), warnings, [&](Warnings& own) {
    CheckedRowCount(table);
    const TextColumn names = ChosenTexts(
        table, ChooseChanceColumns(ColumnNames(table), this->Columns), "CompetitorColumn");
    columns = ChooseRoundColumns(bracket, table, this->ChanceColumns);
    return ReadChances(
        bracket, table, columns,
        MatchCompetitors(bracket, names.Values(), vtkTable::SafeDownCast(inputs[2]), own));
  });

  stages.Next(1);
  output->ShallowCopy(inputs[0]);
  for (Row index = 0; index < Count(chances); ++index) {
    const std::string& round = bracket.roundNames[columns[index].round - 1];
    vtkTable::SafeDownCast(output)->GetRowData()->AddArray(
        NewColumn(Concat(ChancePrefix, round), chances[index]));
  }
}
