#include "vtkDrawToBracket.h"

#include <vtkObjectFactory.h>

#include "BracketTable.h"
#include "DrawToBracket.h"
#include "Progress.h"

using namespace espalier;

namespace {

TextColumn Regions(vtkTable* table) {
  for (const auto& header : ColumnNames(table)) {
    for (const std::string_view word : {"region", "conference", "division", "section", "half"}) {
      if (EndsWith(Simplified(header), word)) return TextColumn(RequireColumn(table, header));
    }
  }
  return {};
}

}  // namespace

vtkStandardNewMacro(vtkDrawToBracket);

void vtkDrawToBracket::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                               Warnings& warnings) {
  auto* input = vtkTable::SafeDownCast(inputs[0]);
  Within(InputName("Input", input), warnings, [&](Warnings& own) {
    CheckedRowCount(input);
    const ColumnChoice columns = ChooseDrawColumns(ColumnNames(input), this->Columns);
    Stages stages;
    stages.Next(0.6);
    const TextColumn names = ChosenTexts(input, columns, "CompetitorColumn");
    const BuiltBracket built = DrawToBracket(
        names.Values(), ChosenTexts(input, columns, "PositionColumn").Values(),
        ChosenTexts(input, columns, "SeedColumn").Values(), own, Regions(input).Values());
    stages.Next(1);
    WriteBracketTable(built.bracket, input, built.sourceRows, vtkTable::SafeDownCast(output));
  });
}
