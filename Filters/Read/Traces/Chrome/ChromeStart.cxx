#include "ChromeStart.h"

#include <rapidjson/memorystream.h>
#include <rapidjson/reader.h>

#include "Scanner.h"
#include "TraceRows.h"

namespace espalier::trace {
namespace {

/// What may stand before "traceEvents".
constexpr std::size_t LongestPreamble = 1U << 26U;

/// RapidJSON copies only the streams that it knows, so this one's position is always up to date.
struct Stream : rapidjson::MemoryStream {
  using MemoryStream::MemoryStream;
};

/// Stops at the list "traceEvents", or once one of the first records shows itself as an event.
struct Finder : rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Finder> {
  explicit Finder(bool isList) : recordDepth(isList ? 2 : 1) {}

  bool Key(const char* text, unsigned size, bool) {
    if (depth > recordDepth) return true;
    key.assign(text, size);
    hasPlace |= IsOneOf(key, {"ts", "pid", "tid"});
    mayFollow |= depth == 1 && IsOneOf(key, {"metadata", "otherData", "displayTimeUnit", "samples",
                                             "stackFrames", "systemTraceEvents", "schemaVersion"});
    return !IsEvent();
  }
  bool String(const char* text, unsigned size, bool) {
    // A table may have a column of pH values.
    hasPhase |= depth == recordDepth && key == "ph" && size == 1 &&
                std::string_view("BEXiIMCbenSFstfPNODR").find(*text) != std::string_view::npos;
    return !IsEvent();
  }
  bool StartArray() {
    hasList = depth++ == 1 && recordDepth == 1 && key == "traceEvents";
    return !hasList;
  }
  bool StartObject() { return ++depth > 0; }
  bool EndArray(unsigned) { return --depth >= 0; }
  bool EndObject(unsigned) {
    if (depth-- != recordDepth) return true;
    hasPhase = hasPlace = false;
    return ++records < 3;
  }
  bool IsEvent() const { return hasPhase && hasPlace; }

  int recordDepth;
  int depth = 0;
  int records = 0;
  std::string key;
  bool hasPhase = false;
  bool hasPlace = false;
  bool hasList = false;
  bool mayFollow = false;  ///< there is a member that traces have beside their events
};

}  // namespace

std::optional<ChromeStart> FindChromeStart(const std::function<std::string(std::size_t)>& startOf) {
  using namespace rapidjson;
  for (std::size_t bytes = PeekedTraceBytes; bytes <= LongestPreamble; bytes *= 4) {
    const std::string text = startOf(bytes);
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string::npos || (text[first] != '[' && text[first] != '{')) break;
    const bool isList = text[first] == '[';
    Finder finder(isList);
    Stream stream(text.data(), text.size());
    Reader()
        .Parse<kParseIterativeFlag | kParseStopWhenDoneFlag | kParseNumbersAsStringsFlag |
               kParseNanAndInfFlag | kParseTrailingCommasFlag>(stream, finder);
    if (finder.hasList) return ChromeStart{ChromeForm::Object, stream.Tell() + 1};
    if (finder.IsEvent())
      return isList ? ChromeStart{ChromeForm::Array, first + 1} : ChromeStart{ChromeForm::Lines, 0};
    if (!finder.mayFollow || finder.depth == 0 || text.size() < bytes / 2) break;
  }
  return std::nullopt;
}

}  // namespace espalier::trace
