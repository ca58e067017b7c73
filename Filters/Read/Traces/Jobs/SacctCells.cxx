#include "SacctCells.h"

#include "ParsedTree.h"
#include "Scanner.h"

namespace espalier::trace {
namespace {

constexpr std::size_t None = std::string_view::npos;

/// Fields of sacct that any table of jobs might have.
bool IsCommonField(std::string_view field) {
  return IsOneOf(field, {"JobID", "JobName", "Start", "End", "Elapsed", "State", "User", "Account",
                         "Group", "Submit", "Comment", "Priority", "Reason", "Cluster", "Flags"});
}

/// The others, most of which come in families such as MaxRSS, MaxRSSNode and MaxVMSize.
bool IsSlurmField(std::string_view field) {
  for (const std::string_view start :
       {"Alloc",     "Req",           "Ave",         "Max",        "Min",        "TRES",
        "Consumed",  "CPUTime",       "TotalCPU",    "UserCPU",    "SystemCPU",  "NCPUS",
        "NNodes",    "NTasks",        "NodeList",    "Partition",  "ExitCode",   "Derived",
        "Timelimit", "ElapsedRaw",    "JobIDRaw",    "Eligible",   "QOS",        "Reserv",
        "Resv",      "Planned",       "Suspended",   "WorkDir",    "WCKey",      "UID",
        "GID",       "AssocID",       "Constraints", "SubmitLine", "DBIndex",    "Layout",
        "Admin",     "SystemComment", "Restarts",    "Std",        "FailedNode", "Licenses"}) {
    if (StartsWith(field, start)) return true;
  }
  return false;
}

Texts SplitBy(std::string_view line, std::string_view delimiter) {
  Texts cells;
  for (std::size_t end = 0; end != None;
       line.remove_prefix(end == None ? 0 : end + delimiter.size()))
    cells.push_back(line.substr(0, end = line.find(delimiter)));
  return cells;
}

/// sacct counts its widths in bytes.
Texts SplitFixed(std::string_view line, const std::vector<std::size_t>& starts) {
  Texts cells;
  for (std::size_t at = 0; at < starts.size(); ++at) {
    std::size_t end = at + 1 < starts.size() ? starts[at + 1] : None;
    std::size_t begin = std::min(starts[at], line.size());
    const auto isInside = [&](std::size_t own) {
      return own < line.size() && (line[own] & 0xC0) == 0x80;
    };
    while (isInside(begin)) ++begin;
    while (isInside(end)) ++end;
    cells.push_back(line.substr(begin, end - begin));
  }
  return cells;
}

bool IsRule(std::string_view line) {
  return StartsWith(Stripped(line), "-") && line.find_first_not_of("- ") == None;
}

bool HasStep(std::string_view rows) {
  return rows.find(".batch") != None || rows.find(".extern") != None;
}

std::optional<SacctLayout> LayoutOf(std::string_view header, std::string_view rest) {
  SacctLayout layout{0, Stripped(header)};
  const std::string_view rows = rest.substr(0, 4096);
  const std::string_view next = TakeLine(rest);
  if (IsRule(next)) {
    for (std::size_t at = next.find('-'); at != None; at = next.find('-', next.find(' ', at)))
      layout.starts.push_back(layout.starts.empty() ? 0 : at);
    layout.fields = SplitFixed(header, layout.starts);
  } else {
    const auto isName = [](char c) { return IsLetter(c) || IsDigit(c); };
    const std::string_view own = layout.header;
    const auto first = std::find_if_not(own.begin(), own.end(), isName);
    layout.delimiter =
        own.substr(first - own.begin(), std::find_if(first, own.end(), isName) - first);
    layout.delimiter = layout.delimiter == "\t" ? layout.delimiter : Stripped(layout.delimiter);
    if (layout.delimiter.empty()) return std::nullopt;
    layout.fields = SplitBy(own, layout.delimiter);
    if (layout.fields.back().empty()) layout.fields.pop_back();
  }
  Row common = 0;
  Row slurm = 0;
  for (std::string_view& field : layout.fields) {
    field = Stripped(field);
    common += IsCommonField(field) ? 1 : 0;
    slurm += IsSlurmField(field) ? 1 : 0;
  }
  const auto has = [&](std::string_view field) { return IsOneOf(field, layout.fields); };
  const bool hasId = has("JobID") || has("JobIDRaw");
  const bool isTimed = has("Elapsed") || has("ElapsedRaw") || (has("Start") && has("End"));
  if (5 * (common + slurm) < 4 * Count(layout.fields)) return std::nullopt;
  const bool isOwn =
      layout.delimiter.empty()
          ? hasId || (isTimed && slurm > 0)
          : hasId && isTimed && (slurm > 0 || layout.delimiter == "|" || HasStep(rows));
  return isOwn ? std::optional(layout) : std::nullopt;
}

}  // namespace

std::optional<SacctLayout> FindSacctLayout(std::string_view text) {
  // The command may have been copied with its output.
  for (std::int64_t line = 1; line <= 5 && !text.empty(); ++line) {
    const std::string_view header = TakeLine(text);
    if (auto layout = LayoutOf(header, text)) {
      layout->headerLine = line;
      return layout;
    }
  }
  return std::nullopt;
}

RawTable SplitSacct(std::string_view text, const SacctLayout& layout) {
  const Row count = Count(layout.fields);
  constexpr Row MostFields = 200;
  if (count > MostFields)
    throw InputError("there are over ", MostFields, " fields, which is the limit.");
  RawTable cells{std::string(text)};
  cells.SetColumns(layout.fields);
  const bool endsInDelimiter =
      !layout.delimiter.empty() && EndsWith(layout.header, layout.delimiter);
  const auto name = std::find(layout.fields.begin(), layout.fields.end(), "JobName");
  ForEachLine(text, [&](std::string_view line, std::int64_t number) {
    if (number <= layout.headerLine || Stripped(line) == layout.header || IsRule(line) ||
        StartsWith(line, "```"))
      return;
    CheckedRows(cells.RowCount() + 1);
    Texts own = layout.delimiter.empty() ? SplitFixed(line, layout.starts)
                                         : SplitBy(line, layout.delimiter);
    if (endsInDelimiter && Count(own) > count && Stripped(own.back()).empty()) own.pop_back();
    // sacct quotes nothing, and a job's name is the likeliest field to hold the delimiter.
    if (Count(own) > count && name != layout.fields.end()) {
      const auto first = own.begin() + (name - layout.fields.begin());
      const auto last = first + (Count(own) - count);
      *first = {first->data(),
                last->size() + static_cast<std::size_t>(last->data() - first->data())};
      own.erase(first + 1, last + 1);
    }
    if (Count(own) != count) {
      throw UnplacedError("expected ", Counted(count, "field"), ", as in the header, but found ",
                          own.size(), ".");
    }
    cells.lines.push_back(number);
    for (Row column = 0; column < count; ++column) {
      const std::string_view cell = Stripped(own[column]);
      cells.columns[column].push_back(MakeCell(cell.data() - text.data(), cell.size(), number));
    }
  });
  return cells;
}

}  // namespace espalier::trace
