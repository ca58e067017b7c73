#include "vtkStressAnisotropy.h"

#include <vtkObjectFactory.h>

#include "InputNotes.h"
#include "PointsOrCells.h"
#include "StressAnisotropy.h"

using namespace espalier;

vtkStandardNewMacro(vtkStressAnisotropy);

Table vtkStressAnisotropy::Convert(vtkDataObject* input, Context& context) {
  return Within("Input", context.warnings, [&](Warnings& own) {
    const Association association =
        this->Data == Association::Automatic
            ? AssociationOfTensor(context.ranks, input, this->Tensor, own)
            : this->Data;
    const MeshElements& mesh = this->Mesh.emplace(context.ranks, input, association);
    mesh.WarnOfUnlikeBlocks(own);
    return mesh.Counted(mesh.Headers());
  });
}

Tables vtkStressAnisotropy::Execute(const Inputs& inputs, Context& context) {
  const Table result = StressAnisotropy(inputs[0], this->Tensor, context);
  if (!this->Mesh) return {result};

  Context unheard;
  this->LeftOut =
      StressAnisotropy(this->Mesh->LeftOut(this->Mesh->Headers()), this->Tensor, unheard);
  Table added = Only(result, {"C1c", "C2c", "C3c"});
  added.facts = result.facts;
  CarryWarnings(inputs, context.warnings, added.facts);
  return {added};
}
