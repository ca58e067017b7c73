#include "ChromeEvents.h"

#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>
#include <tsl/robin_map.h>

#include "Limits.h"
#include "Scanner.h"
#include "TextFile.h"
#include "ValidUtf8.h"

namespace espalier::trace {
namespace {

using Stop = ChromeBlock::Stop;

constexpr std::size_t LongestEvent = 1U << 28U;

/// The members of one event that matter, as RapidJSON comes to them.
struct Members : rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Members> {
  bool Key(const char* text, unsigned size, bool) {
    const std::string_view key(text, size);
    if (depth == 1) {
      isInArgs = key == "args";
      isInId = key == "id2";
      next = Own(key);
    } else if (depth == 2 && isInArgs) {
      next = key == "detail" ? &detail : key == "name" ? &givenName : nullptr;
      hasAverage |= key == "avg ms";
    } else {
      next = depth == 2 && isInId ? &id : nullptr;
    }
    return true;
  }
  bool String(const char* text, unsigned size, bool) {
    if (next) *next = {text, size};
    return true;
  }
  bool RawNumber(const char* text, unsigned size, bool) { return String(text, size, false); }
  bool StartObject() {
    next = nullptr;
    return ++depth <= limit::Groups;
  }
  bool StartArray() { return StartObject(); }
  bool EndObject(unsigned) {
    next = nullptr;
    return --depth >= 0;
  }
  bool EndArray(unsigned) { return EndObject(0); }

  std::string_view* Own(std::string_view key) {
    if (key.size() == 2)
      return key == "ph" ? &phase : key == "ts" ? &time : key == "id" ? &id : nullptr;
    if (key.size() != 3) return key == "name" ? &name : nullptr;
    if (key == "pid") return &process;
    if (key == "tid") return &thread;
    return key == "dur" ? &duration : key == "cat" ? &category : nullptr;
  }

