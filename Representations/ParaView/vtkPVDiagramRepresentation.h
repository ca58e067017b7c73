#ifndef vtkPVDiagramRepresentation_h
#define vtkPVDiagramRepresentation_h

#include <vtkChartRepresentation.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "vtkEspalierViewsModule.h"

#ifndef __VTK_WRAP__
#include "Bridge.h"
#include "ColorMap.h"
#include "Communicator.h"
#include "Diagram.h"
#include "LinkTemplate.h"
#include "Properties.h"
#endif

/// The base of the Diagram View's representations. It brings the table to the client, and has a
/// subclass turn it into a diagram there. By itself it stands for a table that no diagram can show,
/// and says what to do with it.
class VTKESPALIERVIEWS_EXPORT vtkPVDiagramRepresentation : public vtkChartRepresentation {
 public:
  static vtkPVDiagramRepresentation* New();
  vtkTypeMacro(vtkPVDiagramRepresentation, vtkChartRepresentation);

  void SetLinkTemplate(const char* text) { this->Assign(this->LinkText, text); }
  /// For a figure that has no search of its own.
  void SetSought(const char* text) { this->Assign(this->Sought, text); }
  /// One of the figures that a subclass has.
  void SetFigureName(const char* name) { this->Assign(this->FigureName, name); }

  // The view counts rows through the whole table, and ParaView counts them on each rank.
  bool MapSelectionToInput(vtkSelection* selection) override;
  bool MapSelectionToView(vtkSelection* selection) override;

#ifndef __VTK_WRAP__
  /// Null if there is nothing to draw. GetMessage then says why: a heading, and lines of text.
  const std::shared_ptr<const espalier::Diagram>& GetDiagram() const {
    return this->Current;
  }
  const std::string& GetMessage() const {
    return this->Message;
  }
  const std::string& GetSought() const {
    return this->Sought;
  }
  /// Those of the pipeline above it, and its own.
  std::vector<std::string> GetWarnings() const;
  /// The web address of a row, or a blank.
  std::string LinkOf(espalier::Row row) const;
  /// What History should hold, now that Focus has been visited. Nothing while there is no hoptree.
  virtual std::optional<std::vector<std::string>> UpdatedHistory() const {
    return std::nullopt;
  }
  /// Null leaves the figure its own colours.
  void SetColorMap(const std::shared_ptr<const espalier::ColorMap>& map) {
    this->Assign(this->Map, map);
  }
#endif

 protected:
  vtkPVDiagramRepresentation();
  ~vtkPVDiagramRepresentation() override;

#ifndef __VTK_WRAP__
  ESPALIER_PROPERTY_HELPERS

  /// On the servers: what the client needs of each rank's rows, as bytes. With none, it gets the
  /// whole table. Throws espalier::InputError. Collective.
  virtual std::optional<std::string> Summarize(const espalier::Communicator& ranks,
                                               const espalier::Table& table);

  /// On the client: those bytes, from the table that ReadTable gets.
  static std::string SummaryIn(const espalier::Table& table);
  static bool HoldsSummary(const espalier::Table& table);

  /// Does the work that depends on the table alone. With an empty one, forgets the last one.
  /// Throws espalier::InputError.
  virtual void ReadTable(const espalier::Table& table);

  /// Called again whenever a display property changes. Throws espalier::InputError.
  virtual std::shared_ptr<const espalier::Diagram> MakeDiagram();

  /// For MakeDiagram: gives the warnings, unless they are those that it gave last.
  void WarnOnce(const std::vector<std::string>& warnings);

  virtual bool IsLinked(espalier::Row /*row*/) const {
    return true;
  }
  /// Null with no LinkTemplate.
  const espalier::LinkTemplate* GetLinks() const {
    return this->Links ? &*this->Links : nullptr;
  }
  bool IsIcicle() const {
    return this->FigureName == "Icicle" || this->FigureName == "Sunburst";
  }
  const std::string& GetFigureName() const {
    return this->FigureName;
  }
  const std::shared_ptr<const espalier::ColorMap>& GetColorMap() const {
    return this->Map;
  }
#endif

  void PrepareForRendering() override;
  vtkSmartPointer<vtkDataObject> TransformInputData(vtkDataObject* data) override;
  vtkSmartPointer<vtkDataObject> ReduceDataToRoot(vtkDataObject* data) override;

 private:
#ifndef __VTK_WRAP__
  espalier::Table Reduce(const espalier::Communicator& ranks, const espalier::Table& input);
#endif

  std::shared_ptr<const espalier::Diagram> Current;
  std::string Message;
  std::string LinkText;
  std::string Sought;
  std::string FigureName;
  std::shared_ptr<const espalier::ColorMap> Map;
  std::optional<espalier::LinkTemplate> Links;
  espalier::Table Shown;
  std::vector<std::string> Warned;
  vtkSmartPointer<vtkTable> Delivered;
  vtkMTimeType DeliveredTime = 0;
  espalier::KeptModels Models;  ///< of the last table that this process sent
  espalier::Facts Facts;        ///< of what was delivered
  vtkIdType OwnStart = 0;       ///< of this rank's rows
  bool TableIsRead = false;
};

#endif
