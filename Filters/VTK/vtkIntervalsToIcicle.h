#ifndef vtkIntervalsToIcicle_h
#define vtkIntervalsToIcicle_h

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierAdaptersModule.h"

#ifndef __VTK_WRAP__
#include "Timeline.h"
#endif

/// Groups timed intervals by their level columns. Output 0 is the hierarchy table, and output 1 the
/// derived values of each group, also by category. Outputs 2 and 3 are the totals by name and by
/// call path. Documentation/Examples/intervals.py uses it.
class VTKESPALIERADAPTERS_EXPORT vtkIntervalsToIcicle : public vtkColumnsAlgorithm {
 public:
  static vtkIntervalsToIcicle* New();
  vtkTypeMacro(vtkIntervalsToIcicle, vtkColumnsAlgorithm);

  void AddLevelColumn(const char* name) { this->Append(this->Levels, name); }
  void ClearLevelColumns() { this->Clear(this->Levels); }
  void SetEpochLength(double length) { this->Assign(this->Options.epochLength, length); }
  void SetHoursAndMinutes(bool hours) { this->Assign(this->Options.hoursAndMinutes, hours); }
  void SetDirection(int direction) { this->AssignEnum(this->Options.direction, direction); }
  void SetClocks(int clocks) { this->AssignEnum(this->Options.clocks, clocks); }
  void SetNesting(int nesting) { this->AssignEnum(this->Options.nesting, nesting); }
  void SetReportGaps(bool reports) { this->Assign(this->Options.reportsGaps, reports); }
  void SetTimeUnit(const char* unit) { this->Assign(this->TimeUnit, unit); }

 protected:
  vtkIntervalsToIcicle() {
    this->SetNumberOfOutputPorts(4);
    this->Work = Sharing::Distributed;
  }

  espalier::Tables Execute(const espalier::Inputs& inputs, espalier::Context& context) override;

 private:
  std::vector<std::string> Levels;
  espalier::TimelineOptions Options;
  std::string TimeUnit;
};

#endif