  std::string_view phase, name, category, time, duration, process, thread, id, detail, givenName;
  std::string_view* next = nullptr;
  int depth = 0;
  bool isInArgs = false;
  bool isInId = false;
  bool hasAverage = false;
};

/// Microseconds, in the place of seconds. A start and a duration are added before they are rounded.
std::optional<Time> Microseconds(std::string_view number) {
  auto exact = ParseExactNumber(number);
  if (!exact) {
    const Ticks ticks = ParseTicks(number, 1000);
    if (ticks == NoTime) return std::nullopt;
    const Ticks rest = (ticks % 1000 + 1000) % 1000;
    exact = Time{(ticks - rest) / 1000, static_cast<std::int32_t>(rest * 1'000'000)};
  }
  if (std::abs(exact->seconds) > LongestTime / 1000) RefuseLongTime();
  return exact;
}

Ticks Nearest(const Time& microseconds) {
  return CheckedTime(microseconds.seconds * 1000 +
                     (microseconds.nanoseconds + 500'000) / 1'000'000);
}

class BlockReader {
 public:
  BlockReader(const TableText& text, std::size_t begin, std::size_t until)
      : text_(text), until_(until), at_(begin) {
    block_.begin = begin;
    block_.texts.push_back({0, 0});
    block_.events.reserve((std::max(begin, until) - begin) / 64);
  }

  ChromeBlock Read() {
    try {
      for (std::size_t margin = 1024; !ReadCopy(margin);) margin *= 8;
    } catch (const UnplacedError& error) {
      block_.stop = Stop::Fault;
      block_.fault = error.what();
    }
    block_.end = at_;
    return std::move(block_);
  }

 private:
  /// False if the copy ends inside an event. Parsing changes the copy, so it cannot be kept.
  bool ReadCopy(std::size_t margin) {
    const std::size_t from = at_;
    const std::size_t to = std::min(std::max(from, until_) + margin, text_.Size());
    std::string copy;
    text_.Copy(from, to, copy);
    known_.clear();
    for (;;) {
      while (at_ < to && (copy[at_ - from] == ',' || IsSpace(copy[at_ - from]))) ++at_;
      if (at_ == to && to < text_.Size()) return false;
      if (at_ == to) return StopAt(Stop::EndOfFile);
      if (copy[at_ - from] == ']') return StopAt(Stop::Bracket);
      if (at_ >= until_) return StopAt(Stop::NextBlock);
      if (copy[at_ - from] != '{') throw UnplacedError("expected an event, which starts with {.");
      using namespace rapidjson;
      InsituStringStream stream(copy.data() + (at_ - from));
      Members members;
      const ParseResult result =
          reader_.Parse<kParseInsituFlag | kParseStopWhenDoneFlag | kParseNumbersAsStringsFlag |
                        kParseNanAndInfFlag | kParseTrailingCommasFlag>(stream, members);
      if (!result.IsError()) {
        Add(members);
        at_ += stream.Tell();
        continue;
      }
      const std::size_t fault = at_ + result.Offset();
      if (result.Code() == kParseErrorTermination)
        throw UnplacedError("this event passes the limit of ", limit::Groups, " levels.");
      if (copy.find('}', fault - from) != std::string::npos) {
        at_ = fault;
        throw UnplacedError("the JSON cannot be read. ", GetParseError_En(result.Code()));
      }
      if (to == text_.Size()) return StopAt(Stop::CutEvent);
      if (to - at_ > LongestEvent)
        throw UnplacedError("this event passes the limit of ", Grouped(LongestEvent), " bytes.");
      return false;
    }
  }

  bool StopAt(Stop stop) {
    block_.stop = stop;
    return true;
  }

  void Add(const Members& event) {
    OtherEvents& others = block_.others;
    switch (event.phase.size() == 1 ? event.phase[0] : 0) {
      case 'X':
        if (!(event.hasAverage && StartsWith(event.name, "Total ")) &&
            !StartsWith(event.name, "PyTorch Profiler ("))
          return AddTimed(event, Phase::Complete);
        ++others.totals;
        return;
      case 'B':
        return AddTimed(event, Phase::Begin);
      case 'E':
        return AddTimed(event, Phase::End);
      case 'i':
      case 'I':
      case 'R':
        return AddTimed(event, Phase::Instant);
      case 'b':
      case 'S':
        return AddTimed(event, Phase::AsyncBegin);
      case 'e':
      case 'F':
        return AddTimed(event, Phase::AsyncEnd);
      case 'M':
        if (event.name == "thread_name") Keep(event, Phase::ThreadName, {}, event.givenName);
        if (event.name == "process_name") Keep(event, Phase::ProcessName, {}, event.givenName);
        return;
      case 'C':
        ++others.counters;
        return;
      case 's':
      case 't':
      case 'f':
        ++others.flows;
        return;
      default:
        // Some programs end the list with {}, to spare themselves the last comma.
        others.rest += event.phase.empty() && event.name.empty() ? 0 : 1;
    }
  }

  void AddTimed(const Members& event, Phase phase) {
    const auto start = Microseconds(event.time);
    if (!start) return block_.others.untimed.Add(static_cast<std::int64_t>(at_));
    Period period{Nearest(*start), NoTime};
    if (phase == Phase::Instant) period.end = period.start;
    if (phase == Phase::Complete) {
      // One that had not ended when the trace did has no duration, or -1.
      const auto length = Microseconds(event.duration);
      if (length && length->seconds >= 0) period.end = Nearest(*start + *length);
    }
    Keep(event, phase, period, event.name);
  }

  void Keep(const Members& event, Phase phase, Period period, std::string_view name) {
    const bool isAsync = phase == Phase::AsyncBegin || phase == Phase::AsyncEnd;
    block_.events.push_back({period, Known(name), Known(event.category), Known(event.detail),
                             KnownLane(event.process, isAsync ? event.id : event.thread),
                             static_cast<std::uint32_t>(at_ - block_.begin), phase});
  }

  Row Known(std::string_view text) {
    if (text.empty()) return 0;
    const auto [entry, isNew] = known_.try_emplace(text, Count(block_.texts));
    if (isNew) IsUtf8Text(text) ? Append(text) : Append(Mended(text));
    return entry->second;
  }

  Row KnownLane(std::string_view process, std::string_view thread) {
    // A thread writes many events in a row.
    const std::string_view last = laneKey_;
    if (last.size() == process.size() + 1 + thread.size() && last[process.size()] == '\0' &&
        StartsWith(last, process) && EndsWith(last, thread))
      return lastLane_;
    const auto [entry, isNew] = lanes_.try_emplace(
        laneKey_.assign(process).append(1, '\0').append(thread), Count(block_.texts));
    if (isNew) Append(Concat(Mended(process), '\0', Mended(thread)));
    return lastLane_ = entry->second;
  }

  static std::string Mended(std::string_view text) {
    std::string valid = ValidUtf8(text);
    std::replace(valid.begin(), valid.end(), '\0', ' ');
    return valid;
  }

  void Append(std::string_view text) {
    CheckTextSize(text.size());
    block_.texts.push_back({block_.characters.size(), text.size()});
    block_.characters += text;
  }

  const TableText& text_;
  std::size_t until_;
  std::size_t at_;
  ChromeBlock block_;
  rapidjson::Reader reader_;
  tsl::robin_map<std::string_view, Row> known_;  ///< views of the copy
  tsl::robin_map<std::string, Row> lanes_;
  std::string laneKey_;
  Row lastLane_ = NoRow;
};

}  // namespace

ChromeBlock ReadChromeBlock(const TableText& text, std::size_t begin, std::size_t until) {
  return BlockReader(text, begin, until).Read();
}

}  // namespace espalier::trace
