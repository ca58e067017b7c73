#include "ChromeTrace.h"

#include "ChromeFile.h"
#include "ChromeLanes.h"
#include "Progress.h"

namespace espalier::trace {
namespace {

/// Which spans become rows. Async ones go on beside the threads' work, and would count it twice.
struct Parts {
  bool threads;
  bool async;
};

Parts ChooseParts(const ChromeFile& file, const std::string& sheet) {
  const std::string name = Lower(sheet);
  if (IsOneOf(name, {"threads", "async", "all"})) return {name != "async", name != "threads"};
  if (!name.empty() && name != "traceevents") {
    throw InputError("Sheet is ", Quoted(sheet),
                     R"(, but the parts of a trace are "threads", "async" and "all".)");
  }
  for (const ChromeBlock& block : file.blocks) {
    for (const ChromeEvent& event : block.events) {
      if (event.phase == Phase::Complete || event.phase == Phase::Begin) return {true, false};
    }
  }
  return {true, true};
}

/// The events that become rows, each with its end and its lane.
struct Spans {
  Spans(ChromeFile& file, Parts parts) : lanes(file.texts) {
    std::size_t count = 0;
    for (const ChromeBlock& block : file.blocks) count += block.events.size();
    rows.reserve(count);
    for (ChromeBlock& block : file.blocks) {
      CheckAbort();
      for (ChromeEvent& event : block.events)
        Add({&event, static_cast<std::int64_t>(block.begin + event.offset)}, parts);
    }
    std::vector<Unpaired> ofThreads(paired.size());
    ForEachTask(Count(paired), [&](Row lane) {
      PairEvents(paired[lane], file.texts, whole.end, ofThreads[lane]);
      paired[lane] = {};
    });
    for (const Unpaired& own : ofThreads) {
      unpaired.beginnings.Add(own.beginnings.first, own.beginnings.count);
      unpaired.ends.Add(own.ends.first, own.ends.count);
    }
    for (ChromeEvent* event : unfinished) event->period.end = whole.end;
    lanes.PlaceAsync(whole.end, unpaired);
  }

  void Add(const PlacedEvent& placed, Parts parts) {
    ChromeEvent& event = *placed.event;
    if (event.phase == Phase::ThreadName || event.phase == Phase::ProcessName)
      return lanes.Name(event);
    whole.end = std::max({whole.end, event.period.start, event.period.end});
    const bool isAsync = event.phase == Phase::AsyncBegin || event.phase == Phase::AsyncEnd;
    const bool isEnd = event.phase == Phase::End || event.phase == Phase::AsyncEnd;
    if (isAsync ? !parts.async : !parts.threads) {
      asyncLeftOut += isAsync && !isEnd ? 1 : 0;
      return;
    }
    if (!isEnd) {
      rows.push_back(&event);
      whole.start = std::min(whole.start, event.period.start);
    }
    if (isAsync) return lanes.AddAsync(placed);
    event.lane = lanes.OfThread(event);
    if (event.phase == Phase::Begin || isEnd) {
      if (event.lane >= Count(paired)) paired.resize(lanes.Size());
      paired[event.lane].push_back(placed);
    } else if (event.period.end == NoTime) {
      unfinished.push_back(&event);
      unpaired.beginnings.Add(placed.offset);
    }
  }

  ChromeLanes lanes;
  std::vector<ChromeEvent*> rows;
  Period whole{LongestTime, -LongestTime};
  Unpaired unpaired;
  std::int64_t asyncLeftOut = 0;
  std::vector<std::vector<PlacedEvent>> paired;  ///< the B and E events of each thread
  std::vector<ChromeEvent*> unfinished;
};

/// What one pass over the rows finds.
struct Survey {
  explicit Survey(const Spans& spans) : isUsed(spans.lanes.Size()) {
    const ChromeEvent* before = nullptr;
    for (Row row = 0; row < Count(spans.rows); ++row) {
      const ChromeEvent& own = *spans.rows[row];
      isUsed[own.lane] = 1;
      hasCategory |= own.category != 0;
      hasDetail |= own.detail != 0;
      if (before && before->lane == own.lane && own.phase == Phase::Complete &&
          before->phase == Phase::Complete) {
        const Period &a = before->period, &b = own.period;
        parentsLast += int{b.start < a.start && b.end >= a.end};
        parentsLast -= int{a.start < b.start && a.end >= b.end};
        if (a.start == b.start && a.end == b.end) ties.push_back(row);
      }
      before = &own;
    }
  }

