#include "vtkBarycentricProjection.h"

#include <vtkObjectFactory.h>

#include "PointsOrCells.h"
#include "ProjectedTable.h"

using namespace espalier;

vtkStandardNewMacro(vtkBarycentricProjection);

void vtkBarycentricProjection::SetMaxima(double top, double left, double right) {
  this->Assign(this->Options.maxima, Corners<double>{top, left, right});
}

void vtkBarycentricProjection::SetCornerColors(int order) {
  constexpr std::array<Corners<int>, 6> Orders = {
      {{1, 2, 0}, {1, 0, 2}, {0, 1, 2}, {0, 2, 1}, {2, 0, 1}, {2, 1, 0}}};
  this->Assign(this->Options.channels, Orders[std::clamp(order, 0, 5)]);
}

Tables vtkBarycentricProjection::Execute(const Inputs& inputs, Context& context) {
  const Table rows = BarycentricProjection(inputs[0], this->Columns, this->Options, context);
  if (!this->Mesh) return {rows};

  if (const Table others = this->Mesh->LeftOut(this->Mesh->Headers()); others.RowCount() > 0) {
    // They get the parts and the maxima that were found for the rows.
    const ProjectedTable found({}, rows);
    ColumnChoice parts;
    for (int k = 0; k < 3; ++k) parts[CornerNames[k]] = found.parts[k].name;
    Projection options = this->Options;
    options.maxima = found.projection.maxima;
    Context unheard;
    this->LeftOut = BarycentricProjection(others, parts, options, unheard);
  }
  return {rows, Only(rows, {"X", "Y", "Color"})};
}

Table vtkBarycentricProjection::Convert(vtkDataObject* input, Context& context) {
  return Within("Input", context.warnings, [&](Warnings& own) {
    const Association association =
        this->Data == Association::Automatic
            ? AssociationOfParts(context.ranks, input, this->Columns, own)
            : this->Data;
    const MeshElements& mesh = this->Mesh.emplace(context.ranks, input, association);
    mesh.WarnOfUnlikeBlocks(own);
    Table rows = mesh.Counted(mesh.Headers());
    mesh.AddOrigins(rows);
    return rows;
  });
}
