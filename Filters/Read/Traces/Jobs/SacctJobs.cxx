#include "SacctJobs.h"

#include "Decisions.h"
#include "JobCells.h"
#include "Progress.h"
#include "SacctCells.h"

namespace espalier::trace {
namespace {

/// Which rows are steps, and of which job.
struct Jobs {
  explicit Jobs(const RawTable& cells)
      : id(cells, {"JobID", "JobIDRaw"}), name(cells, {"JobName"}) {
    const JobField ofJobsAlone(cells, {"Partition", "User", "Timelimit"});
    std::unordered_map<std::string_view, Row> latest;
    Row before = NoRow;
    for (Row row = 0; row < cells.RowCount(); ++row) {
      const std::size_t dot = id[row].find('.');
      // A narrow field may have lost the dot.
      const bool isCut = !id || (dot == std::string_view::npos && EndsWith(id[row], "+"));
      const bool isStep = isCut ? before != NoRow && (IsOneOf(name[row], {"batch", "extern"}) ||
                                                      (ofJobsAlone && ofJobsAlone[row].empty()))
                                : dot != std::string_view::npos;
      if (isCut && id && !isStep) cutIds.Add(cells.lines[row]);
      if (!isStep) before = latest[id[row]] = row;
      const auto found = isCut ? latest.end() : latest.find(id[row].substr(0, dot));
      jobOf.push_back(isCut ? before : found == latest.end() ? row : found->second);
    }
  }

  bool IsStep(Row row) const { return jobOf[row] != row; }
  /// The steps that last as long as their job, the outer one first.
  int DepthOf(Row row) const {
    if (!IsStep(row)) return 0;
    const auto is = [&](const char* step) {
      return name[row] == step || id[row].find(Concat('.', step).substr(0, 3)) != std::string::npos;
    };
    return is("extern") ? 1 : is("batch") || is("interactive") ? 2 : 3;
  }
  std::string IdOf(Row row) const {
    const std::string_view own = id[jobOf[row]];
    if (!id) return Concat(jobOf[row] + 1);
    // Ids that were cut may look alike.
    const std::size_t dot = own.find('.');
    return dot == std::string_view::npos && EndsWith(own, "+") ? Concat(own, jobOf[row] + 1)
                                                               : Concat(own.substr(0, dot));
  }
  std::string NameAt(Row row) const {
    if (!name[row].empty()) return Concat(name[row]);
    const int depth = DepthOf(row);
    if (depth == 2 && id[row].find(".b") != std::string_view::npos) return "batch";
    return depth == 1 ? "extern" : id ? Concat(id[row]) : depth == 0 ? "job" : "step";
  }