  std::vector<char> isUsed;
  bool hasCategory = false;
  bool hasDetail = false;
  std::int64_t parentsLast = 0;  ///< above 0 if spans were written as they ended, as clang's are
  Rows ties;                     ///< rows with the very times of the row before
};

/// Of spans with the same times, only the order tells which holds the other.
void PutParentsFirst(const Rows& ties, std::vector<ChromeEvent*>& rows) {
  for (std::size_t first = 0, last = 0; first < ties.size(); first = ++last) {
    while (last + 1 < ties.size() && ties[last + 1] == ties[last] + 1) ++last;
    std::reverse(rows.begin() + ties[first] - 1, rows.begin() + ties[last] + 1);
  }
}

Names NoteOfLeftOut(const OtherEvents& others, std::int64_t async) {
  Names parts;
  const auto add = [&](std::int64_t count, std::string_view one, std::string_view several = {}) {
    if (count > 0) parts.push_back(Counted(count, one, several));
  };
  add(others.totals, "total of other spans", "totals of other spans");
  add(async, "async span");
  add(others.counters, "counter event");
  add(others.flows, "flow event");
  add(others.rest, "other event");
  return parts.empty() ? Names() : Names{Concat("Left out: ", Join(parts, ", "), ".")};
}

}  // namespace

Table ReadChromeTrace(const TableText& text, const ReadOptions& options, Warnings& warnings) {
  Progress progress;
  progress.Next(0.7);
  // A block has its own list of names, so it is larger than one of a table.
  ChromeFile file(text, 8 * options.blockBytes, warnings);
  progress.Next(1);
  const Parts parts = ChooseParts(file, options.sheet);
  Spans spans(file, parts);
  const Names notes = NoteOfLeftOut(file.others, spans.asyncLeftOut);
  if (const Tally& untimed = file.others.untimed; untimed.count > 0) {
    warnings.push_back(Concat(Counted(untimed.count, "event has no number as \"ts\", and is",
                                      "events have no number as \"ts\", and are"),
                              " left out. The first is at ", file.Place(untimed.first), "."));
  }
  spans.unpaired.Report(warnings, [&](std::int64_t offset) { return file.Place(offset); });
  if (spans.rows.empty()) {
    throw InputError("this trace has no span or instant with a time.", notes.empty() ? "" : " ",
                     Join(notes, ""));
  }
  const Survey survey(spans);
  if (survey.parentsLast > 0) PutParentsFirst(survey.ties, spans.rows);

  const auto& rows = spans.rows;
  Table table;
  const auto addTexts = [&](const char* name, Row ChromeEvent::*member, const Texts& texts) {
    table.Append(
        NewTextColumn(name, Count(rows), [&](Row row) { return texts[rows[row]->*member]; }));
  };
  addTexts("Name", &ChromeEvent::name, file.texts);
  AddSeconds(table, spans.whole.start, [&](Row row) { return rows[row]->period; });
  const Names lanes = spans.lanes.NamesOf(survey.isUsed);
  addTexts("Lane", &ChromeEvent::lane, {lanes.begin(), lanes.end()});
  if (survey.hasCategory) addTexts("Cat", &ChromeEvent::category, file.texts);
  if (survey.hasDetail) addTexts("Detail", &ChromeEvent::detail, file.texts);
  Describe(table, true, notes);
  if (spans.asyncLeftOut > 0 || !options.sheet.empty()) {
    const char* const part = !parts.async ? "threads" : parts.threads ? "all" : "async";
    Record({{"Sheet", Quoted(part), options.sheet.empty()}}, table.facts);
  }
  return table;
}

}  // namespace espalier::trace
