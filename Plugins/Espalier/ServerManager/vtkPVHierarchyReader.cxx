#include "vtkPVHierarchyReader.h"

#include <vtkObjectFactory.h>

#include "FormatChoice.h"
#include "RivalReaders.h"
#include "TraceFormat.h"

using namespace espalier;

vtkStandardNewMacro(vtkPVHierarchyReader);

int vtkPVHierarchyReader::CanReadFile(const char* path) {
  if (!path || PeekTraceFormat(path) != TraceFormat::None) return false;
  const FilePeek peek(path);
  if (peek.IsForeign()) return false;
  const NameClaims claims = ClaimsOn(path, "HierarchyReader");
  return !claims.rival || (claims.ending && (IsNamedAsCsv(path) || peek.ShowsTree()));
}
