#include "vtkEspalierReader.h"

#include "Columns.h"
#include "NewColumns.h"

using namespace espalier;

// A source that does not say that it can handle pieces is run on rank 0 alone.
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
