#ifndef vtkPVBracketRepresentation_h
#define vtkPVBracketRepresentation_h

#include "vtkEspalierViewsModule.h"
#include "vtkPVDiagramRepresentation.h"

#ifndef __VTK_WRAP__
#include "BracketDiagram.h"
#endif

/// Shows a bracket in the Diagram View. BracketRepresentation.xml describes the properties.
class VTKESPALIERVIEWS_EXPORT vtkPVBracketRepresentation : public vtkPVDiagramRepresentation {
 public:
  static vtkPVBracketRepresentation* New();
  vtkTypeMacro(vtkPVBracketRepresentation, vtkPVDiagramRepresentation);

  void SetStyle(int style) { this->AssignEnum(this->Options.style, style); }
  void SetSides(int sides) { this->AssignEnum(this->Options.sides, sides); }
  void SetOverlay(int overlay) { this->AssignEnum(this->Options.overlay, overlay); }
  void AddPlayer(const char* name) { this->Append(this->Options.players, name); }
  void ClearPlayers() { this->Clear(this->Options.players); }
  void AddPick(const char* entry) { this->Append(this->Options.picks, entry); }
  void ClearPicks() { this->Clear(this->Options.picks); }
  void SetPickerName(const char* name) { this->Assign(this->Options.pickerName, name); }
  void SetUpsetMargin(int margin) { this->Assign(this->Options.upsetMargin, margin); }
  void SetShowUpsets(bool show) { this->Assign(this->Options.showUpsets, show); }
  void SetShowSeeds(bool show) { this->Assign(this->Options.showSeeds, show); }
  void SetShowScores(bool show) { this->Assign(this->Options.showScores, show); }
  void SetBeaten(int look) { this->AssignEnum(this->Options.beaten, look); }
  void SetShowStandings(int show) { this->AssignEnum(this->Options.showStandings, show); }

#ifndef __VTK_WRAP__
 protected:
  vtkPVBracketRepresentation() = default;

  void ReadTable(const espalier::Table& table) override;
  std::shared_ptr<const espalier::Diagram> MakeDiagram() override;
  bool IsLinked(espalier::Row row) const override {
    return this->Data->bracket.IsCompetitor(row);
  }

 private:
  espalier::BracketOptions Options;
  std::shared_ptr<const espalier::ShownBracket> Data;
#endif
};

#endif
