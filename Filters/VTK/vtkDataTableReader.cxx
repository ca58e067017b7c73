#include "vtkDataTableReader.h"

#include <vtkObjectFactory.h>

#include "DataTableReader.h"
#include "TraceFormat.h"

using namespace espalier;

vtkStandardNewMacro(vtkDataTableReader);

const char* vtkDataTableReader::GetTraceFormat() {
  return NameOf(PeekTraceFormat(this->Path(), this->Reading));
}

Table vtkDataTableReader::Read(const Communicator& ranks, Warnings& warnings) {
  return ReadSharedTable(this->Path(), this->Reading, this->SplitMegabytes * 1e6, ranks, warnings);
}
