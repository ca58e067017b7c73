#include "vtkMatchesToBracket.h"

#include <vtkObjectFactory.h>

#include "BracketTable.h"
#include "MatchesToBracket.h"
#include "Progress.h"

using namespace espalier;

vtkStandardNewMacro(vtkMatchesToBracket);

void vtkMatchesToBracket::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                                  Warnings& warnings) {
  auto* input = vtkTable::SafeDownCast(inputs[0]);
  Within(InputName("Input", input), warnings, [&](Warnings& own) {
    Stages stages;
    stages.Next(0.3);
    const GameList games = ReadGames(input, this->Columns);
    stages.Next(0.7);
    const BuiltBracket built =
        WithGameWarnings(games, own, [&] { return MatchesToBracket(games, own); });
    stages.Next(1);
    WriteBracketTable(built.bracket, input, built.sourceRows, vtkTable::SafeDownCast(output));
  });
}
