#include "vtkPVIntervalPlotRepresentation.h"

#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include "IntervalPlot.h"
#include "VideoLinks.h"
#include "WallClock.h"

using namespace espalier;

namespace {

/// The last byte of a summary says which figure it is for.
constexpr char ForStacks = 'S';
constexpr char ForTimeline = 'T';

}  // namespace

vtkStandardNewMacro(vtkPVIntervalPlotRepresentation);

void vtkPVIntervalPlotRepresentation::SetTimeRange(const char* from, const char* to) {
  this->Ask(this->Options.timeRange[0], from);
  this->Ask(this->Options.timeRange[1], to);
}

void vtkPVIntervalPlotRepresentation::AskAlso(Names& list, const char* value) {
  this->Append(list, value);
  this->SummaryIsStale = true;
}

void vtkPVIntervalPlotRepresentation::SetLinkTemplate(const char* text) {
  this->OwnLinks = Trimmed(text ? text : "");
  this->ChooseLinks();
}

void vtkPVIntervalPlotRepresentation::ChooseLinks() {
  this->Superclass::SetLinkTemplate(
      (this->OwnLinks.empty() ? this->TableLinks : this->OwnLinks).c_str());
}

void vtkPVIntervalPlotRepresentation::SetFigureName(const char* name) {
  const bool wasTimeline = this->IsTimeline();
  this->Superclass::SetFigureName(name);
  this->SummaryIsStale = this->SummaryIsStale || this->IsTimeline() != wasTimeline;
}

void vtkPVIntervalPlotRepresentation::SetRowLimit(int limit) {
  limit = std::clamp(limit, LeastRowLimit, MaxRows);
  if (std::exchange(this->RowLimit, limit) != limit) this->MarkModified();
}

void vtkPVIntervalPlotRepresentation::RenewSummary(vtkIdType rows) {
  if (std::exchange(this->SummaryIsStale, false) && rows > this->RowLimit) this->MarkModified();
}

std::optional<std::string> vtkPVIntervalPlotRepresentation::Summarize(const Communicator& ranks,
                                                                      const Table& table) {
  if (ranks.RowStarts(table.RowCount()).back() <= this->RowLimit) return std::nullopt;
  if (this->IsTimeline())
    return SummarizeWallClock(ranks, table, this->Options, this->RowLimit) + ForTimeline;
  return SummarizePlot(ranks, table, this->Options, this->RowLimit) + ForStacks;
}

void vtkPVIntervalPlotRepresentation::ReadTable(const Table& table) {
  this->Data.reset();
  this->Content.reset();
  this->Clock.reset();
  this->Icicles = IcicleMaker(table);
  if (!table) return;
  this->TableLinks = HoldsSummary(table) ? "" : table.facts.Text(LinkTemplateFact);
  this->ChooseLinks();
  if (!HoldsSummary(table)) {
    this->Data = std::make_shared<ShownIntervals>(table);
  } else if (const std::string bytes = SummaryIn(table); bytes.back() == ForTimeline) {
    std::tie(this->Data, this->Clock) = ReadWallClockSummary(bytes);
  } else {
    std::tie(this->Data, this->Content) = ReadPlotSummary(bytes);
  }
}

std::shared_ptr<const Diagram> vtkPVIntervalPlotRepresentation::MakeIcicle() {
  if (this->Content || this->Clock)
    throw InputError("an icicle needs all the rows. Raise RowLimit.");
  BrowserOptions browser{NumberText(std::max(this->Data->FindGroup(this->Options.focus), 0))};
  browser.showHoptree = false;
  browser.search = this->Options.search;
  ColorOptions coloring{this->Options.colorColumn, this->Options.colorMode, "",
                        this->GetColorMap()};
  if (IsAutomatic(coloring.colorColumn))
    coloring.colorColumn = this->Data->categories.names.empty() ? "" : "Category";
  return this->Icicles.Make("Duration", coloring, browser);
}

std::shared_ptr<const Diagram> vtkPVIntervalPlotRepresentation::MakeDiagram() {
  if (this->IsIcicle()) return this->MakeIcicle();
  this->Options.colorMap = this->GetColorMap();
  if (this->Clock || (this->IsTimeline() && !this->Content)) {
    auto clock = std::make_shared<WallClock>(
        this->Data,
        this->Clock ? *this->Clock
                    : MakeWallClockContent(*this->Data, this->Data->table, this->Options),
        this->Options);
    this->WarnOnce(clock->content.warnings);
    return clock;
  }
  auto plot = std::make_shared<IntervalPlot>(
      this->Data, this->Content ? *this->Content : WholeContent(*this->Data, this->Options),
      this->Options);
  this->WarnOnce(plot->colors ? plot->colors->warnings : Warnings());
  return plot;
}

std::optional<Names> vtkPVIntervalPlotRepresentation::UpdatedHistory() const {
  const auto* clock = dynamic_cast<const WallClock*>(this->GetDiagram().get());
  return clock ? std::optional(clock->UpdatedHistory()) : std::nullopt;
}
