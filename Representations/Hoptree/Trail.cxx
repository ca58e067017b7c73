#include "Trail.h"

#include <tsl/robin_map.h>

#include <algorithm>

namespace espalier {

Trail::Trail(const Rows& ends, const std::function<Row(Row)>& parentOf) {
  struct Entry {
    Rows children;
    bool isEnd = false;
  };
  tsl::robin_map<Row, Entry> entries{{NoRow, {}}};
  for (const Row end : ends) {
    bool known = entries.contains(end);
    entries[end].isEnd = true;
    for (Row node = end; !known;) {
      const Row parent = parentOf(node);
      known = entries.contains(parent);
      entries[parent].children.push_back(node);
      node = parent;
    }
  }

  std::vector<std::pair<Row, Row>> pending;
  const auto addChildren = [&](Row node, Row stretch) {
    Rows& children = entries[node].children;
    std::sort(children.rbegin(), children.rend());
    for (const Row child : children) pending.emplace_back(child, stretch);
  };
  addChildren(NoRow, NoRow);
  while (!pending.empty()) {
    Stretch stretch{{pending.back().first}, pending.back().second};
    pending.pop_back();
    while (stretch.parent != NoRow) {
      const Entry& entry = entries[stretch.nodes.back()];
      if (entry.isEnd || entry.children.size() != 1) break;
      stretch.nodes.push_back(entry.children.front());
    }
    addChildren(stretch.nodes.back(), Count(stretches_));
    stretches_.push_back(std::move(stretch));
  }
}

std::vector<Step> Trail::Steps(Row kept) const {
  std::vector<Step> steps;
  Rows lastSteps;
  for (const Stretch& stretch : stretches_) {
    Row parent = stretch.parent == NoRow ? NoRow : lastSteps[stretch.parent];
    const auto add = [&](Row node, Row skipped) {
      steps.push_back({node, parent, skipped});
      parent = Count(steps) - 1;
    };
    Row first = Count(stretch.nodes) - 1 - kept;
    if (first >= 2) {
      add(stretch.nodes.front(), first);
    } else {
      first = 0;
    }
    for (Row i = first; i < Count(stretch.nodes); ++i) add(stretch.nodes[i], 0);
    lastSteps.push_back(parent);
  }
  return steps;
}

}  // namespace espalier
