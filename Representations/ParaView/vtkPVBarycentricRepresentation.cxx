#include "vtkPVBarycentricRepresentation.h"

#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include "BarycentricPlot.h"
#include "Collectives.h"
#include "FiniteValues.h"
#include "MeshElements.h"
#include "Packed.h"

using namespace espalier;

namespace {

/// A table, or those of a group.
void AddTables(vtkDataObject* overlay, Tables& tables) {
  if (!overlay) return;
  for (const MeshBlock& block : BlocksOf(overlay)) {
    auto* const table = vtkTable::SafeDownCast(block.data);
    if (!table)
      throw InputError("Overlays must be tables. For a mesh, apply BarycentricProjection first.");
    tables.push_back(FromVtk(table));
  }
}

}  // namespace

vtkStandardNewMacro(vtkPVBarycentricRepresentation);

void vtkPVBarycentricRepresentation::SetColumn(const char* property, const char* name) {
  this->Ask(this->Request.columns[property], std::string(name ? name : ""));
}

void vtkPVBarycentricRepresentation::AddSet(const char* name) {
  this->Append(this->Request.sets, name);
  this->MarkModified();
}

void vtkPVBarycentricRepresentation::AddContourShare(double percent) {
  if (!AreFinite(this, "ContourShares", {percent})) return;
  this->Options.contourShares.push_back(percent);
  this->Modified();
}

void vtkPVBarycentricRepresentation::SetLimits(double top, double left, double right) {
  this->Ask(this->Request.limits, Corners<double>{top, left, right});
}

void vtkPVBarycentricRepresentation::AddSurfaceLevel(double value) {
  if (!AreFinite(this, "SurfaceLevels", {value})) return;
  this->Options.surfaceLevels.push_back(value);
  this->Modified();
}

void vtkPVBarycentricRepresentation::SetSolidColor(double red, double green, double blue) {
  if (!AreFinite(this, "SolidColor", {red, green, blue})) return;
  this->Options.solidColor = ClampedRgb(red, green, blue);
  this->Modified();
}

void vtkPVBarycentricRepresentation::AssignFinite(const char* property, double& member,
                                                  double value) {
  if (AreFinite(this, property, {value})) this->Assign(member, value);
}

void vtkPVBarycentricRepresentation::AddPair(Pairs& pairs, const char* value, const char* look) {
  // The panel leaves blanks in the new rows of a list.
  if (value && *value && look && *look) this->Assign(pairs[value], look);
}

void vtkPVBarycentricRepresentation::AddCategoryColor(const char* value, const char* color) {
  this->AddPair(this->Options.categoryColors, value, color);
}

void vtkPVBarycentricRepresentation::AddCategoryShape(const char* value, const char* shape) {
  this->AddPair(this->Options.categoryShapes, value, shape);
}

int vtkPVBarycentricRepresentation::FillInputPortInformation(int port, vtkInformation* info) {
  if (port == 2) info->Set(INPUT_IS_REPEATABLE(), 1);
  return this->Superclass::FillInputPortInformation(0, info);
}

std::optional<std::string> vtkPVBarycentricRepresentation::Summarize(const Communicator& ranks,
                                                                     const Table& table) {
  vtkDataObject* regions =
      this->GetNumberOfInputConnections(1) > 0 ? this->GetInputDataObject(1, 0) : nullptr;
  if (regions && !regions->IsA("vtkTable")) throw InputError("Regions must be a table.");
  std::optional<Table> polygons;
  if (regions) polygons = FromVtk(vtkTable::SafeDownCast(regions));
  Tables overlays;
  for (int at = 0; at < this->GetNumberOfInputConnections(2); ++at)
    AddTables(this->GetInputDataObject(2, at), overlays);
  if (AllReduceMin(ranks, overlays.size()) != AllReduceMax(ranks, overlays.size()))
    throw InputError("some ranks lack a table of the group in Overlays. Give them one by one.");
  return Pack(GatherPopulation(ranks, table, polygons, overlays, this->Request));
}

void vtkPVBarycentricRepresentation::ReadTable(const Table& table) {
  this->Data = table ? std::make_shared<Population>(Unpack<Population>(SummaryIn(table))) : nullptr;
}

std::shared_ptr<const Diagram> vtkPVBarycentricRepresentation::MakeDiagram() {
  this->WarnOnce(this->Data->warnings);
  this->Options.colorMap = this->GetColorMap();
  this->Options.brush = ReadBrush(this->Strokes);
  return std::make_shared<BarycentricPlot>(this->Data, this->Options);
}
