#include "NinjaLog.h"

#include <charconv>
#include <map>

#include "Decisions.h"
#include "NinjaBuilds.h"
#include "Scanner.h"

namespace espalier::trace {
namespace {

constexpr std::string_view Signature = "# ninja log v";

/// Ninja counts nanoseconds, or tenths of a microsecond on Windows, or seconds before 1.9.
Ticks FileTime(std::string_view digits) {
  Ticks time = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), time);
  if (time <= 0 || time > LongestTime) return 0;
  if (time <= LongestTime / Second) return time * Second;
  return time <= LongestTime / 100 ? time * 100 : time;
}

/// Like ninja, it passes over what an interrupted build left of a line.
std::vector<NinjaStep> ReadLines(std::string_view text, Warnings& warnings) {
  std::vector<NinjaStep> lines;
  Tally broken;
  ForEachLine(text, [&](std::string_view line, std::int64_t number) {
    if (StartsWith(line, "#")) return;
    const Texts cells = SplitAt(Stripped(line), '\t');
    if (cells.size() < 5) return broken.Add(number);
    const Period period{ParseTicks(cells[0], Millisecond), ParseTicks(cells[1], Millisecond)};
    if (period.start < 0 || period.end < period.start) return broken.Add(number);
    CheckTextSize(cells[3].size());
    CheckedRows(Count(lines) + 1);
    lines.push_back({period, FileTime(cells[2]), cells[4], {cells[3]}});
  });
  if (lines.empty() && broken.count == 0)
    throw InputError("this ninja log has no steps. Build something first.");
  const std::string fault = "a start, an end, a file's time, an output and a hash, parted by tabs";
  if (lines.empty()) throw InputError("line ", broken.first, " should hold ", fault, ".");
  if (broken.count > 0) {
    warnings.push_back(Concat(Counted(broken.count, "line is", "lines are"),
                              " left out, first line ", broken.first, ". Each should hold ", fault,
                              "."));
  }
  return lines;
}

/// It does not depend on the order of the lines. CMake names many outputs by a long path as well.
std::string_view MainOutput(const NinjaStep& step) {
  const auto key = [](std::string_view path) {
    return std::tuple(EndsWith(path, ".d"), path.size(), path);
  };
  return *std::min_element(step.outputs.begin(), step.outputs.end(),
                           [&](auto a, auto b) { return key(a) < key(b); });
}

std::string_view FileOf(std::string_view path) {
  const std::string_view file = path.substr(path.find_last_of("/\\") + 1);
  return file.empty() ? path : file;
}

const char* KindOf(std::string_view path) {
  const std::string file = Lower(FileOf(path));
  const std::size_t dot = file.rfind('.');
  const std::string ending = dot == std::string::npos ? "" : file.substr(dot + 1);
  if (IsOneOf(ending, {"o", "obj", "pch", "gch", "pcm", "bc"})) return "object";
  if (IsOneOf(ending, {"a", "so", "lib", "dll", "dylib", "rlib", "jar"}) ||
      file.find(".so.") != std::string::npos)
    return "library";
  if (IsOneOf(ending, {"c", "cc", "cpp", "cxx", "h", "hh", "hpp", "hxx", "inc", "moc"}))
    return "source";
  // CMake's custom targets have no ending either.
  const bool isBare = ending.empty() && path.find("CMakeFiles") == std::string_view::npos &&
                      path.find("_autogen") == std::string_view::npos;
  return isBare || IsOneOf(ending, {"exe", "elf"}) ? "program" : "other";
}

/// CMake's target, or else the folder.
std::string_view TargetOf(std::string_view path) {
  const std::size_t end = std::min(path.find(".dir/"), path.find(".dir\\"));
  if (end != std::string_view::npos) return FileOf(path.substr(0, end));
  return path.substr(0, std::max<std::size_t>(path.size() - FileOf(path).size(), 1) - 1);
}

