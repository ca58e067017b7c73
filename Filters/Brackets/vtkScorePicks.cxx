#include "vtkScorePicks.h"

#include <vtkObjectFactory.h>

#include "BracketTable.h"
#include "Games.h"
#include "PoolTable.h"
#include "Progress.h"

using namespace espalier;

vtkStandardNewMacro(vtkScorePicks);

vtkScorePicks::vtkScorePicks() {
  this->SetNumberOfInputPorts(2);
  this->SetNumberOfOutputPorts(2);
}

void vtkScorePicks::AddRoundPoints(double points) {
  this->RoundPoints.push_back(points);
  this->Modified();
}

void vtkScorePicks::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                            Warnings& warnings) {
  Stages stages;
  stages.Next(0.05);
  const BracketTable input = InputBracket(inputs[0], "Bracket");
  const Bracket& bracket = input.bracket;
  const PickJudge judge(bracket, this->RoundPoints);
  stages.Next(0.7);
  auto* picks = vtkTable::SafeDownCast(inputs[1]);
  const Pool pool = Within(InputName("Picks", picks), warnings, [&](Warnings& own) {
    CheckedRowCount(picks);
    const ColumnChoice columns = ChoosePickColumns(ColumnNames(picks), this->Columns);
    return ReadPool(bracket, ChosenTexts(picks, columns, "PlayerColumn"),
                    ChosenTexts(picks, columns, "RoundColumn"),
                    ChosenTexts(picks, columns, "CompetitorColumn"), own);
  });
  stages.Next(0.85);
  const std::vector<Standing> standings = ScorePicks(judge, pool);
  const Rows ranking = RankPlayers(pool, standings);

  stages.Next(1);
  output->ShallowCopy(inputs[0]);
  WriteOverlay(bracket, pool, ranking, judge, vtkTable::SafeDownCast(output));
  WriteStandings(bracket, pool, standings, ranking, this->GetOutput(1));
}
