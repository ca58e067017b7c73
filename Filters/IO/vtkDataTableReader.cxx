#include "vtkDataTableReader.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkDataTableReader);

vtkSmartPointer<vtkTable> vtkDataTableReader::Read(espalier::Warnings& warnings) {
  return espalier::ReadDataTable(this->FileName, this->Reading, warnings);
}
