#include "vtkEspalierReader.h"

#include "Columns.h"
#include "NewColumns.h"

using namespace espalier;

vtkEspalierReader::vtkEspalierReader() {
  this->SetNumberOfInputPorts(0);
}

void vtkEspalierReader::Execute(const std::vector<vtkDataObject*>&, vtkDataObject* output,
                                Warnings& warnings) {
  if (this->FileName.empty()) throw InputError("FileName is not set.");
  output->ShallowCopy(
      Within(this->FileName, warnings, [&](Warnings& own) { return this->Read(own); }));
  SetFieldText(output, field::SourceFile, this->FileName);
}
