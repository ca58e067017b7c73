#include "vtkMatchesToBracket.h"

#include <vtkObjectFactory.h>

#include "BracketTable.h"
#include "MatchesToBracket.h"

using namespace espalier;

vtkStandardNewMacro(vtkMatchesToBracket);

void vtkMatchesToBracket::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                                  Warnings& warnings) {
  auto* input = vtkTable::SafeDownCast(inputs[0]);
  Within(InputName("Input", input), warnings, [&](Warnings& own) {
    const GameList games = ReadGames(input, this->Columns);
    const BuiltBracket built =
        WithGameWarnings(games, own, [&] { return MatchesToBracket(games, own); });
    WriteBracketTable(built.bracket, input, built.sourceRows, vtkTable::SafeDownCast(output));
  });
}
