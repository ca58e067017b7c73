#include "vtkSetDiversity.h"

#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include "NewColumns.h"
#include "Progress.h"
#include "Ranks.h"
#include "SetDiversity.h"

using namespace espalier;

namespace {

void WriteSets(const std::vector<SetMeasures>& sets, vtkTable* table) {
  const auto add = [&](const std::string& name, const auto& valueOf) {
    std::vector<std::decay_t<decltype(valueOf(sets[0]))>> values;
    values.reserve(sets.size());
    for (const SetMeasures& set : sets) values.push_back(valueOf(set));
    table->AddColumn(NewColumn(name, values));
  };
  table->AddColumn(NewTextColumn("Set", Count(sets), [&](Row row) { return sets[row].name; }));
  add("Size", [](auto& set) { return set.size; });
  add("Placed", [](auto& set) { return set.placed; });
  for (int k = 0; k < 3; ++k) {
    add(Concat(CornerNames[k], "Depth"), [k](auto& set) { return set.depth[k]; });
  }
  add("Spread", [](auto& set) { return set.spread; });
  add("RelativeSpread", [](auto& set) { return set.relativeSpread; });
  add("Evenness", [](auto& set) { return set.evenness; });
  add("Distance", [](auto& set) { return set.distance; });
  for (int k = 0; k < 3; ++k) {
    add(Concat(CornerNames[k], "Mean"), [k](auto& set) { return set.mean[k]; });
  }
  add("X", [](auto& set) { return set.centre.x; });
  add("Y", [](auto& set) { return set.centre.y; });
}

}  // namespace

vtkStandardNewMacro(vtkSetDiversity);

void vtkSetDiversity::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                              Warnings& warnings) {
  auto* table = vtkTable::SafeDownCast(inputs[0]);
  Within(InputName("Input", table), warnings, [&](Warnings&) {
    const ProjectedTable rows(table);
    const Names headers = ColumnNames(table);
    const std::string& named = this->Columns["SetColumn"];
    vtkAbstractArray* column =
        ChosenColumn(table, "SetColumn", IsAutomatic(named) ? GuessSetColumn(headers) : named);
    if (!column) {
      throw InputError("no column looks like the sets. Set SetColumn to one of ",
                       QuotedList(headers), ".");
    }
    Stages stages;
    stages.Next(0.5);
    const CodedColumn codes = CodeColumn(column);
    stages.Next(1);
    const std::vector<SetMeasures> sets = MeasureSets(rows, codes);
    if (ThisRank() == 0) WriteSets(sets, vtkTable::SafeDownCast(output));
  });
}
