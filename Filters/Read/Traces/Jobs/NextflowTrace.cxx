#include "NextflowTrace.h"

#include <cmath>
#include <set>

#include "DataTableReader.h"
#include "JobCells.h"
#include "Progress.h"
#include "Scanner.h"

namespace espalier::trace {
namespace {

const Texts Lengths{"duration", "realtime", "time"};
const Texts Sizes{"rss",   "vmem",       "peak_rss",    "peak_vmem", "rchar",
                  "wchar", "read_bytes", "write_bytes", "memory",    "disk"};
/// The other fields that few tables but Nextflow's have.
const Texts Telling{"hash", "native_id", "realtime", "%cpu", "%mem", "workdir", "error_action"};
const Texts Common{"task_id", "process",  "module",   "container", "tag",      "name",
                   "status",  "exit",     "submit",   "start",     "complete", "syscr",
                   "syscw",   "attempt",  "script",   "scratch",   "queue",    "cpus",
                   "env",     "vol_ctxt", "inv_ctxt", "hostname",  "cpu_model"};

/// The separator of the header that `start` has first, or 0 if that is not Nextflow's.
char SeparatorOf(std::string_view start) {
  start = Stripped(start);
  const std::string_view header = TakeLine(start);
  const std::size_t first = header.find_first_of("\t,;|");
  if (first == std::string_view::npos) return 0;
  Texts fields = SplitAt(Stripped(header), header[first]);
  for (std::string_view& field : fields) {
    field = Stripped(field);
    if (field.size() > 2 && field.front() == '"') field = field.substr(1, field.size() - 2);
  }
  const auto among = [&](const Texts& known) {
    return std::count_if(fields.begin(), fields.end(),
                         [&](auto own) { return IsOneOf(own, known); });
  };
  const auto known = among(Lengths) + among(Sizes) + among(Telling) + among(Common);
  const bool isTimed = among({"duration", "realtime"}) > 0 || among({"start", "complete"}) == 2;
  const bool isOwn = among(Telling) + among(Sizes) > 0 && among(Telling) + among({"task_id"}) > 1;
  return isTimed && isOwn && 5 * known >= 4 * Count(fields) ? header[first] : '\0';
}

/// "67.9 MB" or a number of bytes, with 1,024 to the next unit.
std::optional<double> Bytes(std::string_view text) {
  const std::size_t space = std::min(text.find(' '), text.size());
  const auto number = ParseEitherNumber(text.substr(0, space));
  const Texts units{"", " B", " KB", " MB", " GB", " TB", " PB"};
  const auto unit = std::find(units.begin(), units.end(), text.substr(space));
  if (!number || unit == units.end()) return std::nullopt;
  return std::round(*number *
                    std::pow(1024, std::max<std::ptrdiff_t>(unit - units.begin() - 1, 0)));
}

/// Spells lengths in seconds and sizes in bytes, so that human and raw traces give the same table.
void MakePlain(RawTable& cells) {
  for (Row column = 0; column < Count(cells.headers); ++column) {
    const std::string& header = cells.headers[column];
    const JobField field(cells, {header});
    const bool isLength = IsOneOf(header, Lengths);
    const bool isSize = IsOneOf(header, Sizes);
    const bool isShare = StartsWith(header, "%");
    for (Row row = 0; row < cells.RowCount(); ++row) {
      Cell& cell = cells.columns[column][row];
      std::optional<double> number;
      if (field[row] == "-") cell = {};
      if (isShare && EndsWith(field[row], "%")) --cell.length;
      if (isSize) number = Bytes(field[row]);
      const Ticks length = isLength ? field.TimeAt(row, Millisecond, false) : NoTime;
      if (length != NoTime) number = static_cast<double>(length) / 1e9;
      if (!number) continue;
      const std::string text = NumberText(*number);
      cell = {cells.text.size() + 1, text.size()};
      cells.text.append(" ").append(text);
    }
  }
}

/// While a task ran. Its `duration` is from `submit` to `complete`, and `realtime` is the last part
/// of that.
std::vector<Period> RunningTimes(const RawTable& cells) {
  const auto field = [&](std::string_view header, bool isDate) {
    return [own = JobField(cells, {header}), isDate](Row row) {
      return own.TimeAt(row, Millisecond, isDate);
    };
  };
  const auto submit = field("submit", true), start = field("start", true);
  const auto complete = field("complete", true);
  const auto duration = field("duration", false), realtime = field("realtime", false);
  std::vector<Period> periods;
  for (Row row = 0; row < cells.RowCount(); ++row) {
    CheckAbort(row);
    Period own{start(row), complete(row)};
    const Ticks submitted = submit(row), whole = duration(row), running = realtime(row);
    if (own.end == NoTime && own.start != NoTime && running != NoTime)
      own.end = own.start + running;
    if (own.end == NoTime && submitted != NoTime && std::max(whole, running) != NoTime)
      own.end = submitted + std::max(whole, running);
    if (own.start == NoTime && own.end != NoTime && std::max(whole, running) != NoTime)
      own.start = own.end - (running != NoTime ? running : whole);
    if (own.start == NoTime && !JobField(cells, {"start"})) own.start = submitted;
    // Rounded lengths, and the clocks of other hosts, may put an end before its start.
    if (own.end != NoTime) own.end = std::max(own.start, own.end);
    periods.push_back(own);
  }
  return periods;
}

std::vector<Period> EndToEnd(const RawTable& cells) {
  const JobField length(cells, {"realtime", "duration"});
  std::vector<Period> periods(cells.RowCount(), {NoTime, NoTime});
  Ticks time = 0;
  for (Row row = 0; row < cells.RowCount(); ++row) {
    const Ticks own = length.TimeAt(row, Millisecond, false);
    if (own == NoTime) continue;
    periods[row] = {time, CheckedTime(time + own)};
    time += own;
  }
  return periods;
}

/// Takes the names of the workflows off "RNASEQ:ALIGN:STAR", where the rest is still unique.
Names WithoutWorkflows(Names processes) {
  const auto last = [](const std::string& name) { return name.substr(name.rfind(':') + 1); };
  std::unordered_map<std::string, Row> uses;
  for (const std::string& name : std::set(processes.begin(), processes.end())) ++uses[last(name)];
  for (std::string& name : processes) {
    if (uses[last(name)] == 1) name = last(name);
  }
  return processes;
}

}  // namespace

bool IsNextflowTrace(std::string_view start) {
  return SeparatorOf(start) != 0;
}

Table ReadNextflowTrace(std::string_view text, const ReadOptions& options, Warnings& warnings) {
  ReadOptions splitting;
  splitting.delimiter = SeparatorOf(text);
  if (splitting.delimiter == 0) throw InputError("this file has no header of Nextflow's.");
  splitting.unitsRow = UnitsRow::No;
  RawTable cells = SplitTable(std::string(text), splitting, warnings);
  const bool hasDates = static_cast<bool>(JobField(cells, {"submit", "start", "complete"}));
  std::vector<Period> periods = hasDates ? RunningTimes(cells) : EndToEnd(cells);
  Unpaired unpaired;
  EndTheUnfinished(periods, cells, unpaired);
  unpaired.Report(warnings);
  MakePlain(cells);

  const JobField name(cells, {"name", "process", "task_id", "hash"});
  const JobField process(cells, {"process", "name"});
  TraceRows rows;
  Rows kept;
  Names processes;
  for (Row row = 0; row < cells.RowCount(); ++row) {
    if (periods[row].start == NoTime) continue;
    rows.Add(name[row], periods[row]);
    kept.push_back(row);
    processes.emplace_back(process[row].substr(0, process[row].find(" (")));
  }
  if (kept.empty()) throw InputError("no task of this Nextflow trace has started.");
  const Names categories = WithoutWorkflows(processes);
  const Names fullNames = rows.names;
  for (Row row = 0; row < rows.Size(); ++row) {
    if (StartsWith(fullNames[row], processes[row]))
      rows.names[row].erase(0, processes[row].size() - categories[row].size());
  }
  Table table = JobTable(rows, hasDates);
  if (process) table.Append(TextsColumn("Category", categories));
  if (rows.names != fullNames) table.Append(TextsColumn("Detail", fullNames));
  AddJobFields(table, cells, kept, {"name", "start"}, options, warnings);
  Names inSeconds(Lengths.begin(), Lengths.end());
  if (!hasDates) inSeconds.insert(inSeconds.end(), {"Start", "End"});
  SetSecondsUnits(table, inSeconds);

  Names notes;
  if (!hasDates) notes.emplace_back("The trace has no dates: tasks are laid end to end.");
  if (const Row left = cells.RowCount() - Count(kept); left > 0)
    notes.push_back(Concat("Left out: ", Counted(left, "task"), " with no start."));
  Describe(table, false, notes);
  return table;
}

}  // namespace espalier::trace
