#ifndef vtkPVTreeBrowserRepresentation_h
#define vtkPVTreeBrowserRepresentation_h

#include "vtkEspalierViewsModule.h"
#include "vtkPVDiagramRepresentation.h"

#ifndef __VTK_WRAP__
#include "BrowsedTree.h"
#include "CellOptions.h"
#include "TreePage.h"
#endif

/// The base of the representations that have a focus and a hoptree.
class VTKESPALIERVIEWS_EXPORT vtkPVTreeBrowserRepresentation : public vtkPVDiagramRepresentation {
 public:
  vtkTypeMacro(vtkPVTreeBrowserRepresentation, vtkPVDiagramRepresentation);

  void SetFocus(const char* id) { this->Assign(this->Browser.focus, id); }
  void AddHistory(const char* id) { this->Append(this->Browser.history, id); }
  void ClearHistory() { this->Clear(this->Browser.history); }
  void AddPinned(const char* id) { this->Append(this->Browser.pinned, id); }
  void ClearPinned() { this->Clear(this->Browser.pinned); }
  void SetBranchLimit(int limit) { this->Assign(this->Browser.branchLimit, limit); }
  void SetShowHoptree(bool show) { this->Assign(this->Browser.showHoptree, show); }
  void AddWebColumn(const char* name) { this->Append(this->Web.columns, name); }
  void ClearWebColumns() { this->Clear(this->Web.columns); }
  void SetWebNodeLimit(int limit) { this->Assign(this->Web.nodeLimit, limit); }
  void SetWebRankColumn(const char* name) { this->Assign(this->Web.rankColumn, name); }
  void SetWebInferChanges(bool infers) { this->Assign(this->Web.infers, infers); }

  // For the icicle and the sunburst, which each subclass can draw.
  void SetSizeColumn(const char* name) { this->Assign(this->SizeColumn, name); }
  void SetCellOrder(int order) { this->AssignEnum(this->Cells.order, order); }
  void SetLevelCount(int count) { this->Assign(this->Cells.levelCount, std::max(count, 0)); }
  void SetSkipChains(int skip) { this->AssignEnum(this->Cells.skipChains, skip); }
  void SetColorLineages(bool color) { this->Assign(this->Cells.colorsLineages, color); }
  void SetLineageDepth(int depth) { this->Assign(this->Cells.lineageDepth, std::max(depth, 0)); }
  void SetChangeLimit(double limit);
  void SetTopCount(int count) { this->Assign(this->Cells.topCount, std::clamp(count, 0, 100)); }

  void SetPalette(int palette) { this->AssignEnum(this->Cells.sides.palette, palette); }
  void SetSwapColors(bool swap) { this->Assign(this->Cells.sides.swapped, swap); }

#ifndef __VTK_WRAP__
  std::optional<std::vector<std::string>> UpdatedHistory() const override;

  bool SendsEveryColumn() const {
    return this->Web.columns.empty();
  }
  /// FrameTreePage for a picture of its diagram. Throws espalier::InputError.
  espalier::WebFrame MakeWebFrame(espalier::Picture& picture, const espalier::Wording& wording,
                                  std::vector<std::string>& warnings) const;
#endif

 protected:
  vtkPVTreeBrowserRepresentation() = default;

#ifndef __VTK_WRAP__
  /// The tree of the last table, or null.
  virtual const espalier::BrowsedTree* GetTree() const = 0;
  /// Called only while there is a diagram.
  virtual espalier::PageTree ReadPageTree() const = 0;
#endif

  void PrepareForRendering() override;

  espalier::BrowserOptions Browser;
  espalier::TreePageOptions Web;
  std::string SizeColumn;
  espalier::CellOptions Cells;

 private:
  std::string CheckedFocus;
};

#endif
