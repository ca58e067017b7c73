#include "NinjaBuilds.h"

#include <map>
#include <utility>

#include "Progress.h"
#include "TextIndex.h"

namespace espalier::trace {
namespace {

/// When the build began, if the step did write its outputs while it ran. Files get their times from
/// a coarse clock, and from one in whole seconds before ninja 1.9.
Period PossibleOrigins(const NinjaStep& step) {
  const Ticks slack = 50 * Millisecond;
  return {step.written - step.period.end - slack,
          step.written - step.period.start + slack + (step.written % Second == 0 ? Second : 0)};
}

bool Overlap(const Period& a, const Period& b) {
  return a.start <= b.end && b.start <= a.end;
}

/// Ninja adds a line as each step ends. When it compacts the log, it keeps the last line of each
/// output, in no order. Returns how many lines are such, or 0.
Row CountCompacted(const std::vector<NinjaStep>& lines) {
  TextIndex outputs;
  Row falls = 0;
  Row compacted = 0;
  for (Row at = 0; at < Count(lines) && outputs.Add(lines[at].outputs[0], at) == NoRow; ++at) {
    if (at == 0 || lines[at].period.end >= lines[at - 1].period.end) continue;
    // In a shuffle every other line falls, and only the first of a build does so otherwise.
    if (++falls >= 2 && 4 * falls > at) compacted = at + 1;
  }
  // Small builds in turn fall as often, but their files are ever newer.
  const auto isNewer = [](const NinjaStep& a, const NinjaStep& b) { return a.written < b.written; };
  return std::is_sorted(lines.begin(), lines.begin() + compacted, isNewer) ? 0 : compacted;
}

/// Gives each line of a compacted log its build: the fewest origins that explain them all.
Rows GroupByOrigin(const std::vector<NinjaStep>& lines, Row count, int version) {
  std::vector<Period> possible;
  for (Row at = 0; at < count; ++at) {
    if (lines[at].written > 0) possible.push_back(PossibleOrigins(lines[at]));
  }
  std::sort(possible.begin(), possible.end(),
            [](const Period& a, const Period& b) { return a.end < b.end; });
  std::vector<Ticks> origins;
  for (const Period& own : possible) {
    if (origins.empty() || own.start > origins.back()) origins.push_back(own.end);
  }
  Rows builds(count, std::max(Count(origins) - 1, 0));
  for (Row at = 0; at < count; ++at) {
    if (lines[at].written == 0) continue;
    // A long step may fit several. From version 6 its time is that of its start, not of its end.
    const Period own = PossibleOrigins(lines[at]);
    const auto found = version >= 6 ? std::upper_bound(origins.begin(), origins.end(), own.end) - 1
                                    : std::lower_bound(origins.begin(), origins.end(), own.start);
    builds[at] = static_cast<Row>(found - origins.begin());
  }
  return builds;
}

/// What the lines of a build say of its origin. An output that was left as it was has an old time,
/// so the latest origin counts, once two steps agree on it.
struct Origin {
  Period possible{NoTime, NoTime};
  bool isSure = false;

  bool Fits(const NinjaStep& step) const { return Overlap(PossibleOrigins(step), possible); }
  bool IsBefore(const NinjaStep& step) const {
    return step.written > 0 && PossibleOrigins(step).start > possible.end;
  }
  void Add(const NinjaStep& step) {
    if (IsBefore(step)) {
      *this = {PossibleOrigins(step)};
    } else if (step.written > 0 && Fits(step)) {
      isSure = true;
    }
  }
};

bool IsSameStep(const NinjaStep& a, const NinjaStep& b) {
  return a.period.start == b.period.start && a.period.end == b.period.end && a.hash == b.hash;
}

/// Adds the builds of the lines that follow those in `builds`.
void GroupInTurn(const std::vector<NinjaStep>& lines, Rows& builds) {
  const Row first = Count(builds);
  Row build = first == 0 ? -1 : *std::max_element(builds.begin(), builds.end());
  Origin origin;
  for (Row at = 0; at < first; ++at) {
    if (builds[at] == build) origin.Add(lines[at]);
  }
  std::unordered_map<std::string_view, Row> lastBuildOf;
  for (Row at = first; at < Count(lines); ++at) {
    CheckAbort(at);
    const NinjaStep& line = lines[at];
    Row& known = lastBuildOf.try_emplace(line.outputs[0], NoRow).first->second;
    // The last compacted lines may be in order by chance, and so look like the first of a build.
    const bool isNew = at == first ? first == 0 || line.written == 0 || !origin.Fits(line)
                                   : line.period.end < lines[at - 1].period.end || known == build ||
                                         (origin.isSure && origin.IsBefore(line));
    if (isNew) {
      ++build;
      origin = {};
    }
    if (isNew || !IsSameStep(line, lines[at - 1])) origin.Add(line);
    builds.push_back(known = build);
  }
}

/// A compacted log may go on in order for some lines. Those that are older than one before them
/// belong to it still.
Row WithOrderlyTail(const std::vector<NinjaStep>& lines, Row compacted) {
  Ticks newest = 0;
  for (Row at = 0; at < compacted; ++at) newest = std::max(newest, lines[at].written);
  while (compacted > 0 && compacted < Count(lines) && lines[compacted].written > 0 &&
         lines[compacted].written <= newest &&
         lines[compacted].period.end >= lines[compacted - 1].period.end)
    ++compacted;
  return compacted;
}

}  // namespace

NinjaBuilds SplitBuilds(const std::vector<NinjaStep>& lines, int version) {
  const Row compacted = WithOrderlyTail(lines, CountCompacted(lines));
  Rows buildOf = GroupByOrigin(lines, compacted, version);
  GroupInTurn(lines, buildOf);

  using Key = std::tuple<Row, Ticks, Ticks, std::string_view>;
  std::map<Key, NinjaStep> steps;
  for (Row at = 0; at < Count(lines); ++at) {
    CheckAbort(at);
    const NinjaStep& line = lines[at];
    const auto [entry, isNew] =
        steps.try_emplace({buildOf[at], line.period.start, line.period.end, line.hash}, line);
    if (!isNew) entry->second.outputs.push_back(line.outputs[0]);
  }
  NinjaBuilds split{{}, compacted > 0};
  Row build = NoRow;
  for (auto& [key, step] : steps) {
    if (std::exchange(build, std::get<0>(key)) != std::get<0>(key)) split.builds.emplace_back();
    split.builds.back().push_back(std::move(step));
  }
  return split;
}

}  // namespace espalier::trace