  JobField id;
  JobField name;
  Rows jobOf;  ///< a job's own row, for a job and for a step whose job is not listed
  Tally cutIds;
};

bool IsPending(std::string_view state) {
  return StartsWith(state, "PENDING") || state == "PD";
}

/// A job that is still running has an Elapsed up to the moment of the report.
std::vector<Period> DatedTimes(const RawTable& cells, Unpaired& unpaired) {
  const JobField start(cells, {"Start"}), end(cells, {"End"});
  const JobField elapsed(cells, {"ElapsedRaw", "Elapsed"}), state(cells, {"State"});
  std::vector<Period> periods(cells.RowCount(), {NoTime, NoTime});
  for (Row row = 0; row < cells.RowCount(); ++row) {
    CheckAbort(row);
    if (IsPending(state[row])) continue;
    Period& own = periods[row] = {start.TimeAt(row, Second, true), end.TimeAt(row, Second, true)};
    const Ticks length = elapsed.TimeAt(row, Second, false);
    if (length == NoTime) continue;
    if (!start && own.end != NoTime) own.start = own.end - length;
    if (own.start == NoTime || own.end >= own.start) continue;
    // With an end before the start, the clocks went back for the winter.
    if (end && own.end == NoTime) unpaired.beginnings.Add(cells.lines[row]);
    own.end = own.start + length;
  }
  EndTheUnfinished(periods, cells, unpaired);
  for (Period& own : periods) own.end = std::max(own.start, own.end);
  return periods;
}

/// Jobs follow one another, and so do the numbered steps of each, as far as they fit.
std::vector<Period> EndToEnd(const RawTable& cells, const Jobs& jobs) {
  const JobField elapsed(cells, {"ElapsedRaw", "Elapsed"}), state(cells, {"State"});
  std::vector<Period> periods(cells.RowCount(), {NoTime, NoTime});
  std::vector<Ticks> nextStep(cells.RowCount());
  Ticks nextJob = 0;
  for (Row row = 0; row < cells.RowCount(); ++row) {
    const Ticks length = elapsed.TimeAt(row, Second, false);
    const Period job = periods[jobs.jobOf[row]];
    if (length == NoTime || IsPending(state[row])) continue;
    Ticks start = job.start;
    if (start == NoTime) {
      start = nextStep[row] = nextJob;
      nextJob = CheckedTime(nextJob + length);
    } else if (jobs.DepthOf(row) == 3) {
      Ticks& next = nextStep[jobs.jobOf[row]];
      start = std::max(job.start, std::min(next, job.end - length));
      next = start + length;
    }
    periods[row] = {start, start + length};
  }
  return periods;
}

/// Slurm ends a job first, and then waits for its steps. Returns how many it cut.
Row CutStepsToJobs(std::vector<Period>& periods, const Jobs& jobs) {
  Row count = 0;
  for (Row row = 0; row < Count(periods); ++row) {
    const Period job = periods[jobs.jobOf[row]];
    Period& own = periods[row];
    if (own.start == NoTime || job.start == NoTime || own.start > job.end || own.end < job.start)
      continue;
    count += own.start < job.start || own.end > job.end ? 1 : 0;
    own = {std::max(own.start, job.start), std::min(own.end, job.end)};
  }
  return count;
}

/// sacct leaves these blank for steps, which a filter or a level would then part from their job.
void CopyToSteps(RawTable& cells, const Jobs& jobs) {
  for (Row column = 0; column < Count(cells.headers); ++column) {
    if (!IsOneOf(cells.headers[column], {"User", "Group", "Partition", "QOS"})) continue;
    std::vector<Cell>& own = cells.columns[column];
    for (Row row = 0; row < cells.RowCount(); ++row) {
      if (own[row].length == 0) own[row] = own[jobs.jobOf[row]];
    }
  }
}

/// Steps such as "batch" fill their jobs, and would take all the self time. So they are read
/// unasked only for a single job.
bool KeepsSteps(const std::string& sheet, const Jobs& jobs) {
  if (sheet.empty())
    return std::all_of(jobs.jobOf.begin(), jobs.jobOf.end(), [](Row job) { return job == 0; });
  if (!IsOneOf(Lower(sheet), {"jobs", "steps"}))
    throw InputError("Sheet is ", Quoted(sheet), ", but for sacct's output it is jobs or steps.");
  return Lower(sheet) == "steps";
}

}  // namespace

bool IsFixedSacct(std::string_view start) {
  const auto layout = FindSacctLayout(start);
  return layout && layout->delimiter.empty();
}

bool IsSacct(std::string_view start) {
  return FindSacctLayout(start).has_value();
}

Table ReadSacct(std::string_view text, const ReadOptions& options, Warnings& warnings) {
  const auto layout = FindSacctLayout(text);
  if (!layout) throw InputError("this file has no header of sacct's.");
  RawTable cells = SplitSacct(text, *layout);
  const auto has = [&](Synonyms headers) { return static_cast<bool>(JobField(cells, headers)); };
  if (!has({"Elapsed", "ElapsedRaw"}) && !(has({"Start"}) && has({"End"}))) {
    throw InputError(
        "this output of sacct does not say how long its jobs ran. Add "
        "--format=JobID,JobName,State,Start,End to the command.");
  }
  const Jobs jobs(cells);
  CopyToSteps(cells, jobs);
  const bool hasDates = has({"Start", "End"});
  Unpaired unpaired;
  std::vector<Period> periods = hasDates ? DatedTimes(cells, unpaired) : EndToEnd(cells, jobs);
  const bool withSteps = KeepsSteps(options.sheet, jobs);
  const Row cut = withSteps ? CutStepsToJobs(periods, jobs) : 0;

  // Of rows with the same times, the first holds the others.
  Rows kept;
  Row steps = 0;
  for (Row row = 0; row < cells.RowCount(); ++row) {
    if (!withSteps && jobs.IsStep(row)) {
      ++steps;
    } else if (periods[row].start != NoTime) {
      kept.push_back(row);
    }
  }
  if (kept.empty()) throw InputError("no job in this output of sacct has started.");
  Rows depths(cells.RowCount());
  for (const Row row : kept) depths[row] = jobs.DepthOf(row);
  std::stable_sort(kept.begin(), kept.end(), [&](Row a, Row b) {
    return std::pair(jobs.jobOf[a], depths[a]) < std::pair(jobs.jobOf[b], depths[b]);
  });
  TraceRows rows;
  for (const Row row : kept) rows.Add(jobs.NameAt(row), periods[row]);
  Table table = JobTable(rows, hasDates);
  table.Append(NewTextColumn("Job", rows.Size(), [&](Row row) { return jobs.IdOf(kept[row]); }));
  if (const JobField category(cells, {"JobName", "State"}); category) {
    table.Append(NewTextColumn("Category", rows.Size(), [&](Row row) {
      const std::string_view own = category[jobs.jobOf[kept[row]]];
      return jobs.name ? own : own.substr(0, own.find(' '));
    }));
  }
  AddJobFields(table, cells, kept, {"Start", "End"}, options, warnings);

  unpaired.Report(warnings);
  if (jobs.cutIds.count > 0) {
    warnings.push_back(Concat("sacct cut the ids of ", Counted(jobs.cutIds.count, "job"),
                              " short, first at line ", jobs.cutIds.first,
                              ", so steps may be taken for jobs. Run it with -P."));
  }
  Names notes;
  if (!hasDates)
    notes.emplace_back("There are no start times: jobs and steps are laid end to end.");
  if (cut > 0)
    notes.push_back(Counted(cut, "step is cut to its job.", "steps are cut to their jobs."));
  if (steps > 0)
    Record({{"Sheet", "jobs, and not their steps", options.sheet.empty()}}, table.facts);
  if (const Row left = cells.RowCount() - Count(kept) - steps; left > 0)
    notes.push_back(Concat("Left out: ", Counted(left, "job"), " with no start."));
  Describe(table, std::any_of(kept.begin(), kept.end(), [&](Row row) { return jobs.IsStep(row); }),
           notes);
  return table;
}

}  // namespace espalier::trace
