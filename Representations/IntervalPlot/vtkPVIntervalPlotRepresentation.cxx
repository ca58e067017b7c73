#include "vtkPVIntervalPlotRepresentation.h"

#include <vtkObjectFactory.h>

#include "IntervalPlot.h"

using namespace espalier;

vtkStandardNewMacro(vtkPVIntervalPlotRepresentation);

void vtkPVIntervalPlotRepresentation::SetTimeRange(const char* from, const char* to) {
  this->Assign(this->Options.timeRange[0], from);
  this->Assign(this->Options.timeRange[1], to);
}

void vtkPVIntervalPlotRepresentation::ReadTable(vtkTable* table) {
  this->Data = table ? std::make_shared<ShownIntervals>(table) : nullptr;
}

std::shared_ptr<const Diagram> vtkPVIntervalPlotRepresentation::MakeDiagram() {
  return std::make_shared<IntervalPlot>(this->Data, this->Options);
}
