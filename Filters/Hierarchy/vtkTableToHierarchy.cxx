#include "vtkTableToHierarchy.h"

#include <vtkObjectFactory.h>

using namespace espalier;

vtkStandardNewMacro(vtkTableToHierarchy);

int vtkTableToHierarchy::FillInputPortInformation(int, vtkInformation* info) {
  return AcceptTableOrTree(info);
}

void vtkTableToHierarchy::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                                  Warnings& warnings) {
  output->ShallowCopy(Within(InputName("Input", inputs[0]), warnings, [&](Warnings& own) {
    return TableToHierarchy(inputs[0], this->Options, TableRow, own);
  }));
}
