#include "TimerLog.h"

#include "Scanner.h"

namespace espalier::trace {
namespace {

constexpr std::size_t None = std::string_view::npos;

bool IsDigits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), IsDigit);
}

bool TakeEnding(std::string_view& text, std::string_view ending) {
  if (!EndsWith(text, ending)) return false;
  text.remove_suffix(ending.size());
  return true;
}

/// The lane that a line of Tools > Timer Log or of paraview.benchmark.logbase starts, or a blank.
std::string LaneOfHeading(std::string_view line) {
  line = Stripped(line);
  if (StartsWith(line, "#RunMode:")) {
    const auto after = [&](std::string_view key) {
      const std::size_t at = line.find(key);
      return at == None ? "" : Stripped(line.substr(at + key.size()));
    };
    const std::string_view rest = after("Component:");
    const std::string_view part = Stripped(rest.substr(0, rest.find("processor#")));
    const bool isWhole = part.empty() || part == "ClientAndServers";
    return Concat(isWhole ? "" : part, isWhole ? "" : ", ", "Process ", after("processor#:"));
  }
  std::string_view source = line;
  const std::size_t space = line.rfind(' ');
  if (space != None && IsDigits(line.substr(space + 1))) {
    source = line.substr(0, space);
    if (source != "Process" && !TakeEnding(source, ", Process")) return {};
  } else if (source == "Process") {
    return {};
  }
  const bool isKnown =
      IsOneOf(source, {"Process", "Local Process", "Server", "Render Server", "Data Server"});
  return isKnown ? std::string(line) : "";
}

/// A line such as `    Execute Contour1 id: 456,  0.0312 seconds`.
struct Entry {
  std::size_t indent = 0;
  std::string_view name;
  Ticks length = NoTime;    ///< none for a mark
  bool isInserted = false;  ///< it was timed elsewhere, such as on the graphics card
  bool isLoneEnd = false;
};

Entry ParseEntry(std::string_view line) {
  Entry entry{line.find_first_not_of(" \t"), Stripped(line)};
  entry.isLoneEnd = TakeEnding(entry.name, " (END event without matching START event)");
  std::string_view rest = entry.name;
  entry.isInserted = TakeEnding(rest, " (inserted time)");
  const std::size_t comma = rest.rfind(", ");
  if (comma == None || !TakeEnding(rest, " seconds") || comma >= rest.size()) return entry;
  entry.length = ParseTicks(Stripped(rest.substr(comma + 1)), Second);
  if (entry.length != NoTime) entry.name = rest.substr(0, comma);
  return entry;
}

/// Lays each entry after the one before it, or at the start of its parent.
class Layout {
 public:
  void StartLane(const std::string& name) {
    rows.AddLane(name);
    open_ = {Open{0, LongestTime}};
  }

