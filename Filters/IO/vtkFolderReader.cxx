#include "vtkFolderReader.h"

#include <vtkObjectFactory.h>

#include "FolderReader.h"

using namespace espalier;

vtkStandardNewMacro(vtkFolderReader);

void vtkFolderReader::Execute(const std::vector<vtkDataObject*>&, vtkDataObject* output,
                              Warnings& warnings) {
  if (this->FolderName.empty()) throw InputError("FolderName is not set.");
  output->ShallowCopy(Within(this->FolderName, warnings, [&](Warnings& own) {
    return ReadFolder(this->FolderName, this->Excluded, own);
  }));
}
