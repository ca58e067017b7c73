#include "vtkHierarchyToGeometry.h"

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkDataArray.h>
#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

#include "HierarchyToGeometry.h"
#include "NewColumns.h"
#include "Progress.h"
#include "TableToHierarchy.h"

using namespace espalier;

namespace {

vtkSmartPointer<vtkPoints> NewPoints(const Geometry& geometry) {
  const Column coordinates = NewUnsetColumn("Points", VTK_DOUBLE, Count(geometry.points), 3);
  auto* next = static_cast<double*>(coordinates->GetVoidPointer(0));
  for (const auto& [x, y] : geometry.points) {
    for (const double coordinate : {x, y, 0.0}) *next++ = coordinate;
  }
  auto points = vtkSmartPointer<vtkPoints>::New();
  points->SetData(vtkDataArray::SafeDownCast(coordinates));
  return points;
}

}  // namespace

vtkStandardNewMacro(vtkHierarchyToGeometry);

int vtkHierarchyToGeometry::FillOutputPortInformation(int, vtkInformation* info) {
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkPolyData");
  return 1;
}

void vtkHierarchyToGeometry::Execute(const std::vector<vtkDataObject*>& inputs,
                                     vtkDataObject* output, Warnings& warnings) {
  Stages stages;
  stages.Next(0.1);
  const HierarchyTable hierarchy = InputHierarchy(inputs[0], "Input", warnings);
  stages.Next(0.4);
  const Geometry geometry = Within(InputName("Input", inputs[0]), warnings, [&](Warnings&) {
    vtkAbstractArray* sizes = ChosenColumn(hierarchy.table, "SizeColumn", this->SizeColumn);
    return HierarchyToGeometry(hierarchy.tree, static_cast<GeometryLayout>(this->Layout),
                               sizes ? ReadNumbers(sizes) : std::vector<double>());
  });

  stages.Next(1);
  auto* polyData = vtkPolyData::SafeDownCast(output);
  polyData->SetPoints(NewPoints(geometry));
  vtkNew<vtkCellArray> cells;
  cells->SetData(vtkDataArray::SafeDownCast(NewColumn("", geometry.offsets)),
                 vtkDataArray::SafeDownCast(NewColumn("", geometry.connectivity)));
  if (this->Layout == ICICLE) {
    polyData->SetPolys(cells);
  } else if (this->Layout == SUNBURST) {
    polyData->SetStrips(cells);
  } else {
    polyData->SetLines(cells);
  }
  polyData->GetCellData()->ShallowCopy(hierarchy.table->GetRowData());
  vtkNew<vtkTable> pointColumns;
  AddRidingColumns(pointColumns, hierarchy.table, geometry.nodeOfPoint);
  polyData->GetPointData()->ShallowCopy(pointColumns->GetRowData());
}
