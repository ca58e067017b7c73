#ifndef vtkPVIntervalPlotRepresentation_h
#define vtkPVIntervalPlotRepresentation_h

#include "vtkEspalierIntervalPlotModule.h"
#include "vtkPVDiagramRepresentation.h"

#ifndef __VTK_WRAP__
#include "IntervalOptions.h"
#include "ShownIntervals.h"
#endif

/// Shows the output of vtkIntervalsToIcicle in the Diagram View. IntervalPlotRepresentation.xml
/// describes the properties.
class VTKESPALIERINTERVALPLOT_EXPORT vtkPVIntervalPlotRepresentation
    : public vtkPVDiagramRepresentation {
 public:
  static vtkPVIntervalPlotRepresentation* New();
  vtkTypeMacro(vtkPVIntervalPlotRepresentation, vtkPVDiagramRepresentation);

  void SetColumnLevel(const char* level) { this->Assign(this->Options.columnLevel, level); }
  void SetScale(int scale) { this->AssignEnum(this->Options.scale, scale); }
  void SetColorColumn(const char* name) { this->Assign(this->Options.colorColumn, name); }
  void SetColorMode(int mode) { this->AssignEnum(this->Options.colorMode, mode); }
  void SetFocus(const char* group) { this->Assign(this->Options.focus, group); }
  void AddEvent(const char* event) { this->Append(this->Options.events, event); }
  void ClearEvents() { this->Clear(this->Options.events); }
  void AddCategory(const char* name) { this->Append(this->Options.categories, name); }
  void ClearCategories() { this->Clear(this->Options.categories); }
  void AddGroup(const char* group) { this->Append(this->Options.groups, group); }
  void ClearGroups() { this->Clear(this->Options.groups); }
  void SetTimeRange(const char* from, const char* to);
  void SetSearch(const char* text) { this->Assign(this->Options.search, text); }
  void SetFilterMode(int mode) { this->AssignEnum(this->Options.filterMode, mode); }
  void SetStatistic(int statistic) {
    this->AssignEnum(this->Options.statistic, std::clamp(statistic, 0, 4));
  }
  void SetShowLines(bool show) { this->Assign(this->Options.showLines, show); }
  void SetCutOutliers(bool cut) { this->Assign(this->Options.cutOutliers, cut); }
  void SetShowLabels(bool show) { this->Assign(this->Options.showLabels, show); }
  void SetShowEvents(bool show) { this->Assign(this->Options.showEvents, show); }

#ifndef __VTK_WRAP__
 protected:
  vtkPVIntervalPlotRepresentation() = default;

  void ReadTable(vtkTable* table) override;
  std::shared_ptr<const espalier::Diagram> MakeDiagram() override;

 private:
  espalier::IntervalOptions Options;
  std::shared_ptr<const espalier::ShownIntervals> Data;
#endif
};

#endif
