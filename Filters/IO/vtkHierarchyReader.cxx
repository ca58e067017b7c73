#include "vtkHierarchyReader.h"

#include <vtkObjectFactory.h>
#include <vtkStringArray.h>

#include "FormatChoice.h"
#include "HierarchyReader.h"
#include "NewColumns.h"

using namespace espalier;

vtkStandardNewMacro(vtkHierarchyReader);

vtkHierarchyReader::vtkHierarchyReader() = default;
vtkHierarchyReader::~vtkHierarchyReader() = default;

vtkStringArray* vtkHierarchyReader::GetHeaders() {
  const Names names = PeekHeaders(this->FileName, this->Reading);
  this->Headers = NewTextColumn("Headers", Count(names), [&](Row row) { return names[row]; });
  return vtkStringArray::SafeDownCast(this->Headers);
}

int vtkHierarchyReader::CanReadFile(const char* path) {
  return path && !IsForeign(path);
}

bool vtkHierarchyReader::GetIsTreeFile() {
  return IsTreeFile(this->FileName);
}

vtkSmartPointer<vtkTable> vtkHierarchyReader::Read(Warnings& warnings) {
  return this->ReadTree(this->TreeIndex, warnings);
}

vtkSmartPointer<vtkTable> vtkHierarchyReader::ReadTree(int index, Warnings& warnings) {
  return ReadHierarchy(this->FileName, this->Reading, this->Options, index, warnings, this->Format);
}
