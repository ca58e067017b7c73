#include "Nesting.h"

#include <tsl/robin_map.h>

#include <cereal/types/map.hpp>
#include <set>

#include "Fault.h"
#include "FirstFit.h"
#include "Relay.h"
#include "Threads.h"

namespace espalier {
namespace {

/// What the rounding of a start plus a duration can make of a time.
double Slack(double time) {
  return 2e-15 * std::abs(time);
}

/// Intervals nest only within one group and lane.
std::uint64_t ScopeOf(const Timeline& line, Row row) {
  return PairedBits(line.groups.ofRow[row], line.Lane(row));
}

/// A value for each scope. Neighbours in time mostly share theirs.
template <class Value>
class ByScope {
 public:
  Value& operator[](std::uint64_t scope) {
    if (!last_ || scope != lastScope_) last_ = &values_[lastScope_ = scope];
    return *last_;
  }

  template <class Archive>
  void save(Archive& archive) const {
    archive(std::map<std::uint64_t, Value>(values_.begin(), values_.end()));
  }
  template <class Archive>
  void load(Archive& archive) {
    std::map<std::uint64_t, Value> all;
    archive(all);
    values_ = {all.begin(), all.end()};
    last_ = nullptr;
  }

 private:
  tsl::robin_map<std::uint64_t, Value, ScrambledHash> values_;
  Value* last_ = nullptr;
  std::uint64_t lastScope_ = 0;
};

/// How each interval lies against the one that started before it.
struct Neighbours {
  Row inside = 0;
  Row startTogether = 0;
  Row endTogether = 0;
  Row crossing = 0;

  void Add(std::pair<double, double> first, std::pair<double, double> next) {
    const double slack = Slack(next.second);
    if (next.first >= first.second - slack) return;
    const bool endsAlike = std::abs(next.second - first.second) <= slack;
    if (next.first == first.first) {
      startTogether += endsAlike ? 0 : 1;
    } else {
      ++(endsAlike ? endTogether : next.second < first.second ? inside : crossing);
    }
  }

  /// Runs that all start at 0, or that were all stopped at one moment, are no nest.
  Row Nested() const { return inside + 2 * std::min(startTogether, endTogether); }

