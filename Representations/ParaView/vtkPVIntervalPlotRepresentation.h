#ifndef vtkPVIntervalPlotRepresentation_h
#define vtkPVIntervalPlotRepresentation_h

#include "vtkEspalierViewsModule.h"
#include "vtkPVDiagramRepresentation.h"

#ifndef __VTK_WRAP__
#include "IcicleMaker.h"
#include "PlotSummary.h"
#include "WallClockContent.h"
#endif

/// Shows the output of vtkIntervalsToIcicle in the Diagram View. IntervalPlotRepresentation.xml
/// describes the properties.
class VTKESPALIERVIEWS_EXPORT vtkPVIntervalPlotRepresentation : public vtkPVDiagramRepresentation {
 public:
  static vtkPVIntervalPlotRepresentation* New();
  vtkTypeMacro(vtkPVIntervalPlotRepresentation, vtkPVDiagramRepresentation);

  // These change what the servers put in a summary.
  void SetColumnLevel(const char* level) { this->Ask(this->Options.columnLevel, level); }
  void SetScale(int scale) { this->Ask(this->Options.scale, espalier::TimeScale(scale)); }
  void SetColorColumn(const char* name) { this->Ask(this->Options.colorColumn, name); }
  void SetColorMode(int mode) { this->Ask(this->Options.colorMode, espalier::ColorMode(mode)); }
  void SetFocus(const char* group) { this->Ask(this->Options.focus, group); }
  void AddEvent(const char* event) { this->AskAlso(this->Options.events, event); }
  void ClearEvents() { this->Ask(this->Options.events, espalier::Names()); }
  void AddCategory(const char* name) { this->AskAlso(this->Options.categories, name); }
  void ClearCategories() { this->Ask(this->Options.categories, espalier::Names()); }
  void AddGroup(const char* group) { this->AskAlso(this->Options.groups, group); }
  void ClearGroups() { this->Ask(this->Options.groups, espalier::Names()); }
  void SetTimeRange(const char* from, const char* to);
  void SetSearch(const char* text) { this->Ask(this->Options.search, text); }
  void SetFilterMode(int mode) { this->Ask(this->Options.filterMode, espalier::FilterMode(mode)); }
  void SetCutOutliers(bool cut) { this->Ask(this->Options.cutOutliers, cut); }
  void SetMeans(int which) { this->Ask(this->Options.means, espalier::Means(which)); }
  void SetTopCount(int count) { this->Ask(this->Options.topCount, std::clamp(count, 0, 100)); }
  void SetFigureName(const char* name);
  void SetRowLimit(int limit);

  /// Has the servers look at the rows again, if one of those has changed and the input, which has
  /// so many rows, comes as a summary. The proxy calls it, since all processes must decide alike.
  void RenewSummary(vtkIdType rows);

  void SetStatistic(int statistic) {
    this->AssignEnum(this->Options.statistic, std::clamp(statistic, 0, 4));
  }
  /// A blank leaves the template that the table came with, if any.
  void SetLinkTemplate(const char* text);
  void SetShowLines(bool show) { this->Assign(this->Options.showLines, show); }
  void SetShowLabels(bool show) { this->Assign(this->Options.showLabels, show); }
  void SetShowEvents(bool show) { this->Assign(this->Options.showEvents, show); }

  // A summary has the nodes that these named when it was made, which a visit does not add to.
  void AddHistory(const char* id) { this->Append(this->Options.browser.history, id); }
  void ClearHistory() { this->Clear(this->Options.browser.history); }
  void AddPinned(const char* id) { this->Append(this->Options.browser.pinned, id); }
  void ClearPinned() { this->Clear(this->Options.browser.pinned); }
  void SetBranchLimit(int limit) { this->Assign(this->Options.browser.branchLimit, limit); }
  void SetShowHoptree(bool show) { this->Assign(this->Options.browser.showHoptree, show); }

#ifndef __VTK_WRAP__
  std::optional<std::vector<std::string>> UpdatedHistory() const override;

 protected:
  vtkPVIntervalPlotRepresentation() = default;

  std::optional<std::string> Summarize(const espalier::Communicator& ranks,
                                       const espalier::Table& table) override;
  void ReadTable(const espalier::Table& table) override;
  std::shared_ptr<const espalier::Diagram> MakeDiagram() override;

 private:
  template <class Member, class Value>
  void Ask(Member& member, const Value& value) {
    const Member before = member;
    this->Assign(member, value);
    this->SummaryIsStale = this->SummaryIsStale || member != before;
  }
  bool IsTimeline() const {
    return this->GetFigureName() == "Timeline";
  }
  void ChooseLinks();
  void AskAlso(espalier::Names& list, const char* value);
  std::shared_ptr<const espalier::Diagram> MakeIcicle();

  espalier::IntervalOptions Options;
  std::string OwnLinks;
  std::string TableLinks;
  int RowLimit = 100000;
  bool SummaryIsStale = false;
  std::optional<espalier::PlotContent> Content;  ///< this or the next, if a summary came
  std::optional<espalier::WallClockContent> Clock;
  std::shared_ptr<const espalier::ShownIntervals> Data;
  espalier::IcicleMaker Icicles;
#endif
};

#endif
