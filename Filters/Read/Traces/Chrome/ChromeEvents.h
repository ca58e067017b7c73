#pragma once

// The events of Chrome's trace-event format, read from one stretch of the file.

#include "TableText.h"
#include "TraceRows.h"

namespace espalier::trace {

enum class Phase : char {
  Complete,
  Instant,
  Begin,
  End,
  AsyncBegin,
  AsyncEnd,
  ThreadName,
  ProcessName
};

/// Its texts are places in a list of them.
struct ChromeEvent {
  Period period;  ///< the end is NoTime until it is known
  Row name;
  Row category;
  Row detail;
  Row lane;  ///< at first a text: the pid, a zero byte, and the tid, or the id of an async event
  std::uint32_t offset;  ///< from the `begin` of its block
  Phase phase;
};

/// The events that give no row.
struct OtherEvents {
  std::int64_t counters = 0;
  std::int64_t flows = 0;
  std::int64_t totals = 0;  ///< clang's sums of the other events
  std::int64_t rest = 0;
  Tally untimed;
};

struct ChromeBlock {
  enum class Stop { NextBlock, Bracket, EndOfFile, CutEvent, Fault };

  std::size_t begin = 0;
  std::size_t end = 0;  ///< where it stopped
  Stop stop = Stop::NextBlock;
  std::string fault;

  std::vector<ChromeEvent> events;
  std::string characters;
  std::vector<TextSpan> texts;  ///< the first is blank
  OtherEvents others;
};

/// Reads the events that start from `begin` and before `until`. A fault of the JSON stops it, and
/// is not thrown, since `begin` may be a wrong guess.
ChromeBlock ReadChromeBlock(const TableText& text, std::size_t begin, std::size_t until);

}  // namespace espalier::trace
