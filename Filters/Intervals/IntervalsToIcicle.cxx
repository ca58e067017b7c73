#include "IntervalsToIcicle.h"

#include <algorithm>
#include <cmath>

#include "HugePages.h"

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
  for (const Row row : line.intervals)
    AddTo(groups[line.groups.ofRow[row]], 1, line.duration[row], line.start[row], line.end[row]);
  const bool namedSpans =
      std::any_of(line.ownRows.begin(), line.ownRows.end(), [](Row row) { return row != NoRow; });
  Rows sizes(groups.size());
  std::transform(groups.begin(), groups.end(), sizes.begin(),
                 [](const Group& group) { return group.count + 1; });
  const std::vector<bool> hasGroups = line.groups.HaveGroups();
  for (Row at = Count(groups) - 1; at >= 0; --at) {
    Group& group = groups[at];
    if (const Row own = line.ownRows[at]; own != NoRow) {
      group.start = line.start[own];
      group.end = line.end[own];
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

}  // namespace

StackedIntervals IntervalsToIcicle(const Timeline& line) {
  StackedIntervals stacked;
  std::vector<Group>& groups = stacked.groups;
  const Rows sizes = SumGroups(line, groups);
  stacked.parent = Filled(sizes[0], NoRow);
  stacked.row = Filled(sizes[0], line.ownRows[0]);
  stacked.offset = Filled(sizes[0], 0.0);

  // Where the next child of each group goes, in the table and in the stack.
  Rows nextNode(groups.size(), 1);
  std::vector<double> nextOffset(groups.size(), 0);
  const auto place = [&](Row parent, Row row, Row size, double duration) {
    const Row node = nextNode[parent];
    stacked.parent[node] = groups[parent].node;
    stacked.row[node] = row;
    stacked.offset[node] = nextOffset[parent];
    nextNode[parent] += size;
    nextOffset[parent] += duration;
    return node;
  };
  groups[0].node = 0;
  Rows unplaced;
  for (const Row row : line.intervals) {
    const Row own = line.groups.ofRow[row];
    for (Row at = own; groups[at].node == NoRow; at = line.groups.parent[at])
      unplaced.push_back(at);
    for (; !unplaced.empty(); unplaced.pop_back()) {
      const Row at = unplaced.back();
      groups[at].node =
          place(line.groups.parent[at], groups[at].isInterval ? row : line.ownRows[at], sizes[at],
                groups[at].duration);
      nextNode[at] = groups[at].node + 1;
    }
    if (!groups[own].isInterval) place(own, row, 1, line.duration[row]);
  }
  return stacked;
}

}  // namespace espalier
