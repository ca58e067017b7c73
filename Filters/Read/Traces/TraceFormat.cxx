#include "TraceFormat.h"

#include <array>

#include "ChromeStart.h"
#include "ChromeTrace.h"
#include "NextflowTrace.h"
#include "NinjaLog.h"
#include "SacctJobs.h"
#include "ScopeLog.h"
#include "TextFile.h"
#include "TextGrid.h"
#include "TimerLog.h"

namespace espalier {
namespace {

using namespace trace;

/// A format that is read from the whole of its text.
struct LineFormat {
  TraceFormat format;
  const char* name;
  bool (*shows)(std::string_view start);
  Table (*read)(std::string_view text, const ReadOptions& options, Warnings& warnings);
};

constexpr std::array<LineFormat, 8> LineFormats{{
    {TraceFormat::Ninja, "ninja log", IsNinjaLog, ReadNinjaLog},
    {TraceFormat::TextGrid, "TextGrid", IsTextGrid, ReadTextGrid},
    {TraceFormat::Nextflow, "Nextflow trace", IsNextflowTrace, ReadNextflowTrace},
    {TraceFormat::FixedSacct, "sacct", IsFixedSacct, ReadSacct},
    {TraceFormat::Sacct, "sacct", IsSacct, ReadSacct},
    {TraceFormat::ScopeLog, "ParaView scope log", IsScopeLog, ReadScopeLog},
    {TraceFormat::Marks, "VTK timer marks", IsMarkLog, ReadMarkLog},
    {TraceFormat::TimerLog, "ParaView timer log", IsTimerLog, ReadTimerLog},
}};

const LineFormat& LineFormatOf(TraceFormat format) {
  return *std::find_if(LineFormats.begin(), LineFormats.end(),
                       [&](const LineFormat& own) { return own.format == format; });
}

/// Unlike ReadTextFile, it keeps the start of a line that is longer than `bytes`.
std::string StartOf(const std::string& path, const std::string& encoding, std::size_t bytes) {
  std::string start = ReadFileBytes(path, bytes);
  Warnings unheard;
  if (start.find('\0') < 8) return ReadTextFile(path, encoding, unheard, bytes);
  while (StartsWith(start, "\xEF\xBB\xBF")) start.erase(0, 3);
  return start;
}

}  // namespace

const char* NameOf(TraceFormat format) {
  if (format == TraceFormat::None) return "";
  return format == TraceFormat::Chrome ? "Chrome trace" : LineFormatOf(format).name;
}

TraceFormat PeekTraceFormat(const std::string& path, const ReadOptions& options) {
  if (options.delimiter != 0 || options.headerLine != 0 || !options.hasHeader)
    return TraceFormat::None;
  try {
    const auto startOf = [&](std::size_t bytes) { return StartOf(path, options.encoding, bytes); };
    if (FindChromeStart(startOf)) return TraceFormat::Chrome;
    const std::string start = startOf(PeekedTraceBytes);
    for (const LineFormat& own : LineFormats) {
      if (own.shows(start)) return own.format;
    }
  } catch (const InputError&) {
    // Reading the file says why.
  }
  return TraceFormat::None;
}

Table ReadTrace(const std::string& path, TraceFormat format, const ReadOptions& options,
                Warnings& warnings) {
  TableText text(path, options, warnings);
  if (format != TraceFormat::Chrome && !text.IsDecoded()) text.Decode(warnings);
  Table table = format == TraceFormat::Chrome
                    ? ReadChromeTrace(text, options, warnings)
                    : LineFormatOf(format).read(text.Whole(), options, warnings);
  Decisions decisions = text.Decided();
  decisions.push_back({"Format", NameOf(format)});
  RecordFirst(decisions, table.facts);
  return table;
}

}  // namespace espalier
