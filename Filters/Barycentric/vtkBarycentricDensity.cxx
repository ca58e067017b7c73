#include "vtkBarycentricDensity.h"

#include <vtkDataArray.h>
#include <vtkImageData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStreamingDemandDrivenPipeline.h>
#include <vtkTable.h>

#include <algorithm>
#include <cmath>

#include "BarycentricDensity.h"
#include "Columns.h"
#include "NewColumns.h"
#include "Progress.h"
#include "ProjectedTable.h"
#include "Ranks.h"
#include "Threads.h"

using namespace espalier;
using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace {

void WriteImage(const DensityField& field, double gain, vtkImageData* image) {
  const DensityGrid& grid = field.grid;
  image->SetDimensions(grid.resolution, grid.resolution, 1);
  image->SetOrigin(grid.At(0, 0).x, grid.At(0, 0).y, 0);
  image->SetSpacing(grid.Spacing().x, grid.Spacing().y, 1);
  const Column densities = NewUnsetColumn("Density", VTK_DOUBLE, Count(field.pixels));
  const Column colors = NewUnsetColumn("Color", VTK_UNSIGNED_CHAR, Count(field.pixels), 3);

  auto* const density = static_cast<double*>(densities->GetVoidPointer(0));
  auto* const color = static_cast<unsigned char*>(colors->GetVoidPointer(0));
  const float peak = field.Peak();
  const float darkness = peak > 0 ? 255 * gain / peak : 0;
  ForEachTask(grid.resolution, [&](int row) {
    const auto [begin, end] = grid.Inside(row);
    for (int column = 0; column < grid.resolution; ++column) {
      const std::size_t at = static_cast<std::size_t>(row) * grid.resolution + column;
      const DensityPixel pixel =
          column >= begin && column < end ? field.pixels[at] : DensityPixel();
      density[at] = pixel.density * field.scale;
      for (int k = 0; k < 3; ++k) {
        color[3 * at + k] =
            static_cast<unsigned char>(std::max(255.5F - darkness * pixel.complement[k], 0.0F));
      }
    }
  });
  image->GetPointData()->SetScalars(vtkDataArray::SafeDownCast(densities));
  image->GetPointData()->AddArray(colors);
  image->GetFieldData()->AddArray(NewColumn("Bandwidth", std::vector{field.bandwidth}));
}

}  // namespace

vtkStandardNewMacro(vtkBarycentricDensity);

int vtkBarycentricDensity::FillOutputPortInformation(int, vtkInformation* info) {
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkImageData");
  return 1;
}

int vtkBarycentricDensity::RequestInformation(vtkInformation*, vtkInformationVector**,
                                              vtkInformationVector* outputVector) {
  const DensityGrid grid{std::clamp(this->Resolution, LeastResolution, MostResolution)};
  const int extent[] = {0, grid.resolution - 1, 0, grid.resolution - 1, 0, 0};
  vtkInformation* output = outputVector->GetInformationObject(0);
  output->Set(Pipeline::WHOLE_EXTENT(), extent, 6);
  output->Set(vtkDataObject::ORIGIN(), grid.At(0, 0).x, grid.At(0, 0).y, 0);
  output->Set(vtkDataObject::SPACING(), grid.Spacing().x, grid.Spacing().y, 1);
  output->Set(CAN_HANDLE_PIECE_REQUEST(), 1);
  vtkDataObject::SetPointDataActiveScalarInfo(output, VTK_DOUBLE, 1);
  return 1;
}

int vtkBarycentricDensity::RequestUpdateExtent(vtkInformation*, vtkInformationVector** inputVector,
                                               vtkInformationVector*) {
  vtkInformation* input = inputVector[0]->GetInformationObject(0);
  input->Remove(Pipeline::UPDATE_EXTENT());
  input->Set(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS(), 0);
  return 1;
}

// An image that does not cover what was asked for would be made again at each update, on that rank
// alone.
int vtkBarycentricDensity::RequestData(vtkInformation* request, vtkInformationVector** inputVector,
                                       vtkInformationVector* outputVector) {
  this->Superclass::RequestData(request, inputVector, outputVector);
  vtkInformation* output = outputVector->GetInformationObject(0);
  vtkDataObject::GetData(output)->GetInformation()->Set(vtkDataObject::ALL_PIECES_EXTENT(),
                                                        output->Get(Pipeline::WHOLE_EXTENT()), 6);
  return 1;
}

void vtkBarycentricDensity::Execute(const std::vector<vtkDataObject*>& inputs,
                                    vtkDataObject* output, Warnings& warnings) {
  if (!(this->Gain >= 0 && std::isfinite(this->Gain))) throw InputError("Gain must be 0 or more.");
  auto* table = vtkTable::SafeDownCast(inputs[0]);
  Within(InputName("Input", table), warnings, [&](Warnings& own) {
    Stages stages;
    stages.Next(0.2);
    const ProjectedTable projected(table);
    PartValues weights;
    const DensityRows rows = projected.Weighted(
        ChosenColumn(table, "WeightColumn", this->Columns["WeightColumn"]), weights, own);
    stages.Next(0.95);
    const DensityField field = EstimateDensity(rows, this->Resolution, this->Bandwidth, own);
    stages.Next(1);
    if (ThisRank() == 0) WriteImage(field, this->Gain, vtkImageData::SafeDownCast(output));
  });
}
