#include "vtkPVDataTableReader.h"

#include <vtkObjectFactory.h>

#include "FormatChoice.h"
#include "RivalReaders.h"
#include "TraceFormat.h"

using namespace espalier;

vtkStandardNewMacro(vtkPVDataTableReader);

int vtkPVDataTableReader::CanReadFile(const char* path) {
  if (!path || IsNamedAsCsv(path)) return path != nullptr;
  if (ClaimsOn(path, "DataTableReader").rival) return false;
  if (PeekTraceFormat(path) != TraceFormat::None) return true;
  // Files of any kind have the names that traces do.
  const Texts parts = SplitAt(BaseName(path), '.');
  const auto isOfTables = [](std::string_view part) {
    return IsOneOf(Lower(part),
                   {"csv", "tsv", "txt", "tab", "xlsx", "xlsm", "json", "jsonl", "ndjson"});
  };
  if (std::none_of(parts.begin() + 1, parts.end(), isOfTables)) return false;
  // This reader comes first by name, so it must leave a tree in JSON to the other.
  return FormatOfName(path) != TreeFormat::Json || FilePeek(path).IsJsonTable();
}
