#include "IntervalsToIcicle.h"

#include <algorithm>
#include <cmath>

#include "Parcels.h"
#include "Relay.h"

namespace espalier {
namespace {

using Group = StackedIntervals::Group;

void AddTo(Group& group, Row count, double duration, double start, double end) {
  group.count += count;
  group.duration += duration;
  group.start = std::min(group.start, start);
  group.end = std::max(group.end, end);
}

/// Fills `groups`, and returns the number of nodes at and under each.
Rows SumGroups(const Timeline& line, std::vector<Group>& groups) {
  groups.assign(line.groups.Size(), {NoRow, 0, 0, HUGE_VAL, -HUGE_VAL});
  const auto addOwn = [&] {
    for (Row place = 0; place < Count(line.intervals); place += line.NestAt(place).count) {
      const Row row = line.intervals[place];
      AddTo(groups[line.groups.ofRow[row]], line.NestAt(place).count, line.duration[row],
            line.start[row], line.end[row]);
    }
  };
  InTurn(line.ranks, addOwn, groups);
  const bool namedSpans = !line.totalRows.empty();
  Rows sizes(groups.size());
  std::transform(groups.begin(), groups.end(), sizes.begin(),
                 [](const Group& group) { return group.count + 1; });
  const std::vector<bool> hasGroups = line.groups.HaveGroups();
  for (Row at = Count(groups) - 1; at >= 0; --at) {
    Group& group = groups[at];
    if (const Interval* own = line.TotalRow(at)) {
      group.start = own->start;
      group.end = own->end;
    }
    if (at == 0) break;
    group.isInterval = namedSpans && !hasGroups[at] && group.count == 1;
    if (group.isInterval) sizes[at] = 1;
    const Row parent = line.groups.parent[at];
    AddTo(groups[parent], group.count, group.duration, group.start, group.end);
    sizes[parent] += sizes[at];
  }
  return sizes;
}

/// Gives each group its node and offset, and calls `put(node, parent, offset, place)` for each
/// place of this rank's intervals.
template <class Put>
void Stack(const Timeline& line, const Rows& sizes, std::vector<Group>& groups, const Put& put) {
  const Rows& parents = line.groups.parent;
  // Where the next child of each group goes, in the table and in the stack.
  Rows nextNode(groups.size(), 1);
  std::vector<double> nextOffset(groups.size(), 0);
  groups[0].node = 0;
  const auto stackOwn = [&] {
    Rows unplaced;
    // The node of each interval above this one, and the offset of its next child.
    std::vector<std::pair<Row, double>> path;
    for (Row place = 0; place < Count(line.intervals); ++place) {
      const Row row = line.intervals[place];
      const Row own = line.groups.ofRow[row];
      for (Row at = own; groups[at].node == NoRow; at = parents[at]) unplaced.push_back(at);
      for (; !unplaced.empty(); unplaced.pop_back()) {
        const Row at = unplaced.back();
        groups[at].node = nextNode[parents[at]];
        groups[at].offset = nextOffset[parents[at]];
        nextNode[parents[at]] += sizes[at];
        nextOffset[parents[at]] += groups[at].duration;
        nextNode[at] = groups[at].node + 1;
      }
      if (const Group& group = groups[own]; group.isInterval) {
        put(group.node, groups[parents[own]].node, group.offset, place);
        continue;
      }
      const NestPlace nest = line.NestAt(place);
      path.resize(nest.depth);
      double& offset = path.empty() ? nextOffset[own] : path.back().second;
      put(nextNode[own], path.empty() ? groups[own].node : path.back().first, offset, place);
      offset += line.duration[row];
      if (nest.count > 1) path.emplace_back(nextNode[own], 0);
      ++nextNode[own];
    }
  };
  InTurn(line.ranks, stackOwn, groups, nextNode, nextOffset);
}

/// An interval whose node is on another rank.
struct Placed {
  Interval interval;
  Row node;
  Row parent;
  double offset;
  NestPlace nest;
  Row subLane;
};

}  // namespace

StackedIntervals IntervalsToIcicle(Timeline& line) {
  StackedIntervals stacked;
  std::vector<Group>& groups = stacked.groups;
  const Rows sizes = SumGroups(line, groups);
  const Rows starts = EvenStarts(line.ranks, sizes[0]);
  const Row first = stacked.firstNode = starts[line.ranks.Rank()];
  const Row size = starts[line.ranks.Rank() + 1] - first;
  stacked.parent.assign(size, NoRow);
  stacked.row.assign(size, NoRow);
  stacked.offset.assign(size, 0.0);
  const auto keep = [&](Row node, Row parent, double offset, Row row) {
    if (node < first || node - first >= size) return false;
    stacked.parent[node - first] = parent;
    stacked.offset[node - first] = offset;
    stacked.row[node - first] = row;
    return true;
  };
  if (line.isNested) stacked.nests.resize(size);
  if (OnAnyRank(line.ranks, !line.subLanes.empty())) stacked.subLanes.assign(size, 0);
  const auto keepPlace = [&](Row node, const NestPlace& nest, Row subLane) {
    if (line.isNested) stacked.nests[node - first] = nest;
    if (subLane > 0) stacked.subLanes[node - first] = subLane;
  };

  Parcels<Placed> parcels(line.ranks);
  Stack(line, sizes, groups, [&](Row node, Row parent, double offset, Row place) {
    const Row row = line.intervals[place];
    if (keep(node, parent, offset, row))
      return keepPlace(node, line.NestAt(place), line.SubLaneAt(place));
    parcels.Add(RankOf(starts, node),
                {line.At(row), node, parent, offset, line.NestAt(place), line.SubLaneAt(place)});
  });
  if (const Row arrived = parcels.Send(); arrived > 0) line.Reserve(arrived);
  parcels.Open([&](int, const Placed& placed) {
    keep(placed.node, placed.parent, placed.offset, line.Append(placed.interval));
    keepPlace(placed.node, placed.nest, placed.subLane);
  });
  for (Row at = 1; at < Count(groups); ++at) {
    if (!groups[at].isInterval)
      keep(groups[at].node, groups[line.groups.parent[at]].node, groups[at].offset, NoRow);
  }
  return stacked;
}

}  // namespace espalier