  template <class Archive>
  void serialize(Archive& archive) {
    archive(inside, startTogether, endTogether, crossing);
  }
};

/// Of those that start together, the longest must come first.
void PutOuterFirst(const Timeline& line, Rows& rows) {
  for (auto first = rows.begin(); first != rows.end();) {
    const auto last = std::find_if(first + 1, rows.end(),
                                   [&](Row row) { return line.start[row] != line.start[*first]; });
    if (last - first > 1)
      std::stable_sort(first, last, [&](Row a, Row b) { return line.end[a] > line.end[b]; });
    first = last;
  }
}

/// For each of some rows in time order, the place of its parent among them, or NoRow.
Rows FindParents(const Timeline& line, const Rows& rows) {
  // The intervals that are open and have no open child, by their ends and then the latest first.
  using Top = std::pair<double, Row>;
  const auto topOf = [&](Row place) { return Top{line.end[rows[place]], -place}; };
  const auto replace = [&](std::set<Top>& tops, std::set<Top>::iterator old, Row place) {
    auto node = tops.extract(old);
    node.value() = topOf(place);
    tops.insert(std::move(node));
  };
  ByScope<std::set<Top>> scopes;
  Rows parents(rows.size(), NoRow);
  for (Row place = 0; place < Count(parents); ++place) {
    const Row row = rows[place];
    const double start = line.start[row];
    const double end = line.end[row];
    std::set<Top>& tops = scopes[ScopeOf(line, row)];
    while (!tops.empty() && tops.begin()->first <= start + Slack(start)) {
      if (const Row above = parents[-tops.begin()->second]; above == NoRow) {
        tops.erase(tops.begin());
      } else {
        replace(tops, tops.begin(), above);
      }
    }
    const auto holder = tops.lower_bound({end - Slack(end), -MaxRows});
    if (holder != tops.end()) parents[place] = -holder->second;
    if (end == start) continue;
    if (holder == tops.end()) {
      tops.insert(topOf(place));
    } else {
      replace(tops, holder, place);
    }
  }
  return parents;
}

/// Nests the intervals from one place up to another, which no nest crosses.
void NestPart(Timeline& line, Row first, Row end) {
  Rows rows(line.intervals.begin() + first, line.intervals.begin() + end);
  PutOuterFirst(line, rows);
  const Rows parents = FindParents(line, rows);
  Rows counts(rows.size(), 1);
  for (Row old = Count(rows) - 1; old >= 0; --old) {
    if (parents[old] != NoRow) counts[parents[old]] += counts[old];
  }
  // Each interval's new place, and where its next child goes.
  Rows placeOf(rows.size());
  Rows nextChild(rows.size());
  Row nextOutermost = first;
  for (Row old = 0; old < Count(rows); ++old) {
    const Row parent = parents[old];
    Row& next = parent == NoRow ? nextOutermost : nextChild[parent];
    const Row place = placeOf[old] = std::exchange(next, next + counts[old]);
    nextChild[old] = place + 1;
    const double duration = line.duration[line.intervals[place] = rows[old]];
    line.nests[place] = {0, counts[old], duration};
    if (parent == NoRow) continue;
    NestPlace& above = line.nests[placeOf[parent]];
    line.nests[place].depth = above.depth + 1;
    above.self -= duration;
    // Children that fill their parent leave it nothing, however their durations were rounded.
    if (above.self <= Slack(line.end[rows[parent]])) above.self = 0;
  }
}

}  // namespace

bool SurelyFollowOneAnother(const Timeline& line, const TimeOrder& order) {
  // A lane may run through several clocks.
  if (line.ranks.Size() > 1 || (line.hasLanes && line.hasOwnClocks)) return false;
  const Rows& rows = line.intervals;
  const auto overlapsNext = [&](Row place) {
    const Row own = rows[place];
    const Row next = rows[place + 1];
    return line.end[own] > line.start[next] &&
           order.ClockOf(line, own) == order.ClockOf(line, next);
  };
  return rows.empty() || FirstRow(Count(rows) - 1, overlapsNext) == NoRow;
}

bool SeemsNested(const Timeline& line, Warnings& warnings) {
  constexpr Row Plenty = 20;
  constexpr Row NestedForEachCrossing = 50;
  Neighbours found;
  ByScope<std::optional<std::pair<double, double>>> last;
  const auto look = [&] {
    for (const Row row : line.intervals) {
      if (line.duration[row] == 0) continue;
      auto& before = last[ScopeOf(line, row)];
      const std::pair own{line.start[row], line.end[row]};
      if (before) found.Add(*before, own);
      before = own;
    }
  };
  InTurn(line.ranks, look, found, last);
  if (found.Nested() == 0 || found.crossing > found.Nested() / NestedForEachCrossing) return false;
  if (found.Nested() < Plenty || found.crossing > 0) {
    warnings.emplace_back(
        "some intervals lie inside others, and are taken as their parts, so that no time is "
        "counted twice. Set Nesting to By Containment to confirm that, or to None if they run side "
        "by side.");
  }
  return true;
}

void Nest(Timeline& line, const TimeOrder& order) {
  constexpr Row LeastPart = 1 << 16;
  GatherIntervals(line);
  line.isNested = true;
  const Rows& rows = line.intervals;
  line.nests.resize(rows.size());
  Rows borders{0};
  while (borders.back() < Count(rows)) {
    const auto last =
        rows.begin() + borders.back() + std::min(LeastPart, Count(rows) - borders.back()) - 1;
    const auto isOnItsClock = [&](Row row) {
      return order.ClockOf(line, row) == order.ClockOf(line, *last);
    };
    borders.push_back(
        static_cast<Row>(std::partition_point(last, rows.end(), isOnItsClock) - rows.begin()));
  }
  ForEachTask(Count(borders) - 1,
              [&](Row part) { NestPart(line, borders[part], borders[part + 1]); });
}

void ReportCrossings(const Timeline& line, Warnings& warnings) {
  Fault crossing;
  for (Row place = 0; place < Count(line.subLanes); ++place) {
    if (line.subLanes[place] > 0 && line.nests[place].depth == 0)
      crossing.Add(line.InputRow(line.intervals[place]));
  }
  crossing.Report(line.ranks, warnings, "interval overlaps another of its lane without nesting",
                  "intervals overlap others of their lanes without nesting",
                  "Such intervals ran side by side, so each gets a sub-lane and counts in full.");
}

void PackSubLanes(Timeline& line, const TimeOrder& order) {
  std::vector<FirstFit> lanes;
  const auto pack = [&] {
    Row subLane = 0;
    for (Row place = 0; place < Count(line.intervals); ++place) {
      const Row row = line.intervals[place];
      if (line.NestAt(place).depth == 0) {
        const Row lane = line.hasLanes ? line.Lane(row) + 1 : order.ClockOf(line, row);
        if (lane >= Count(lanes)) lanes.resize(lane + 1);
        const double start = line.start[row];
        subLane = line.duration[row] == 0
                      ? 0
                      : lanes[lane].Place(start + Slack(start) + Slack(line.origin), line.end[row]);
      }
      if (subLane == 0) continue;
      line.subLanes.resize(line.intervals.size(), 0);
      line.subLanes[place] = subLane;
    }
  };
  InTurn(line.ranks, pack, lanes);
}

}  // namespace espalier
