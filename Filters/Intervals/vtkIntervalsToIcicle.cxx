#include "vtkIntervalsToIcicle.h"

#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include <cmath>

#include "IntervalTable.h"
#include "Progress.h"
#include "ThreadShare.h"

using namespace espalier;

vtkStandardNewMacro(vtkIntervalsToIcicle);

void vtkIntervalsToIcicle::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                                   Warnings& warnings) {
  if (!std::isfinite(this->Options.epochLength) || this->Options.epochLength < 0)
    throw InputError("EpochLength must be above 0, or 0 where there are no epochs.");
  auto* table = vtkTable::SafeDownCast(inputs[0]);
  Within(InputName("Input", table), warnings, [&](Warnings& own) {
    Stages stages;
    stages.Next(0.3);
    IntervalInput input =
        ReadIntervals(table, {this->Columns, this->Levels}, this->Options, this->TimeUnit, own);
    stages.Next(0.5);
    Timeline line = MakeTimeline(input.rows, input.options, own);
    stages.Next(0.6);
    const StackedIntervals stacked = IntervalsToIcicle(line);
    stages.Next(1);
    vtkTable* summary = this->GetOutput(1);
    SideBySide([&] { WriteIntervals(input, line, stacked, vtkTable::SafeDownCast(output)); },
               [&] { WriteSummary(input, line, stacked, summary); });
  });
}
