// Any file gives an InputError or sound intervals, in each parser of traces. The result of a Chrome
// trace does not depend on where its blocks are cut.

#include <cstdlib>
#include <map>

#include "Columns.h"
#include "InputFile.h"
#include "TraceFormat.h"

using namespace espalier;

namespace {

/// The cells and the warnings, or the error.
std::string Outcome(const std::string& path, TraceFormat format, const ReadOptions& options) {
  Warnings warnings;
  Table table;
  try {
    table = ReadTrace(path, format, options, warnings);
  } catch (const InputError& error) {
    return error.what();
  }
  const Row count = CheckedRowCount(table);
  const Column start = RequireColumn(table, "Start");
  const Column end = RequireColumn(table, "End");
  for (Row row = 0; row < count; ++row) {
    const bool isSound = start.IsNumeric() ? start.Data<double>()[row] <= end.Data<double>()[row]
                                           : CellText(start, row) <= CellText(end, row);
    if (!isSound) std::abort();
    for (const Column& column : table.Columns()) warnings.push_back(CellText(column, row));
  }
  return Join(warnings, "\n");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
  static const std::map<std::string, std::vector<TraceFormat>> formats{
      {"Chrome", {TraceFormat::Chrome}},
      {"Ninja", {TraceFormat::Ninja}},
      {"Timers", {TraceFormat::TimerLog, TraceFormat::Marks, TraceFormat::ScopeLog}},
      {"Sacct", {TraceFormat::Sacct}},
      {"Nextflow", {TraceFormat::Nextflow}},
      {"TextGrid", {TraceFormat::TextGrid}}};
  const std::string path = InputFile(bytes, size);
  PeekTraceFormat(path);
  for (const TraceFormat format : formats.at(FORMAT)) {
    ReadOptions options;
    if (size % 2 == 1) options.sheet = "all";
    Outcome(path, format, options);
    if (format != TraceFormat::Chrome) continue;
    // With an encoding, a file of several blocks is decoded just as a small one is.
    options.encoding = "ISO-8859-1";
    const std::string decoded = Outcome(path, format, options);
    options.blockBytes = 4 + size / 32;
    if (Outcome(path, format, options) != decoded) std::abort();
    options.encoding.clear();
    Outcome(path, format, options);
  }
  return 0;
}
