#include "vtkApplyResults.h"

#include <vtkObjectFactory.h>

#include "BracketSteps.h"

using namespace espalier;

vtkStandardNewMacro(vtkApplyResults);

vtkApplyResults::vtkApplyResults() {
  this->SetNumberOfInputPorts(2);
}

Tables vtkApplyResults::Execute(const Inputs& inputs, Context& context) {
  return {ApplyResults(inputs[0], inputs[1], this->Columns, context, this->Format)};
}