  void Add(const Entry& entry, std::int64_t line) {
    while (open_.size() > 1 && open_.back().indent >= entry.indent) open_.pop_back();
    // Once the log's ring has gone round, VTK pairs some ends with later beginnings.
    if (entry.isLoneEnd || (entry.length != NoTime && entry.length < 0))
      return unpaired.ends.Add(line);
    const Ticks length = std::max<Ticks>(entry.length, 0);
    // VTK prints no line for a beginning with no end, so its children follow some other line.
    const auto fits = [&](const Open& parent) {
      return parent.next + length <= parent.end + parent.slack;
    };
    if (!entry.isInserted && open_.size() > 1 && !fits(open_.back())) {
      while (open_.size() > 1 && !fits(open_.back())) open_.pop_back();
      strays.Add(line);
    }
    Open& parent = open_.back();
    const Period period{parent.next, std::min(CheckedTime(parent.next + length), parent.end)};
    if (entry.isInserted && !fits(parent)) ++shortened;
    parent.next = period.end;

    std::string_view name = entry.name;
    const std::size_t id = name.rfind(" id: ");
    const bool hasId = id != None && IsDigits(name.substr(id + 5));
    details.emplace_back(hasId ? name.substr(id + 1) : "");
    rows.Add(hasId ? name.substr(0, id) : name, period);
    // Six digits are printed.
    if (entry.length != NoTime)
      open_.push_back({period.start, period.end, entry.indent, length / 50'000 + 2000});
  }

  TraceRows rows;
  Names details;
  Unpaired unpaired;
  Tally strays;
  std::int64_t shortened = 0;

 private:
  struct Open {
    Ticks next;  ///< where its next child starts
    Ticks end;
    std::size_t indent = 0;
    Ticks slack = 0;  ///< by which rounding may make its children longer than it
  };

  std::vector<Open> open_;
};

/// With no server, logbase prints the one process twice: as the client, and as the servers.
bool IsRepeatedClient(std::string_view heading, std::string_view text) {
  if (heading.find("Component: Client") == None) return false;
  std::string_view rest = text.substr(heading.data() + heading.size() - text.data());
  const std::size_t next = rest.find("#RunMode:");
  if (next == None) return false;
  const std::string_view own = Stripped(rest.substr(0, next));
  rest.remove_prefix(next);
  return TakeLine(rest).find("Component: Servers") != None && StartsWith(Stripped(rest), own);
}

/// A line of DumpLog: an index, five numbers of which the first is the time, and a name.
std::optional<std::pair<Ticks, std::string_view>> ParseMark(std::string_view line) {
  Ticks time = NoTime;
  for (int cell = 0; cell < 6; ++cell) {
    line = Stripped(line);
    const std::string_view word = line.substr(0, line.find(' '));
    if (cell == 0 ? !IsDigits(word) : !ParseNumber(word)) return std::nullopt;
    if (cell == 1) time = ParseTicks(word, Second);
    line.remove_prefix(word.size());
  }
  return std::pair(time, Stripped(line));
}

bool IsMarkHeader(std::string_view line) {
  return StartsWith(Stripped(line), "Entry   Wall Time (sec)") ||
         StartsWith(Stripped(line), "-----");
}

}  // namespace

bool IsTimerLog(std::string_view start) {
  int lines = 0;
  int timed = 0;
  bool hasHeading = false;
  while (!start.empty() && lines < 200) {
    const std::string_view line = TakeLine(start);
    if (Stripped(line).empty()) continue;
    // A table has a header first, where a log has a heading or an entry.
    const bool isHeading = !LaneOfHeading(line).empty();
    const bool isTimed = line.find(",  ") != None && ParseEntry(line).length != NoTime;
    if (lines++ == 0 && (Stripped(line) == "Local Process" || StartsWith(line, "#RunMode:")))
      return true;
    if (lines == 1 && !isTimed && !isHeading && line.find_first_of(",;\t") != None) return false;
    hasHeading |= isHeading;
    timed += isTimed ? 1 : 0;
  }
  return timed > 0 && (hasHeading || 2 * timed > lines);
}

Table ReadTimerLog(std::string_view text, const ReadOptions&, Warnings& warnings) {
  // What a script printed before the first heading is no part of the log.
  std::int64_t firstHeading = 0;
  std::int64_t firstTimed = 0;
  ForEachLine(text, [&](std::string_view line, std::int64_t number) {
    if (firstHeading == 0 && !LaneOfHeading(line).empty()) firstHeading = number;
    if (firstTimed == 0 && ParseEntry(line).length != NoTime) firstTimed = number;
  });
  if (firstTimed == 0) {
    throw InputError(
        "this timer log has no line with a time in seconds. Lower its Time Threshold, and do the "
        "work again.");
  }
  Layout layout;
  bool isRepeated = false;
  ForEachLine(text, [&](std::string_view line, std::int64_t number) {
    if (const std::string lane = LaneOfHeading(line); !lane.empty()) {
      isRepeated = layout.rows.laneNames.empty() && IsRepeatedClient(line, text);
      return layout.StartLane(lane);
    }
    if (isRepeated || (number < firstHeading && firstHeading < firstTimed)) return;
    if (layout.rows.laneNames.empty()) layout.StartLane("Local Process");
    layout.Add(ParseEntry(line), number);
  });
  layout.unpaired.Report(warnings);
  if (layout.strays.count > 0) {
    warnings.push_back(Concat(Counted(layout.strays.count, "entry is", "entries are"),
                              " too long for the one above, first at line ", layout.strays.first,
                              ", and so laid after it. The log may have been saved in the middle "
                              "of some work, or be too short for it all."));
  }
  Table table = layout.rows.InSeconds();
  const auto isGiven = [](const std::string& detail) { return !detail.empty(); };
  if (std::any_of(layout.details.begin(), layout.details.end(), isGiven))
    table.Append(TextsColumn("Detail", layout.details));
  Names notes{"The log has no start times: spans are laid end to end from their parent's start."};
  if (layout.shortened > 0)
    notes.push_back(Counted(layout.shortened, "inserted time is", "inserted times are") +
                    " cut to fit.");
  Describe(table, true, notes);
  return table;
}

bool IsMarkLog(std::string_view start) {
  const std::string_view line = TakeLine(start);
  if (StartsWith(Stripped(line), "Entry   Wall Time (sec)")) return true;
  // The first line has no time since the one before, and no share of the processor.
  return StartsWith(line, "0   ") && line.find("  0  0.0   ") != None && ParseMark(line);
}

Table ReadMarkLog(std::string_view text, const ReadOptions&, Warnings&) {
  TraceRows rows;
  ForEachLine(text, [&](std::string_view line, std::int64_t) {
    if (rows.Size() == 0 && IsMarkHeader(line)) return;
    const auto mark = ParseMark(line);
    if (!mark) throw UnplacedError("expected six numbers and the name of a mark.");
    if (rows.Size() > 0) rows.periods.back().end = std::max(rows.periods.back().start, mark->first);
    rows.Add(mark->second, {mark->first, mark->first});
  });
  if (rows.Size() == 0) throw InputError("this timer log has no marks.");
  Table table = rows.InSeconds();
  Describe(table, false, {"Each mark runs to the next."});
  return table;
}

}  // namespace espalier::trace
