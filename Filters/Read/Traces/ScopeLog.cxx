#include "ScopeLog.h"

#include "Scanner.h"

namespace espalier::trace {
namespace {

constexpr std::size_t None = std::string_view::npos;

/// A line such as `(   0.999s) [pvbatch.1   ]  vtkSIProxy.cxx:305  9| .   { Clip1: execute`.
struct Message {
  Ticks time;
  std::string_view thread;
  std::string_view text;  ///< after the dots that show its depth
};

std::optional<Message> ParseMessage(std::string_view line) {
  constexpr std::size_t LongestDate = 40;
  const std::size_t open = line.substr(0, LongestDate).find('(');
  const std::size_t close = line.find("s) [", open);
  const std::size_t threadEnd = line.find(']', close);
  const std::size_t bar = line.find("| ", threadEnd);
  if (bar == None) return std::nullopt;
  const Ticks time = ParseTicks(Stripped(line.substr(open + 1, close - open - 1)), Second);
  if (time == NoTime) return std::nullopt;
  std::string_view text = line.substr(bar + 2);
  while (StartsWith(text, ".   ")) text.remove_prefix(4);
  return Message{time, Stripped(line.substr(close + 4, threadEnd - close - 4)), Stripped(text)};
}

/// Addresses differ from run to run, and would keep the same work apart.
std::string WithoutAddresses(std::string_view name) {
  std::string rest;
  for (std::size_t at = 0; (at = name.find("(0x")) != None;) {
    const std::size_t end = name.find_first_not_of("0123456789abcdefABCDEF", at + 3);
    const bool isAddress = end != None && name[end] == ')';
    rest += isAddress ? Trimmed(name.substr(0, at)) : name.substr(0, at + 3);
    name.remove_prefix(isAddress ? end + 1 : at + 3);
  }
  return rest.append(name);
}

}  // namespace

bool IsScopeLog(std::string_view start) {
  for (int lines = 0; lines < 8 && !start.empty(); ++lines) {
    const std::string_view line = TakeLine(start);
    if (line.find("( uptime  ) [ thread name/id ]") != None) return true;
    if (lines == 0 && ParseMessage(line)) return true;
  }
  return false;
}

Table ReadScopeLog(std::string_view text, const ReadOptions&, Warnings& warnings) {
  TraceRows rows;
  std::unordered_map<std::string_view, Row> laneOf;
  std::vector<std::vector<std::pair<Row, std::int64_t>>> open;
  Unpaired unpaired;
  Ticks last = NoTime;
  ForEachLine(text, [&](std::string_view line, std::int64_t number) {
    const auto message = ParseMessage(line);
    if (!message) return;
    last = std::max(last, message->time);
    const bool begins = StartsWith(message->text, "{ ");
    if (!begins && !(StartsWith(message->text, "} ") && message->text.find(" s:") != None)) return;
    const auto [entry, isNew] = laneOf.try_emplace(message->thread, Count(open));
    if (isNew) {
      rows.AddLane(message->thread);
      open.emplace_back();
    }
    auto& own = open[entry->second];
    if (begins) {
      const std::string name = WithoutAddresses(message->text.substr(2));
      own.emplace_back(rows.Add(name, {message->time, message->time}, entry->second), number);
    } else if (own.empty()) {
      unpaired.ends.Add(number);
    } else {
      Period& period = rows.periods[own.back().first];
      period.end = std::max(period.start, message->time);
      own.pop_back();
    }
  });
  if (rows.Size() == 0)
    throw InputError("this log has no scopes. Run ParaView with -l FILE,TRACE to record them.");
  for (const auto& own : open) {
    for (const auto& [row, line] : own) {
      rows.periods[row].end = last;
      unpaired.beginnings.Add(line);
    }
  }
  unpaired.Report(warnings);
  Table table = rows.InSeconds();
  Describe(table, true, {});
  return table;
}

}  // namespace espalier::trace