/// For each step's output, the first of its file, its target and file, and its path that no other
/// has. Totals by name then keep them apart.
std::map<std::string_view, std::string> ShortNames(const NinjaBuilds& log) {
  std::map<std::string_view, std::string> names;
  for (const auto& build : log.builds) {
    for (const NinjaStep& step : build) names.try_emplace(MainOutput(step));
  }
  const auto choices = [](std::string_view path) {
    return Names{Concat(FileOf(path)), Concat(FileOf(TargetOf(path)), '/', FileOf(path))};
  };
  std::unordered_map<std::string, Row> uses;
  for (const auto& entry : names) {
    for (const std::string& choice : choices(entry.first)) ++uses[choice];
  }
  for (auto& [path, name] : names) {
    const Names own = choices(path);
    name = uses[own[0]] == 1                       ? own[0]
           : uses[own[1]] == 1 && own[1][0] != '/' ? own[1]
                                                   : Concat(path);
  }
  return names;
}

/// The first build to read, and the one after the last.
std::pair<Row, Row> ChooseBuilds(const std::string& sheet, Row count) {
  if (sheet.empty() || Lower(sheet) == "all") return {0, count};
  if (Lower(sheet) == "last") return {count - 1, count};
  const double number = ParseNumber(sheet).value_or(0);
  if (number >= 1 && number <= count && number == static_cast<Row>(number))
    return {static_cast<Row>(number) - 1, static_cast<Row>(number)};
  throw InputError("Sheet is ", Quoted(sheet), ", but this log has ", Counted(count, "build"),
                   R"(. Set it to a number from 1, to "last" or to "all".)");
}

}  // namespace

bool IsNinjaLog(std::string_view start) {
  return StartsWith(Stripped(start), Signature);
}

Table ReadNinjaLog(std::string_view text, const ReadOptions& options, Warnings& warnings) {
  std::string_view rest = Stripped(text);
  const std::string_view top = TakeLine(rest);
  const std::string_view version = Stripped(top.substr(std::min(top.size(), Signature.size())));
  if (!IsOneOf(version, {"4", "5", "6", "7"}))
    throw InputError("this ninja log has version ", Quoted(version), ". Versions 4 to 7 are read.");
  const NinjaBuilds log = SplitBuilds(ReadLines(text, warnings), version[0] - '0');
  const auto [first, last] = ChooseBuilds(options.sheet, Count(log.builds));

  const auto names = ShortNames(log);
  TraceRows rows;
  Texts outputs;
  Rows builds;
  Ticks elapsed = 0;
  for (Row build = first; build < last; ++build) {
    Ticks shift = elapsed - log.builds[build].front().period.start;
    for (const NinjaStep& step : log.builds[build]) {
      // The build was not idle where compacting took its steps away.
      if (log.isCompacted) shift = std::min(shift, elapsed - step.period.start);
      const std::string_view path = outputs.emplace_back(MainOutput(step));
      rows.Add(names.at(path), {step.period.start + shift, step.period.end + shift});
      elapsed = std::max(elapsed, rows.periods.back().end);
      builds.push_back(build + 1);
    }
  }
  Table table = rows.InSeconds();
  table.Append(
      NewTextColumn("Category", rows.Size(), [&](Row row) { return KindOf(outputs[row]); }));
  table.Append(
      NewTextColumn("Target", rows.Size(), [&](Row row) { return TargetOf(outputs[row]); }));
  table.Append(NewTextColumn("Output", rows.Size(), [&](Row row) { return outputs[row]; }));
  table.Append(NewColumn("Build", builds));

  Names notes;
  if (last - first > 1) notes.push_back(Concat(Grouped(last), " builds are laid end to end."));
  if (log.isCompacted)
    notes.emplace_back("Ninja compacted this log, so older steps and their time are left out.");
  Describe(table, false, notes);
  if (log.builds.size() > 1) {
    const std::string choice = last - first > 1 ? "all" : Concat(last);
    Record({{"Sheet", Concat(choice, " of ", log.builds.size(), " builds"), options.sheet.empty()}},
           table.facts);
  }
  return table;
}

}  // namespace espalier::trace
