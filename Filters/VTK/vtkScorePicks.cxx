#include "vtkScorePicks.h"

#include <vtkObjectFactory.h>

#include "BracketSteps.h"

using namespace espalier;

vtkStandardNewMacro(vtkScorePicks);

vtkScorePicks::vtkScorePicks() {
  this->SetNumberOfInputPorts(2);
  this->SetNumberOfOutputPorts(2);
}

void vtkScorePicks::AddRoundPoints(double points) {
  this->RoundPoints.push_back(points);
  this->Modified();
}

Tables vtkScorePicks::Execute(const Inputs& inputs, Context& context) {
  return ScorePicks(inputs[0], inputs[1], this->Columns, this->RoundPoints, context, this->Options);
}
