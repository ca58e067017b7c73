#include "vtkScorePicks.h"

#include <vtkObjectFactory.h>

#include "BracketTable.h"
#include "Games.h"
#include "PoolTable.h"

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
  const BracketTable input = InputBracket(inputs[0], "Bracket");
  const Bracket& bracket = input.bracket;
  const PickJudge judge(bracket, this->RoundPoints);
  auto* picks = vtkTable::SafeDownCast(inputs[1]);
  const Pool pool = Within(InputName("Picks", picks), warnings, [&](Warnings& own) {
    CheckedRowCount(picks);
    const ColumnChoice columns = ChoosePickColumns(ColumnNames(picks), this->Columns);
    return ReadPool(bracket, ChosenTexts(picks, columns, "PlayerColumn"),
                    ChosenTexts(picks, columns, "RoundColumn"),
                    ChosenTexts(picks, columns, "CompetitorColumn"), own);
  });
  const std::vector<Standing> standings = ScorePicks(judge, pool);
  const Rows ranking = RankPlayers(pool, standings);

  output->ShallowCopy(inputs[0]);
  WriteOverlay(bracket, pool, ranking, judge, vtkTable::SafeDownCast(output));
  WriteStandings(bracket, pool, standings, ranking, this->GetOutput(1));
}
