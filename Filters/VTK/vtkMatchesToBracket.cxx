#include "vtkMatchesToBracket.h"

#include <vtkObjectFactory.h>

#include "BracketSteps.h"

using namespace espalier;

vtkStandardNewMacro(vtkMatchesToBracket);

Tables vtkMatchesToBracket::Execute(const Inputs& inputs, Context& context) {
  return {MatchesToBracket(inputs[0], this->Columns, context, this->Format)};
}
