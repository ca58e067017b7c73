#include "ChromePairs.h"

#include <queue>

namespace espalier::trace {
namespace {

bool Begins(const ChromeEvent& event) {
  return event.phase == Phase::Begin || event.phase == Phase::AsyncBegin;
}

/// At one time, what ends comes before what begins, unless the file shows that it began just then.
void SortByTime(std::vector<PlacedEvent>& events) {
  const auto isEarlier = [](const PlacedEvent& a, const PlacedEvent& b) {
    return a.event->period.start < b.event->period.start;
  };
  if (std::is_sorted(events.begin(), events.end(), isEarlier)) return;
  std::vector<std::tuple<Ticks, bool, Row>> keys;
  Row open = 0;
  for (const PlacedEvent& own : events) {
    const Ticks time = own.event->period.start;
    if (!keys.empty() && std::get<Ticks>(keys.back()) != time) open = 0;
    keys.emplace_back(time, Begins(*own.event) || open > 0, Count(keys));
    open = std::max(open + (Begins(*own.event) ? 1 : -1), 0);
  }
  std::sort(keys.begin(), keys.end());
  const std::vector<PlacedEvent> given = events;
  for (Row at = 0; at < Count(keys); ++at) events[at] = given[std::get<2>(keys[at])];
}

}  // namespace

void PairEvents(std::vector<PlacedEvent>& events, const Texts& texts, Ticks lastTime,
                Unpaired& unpaired) {
  constexpr Row DeepestSearch = 64;
  SortByTime(events);
  std::vector<PlacedEvent> open;
  for (const PlacedEvent& own : events) {
    const ChromeEvent& end = *own.event;
    if (Begins(end)) {
      open.push_back(own);
      continue;
    }
    if (open.empty()) {
      unpaired.ends.Add(own.offset);
      continue;
    }
    // An end needs no name, and closes the innermost. With one, it closes the nearest of that name.
    const auto last = open.rbegin() + (end.name == 0 ? 0 : std::min(Count(open), DeepestSearch));
    auto found = std::find_if(open.rbegin(), last, [&](const PlacedEvent& other) {
      return other.event->name == end.name || texts[other.event->name] == texts[end.name];
    });
    if (found == last) found = open.rbegin();
    found->event->period.end = end.period.start;
    if (end.detail != 0) found->event->detail = end.detail;
    open.erase(found.base() - 1);
  }
  for (const PlacedEvent& own : open) {
    own.event->period.end = lastTime;
    unpaired.beginnings.Add(own.offset);
  }
}

Row PackAsyncLanes(const std::vector<std::vector<PlacedEvent>>& groups, Row firstLane) {
  // The spans of one id that overlap form a tree, which stays in one lane.
  struct Tree {
    Period period;
    std::vector<ChromeEvent*> spans;
  };
  std::vector<Tree> trees;
  for (const auto& group : groups) {
    const std::size_t first = trees.size();
    for (const PlacedEvent& own : group) {
      if (!Begins(*own.event)) continue;
      const Period& period = own.event->period;
      if (trees.size() == first || period.start >= trees.back().period.end)
        trees.push_back({period, {}});
      trees.back().period.end = std::max(trees.back().period.end, period.end);
      trees.back().spans.push_back(own.event);
    }
  }
  std::stable_sort(trees.begin(), trees.end(),
                   [](const Tree& a, const Tree& b) { return a.period.start < b.period.start; });
  using Busy = std::pair<Ticks, Row>;
  std::priority_queue<Busy, std::vector<Busy>, std::greater<>> busy;
  std::priority_queue<Row, Rows, std::greater<>> idle;
  Row count = 0;
  for (const Tree& tree : trees) {
    for (; !busy.empty() && busy.top().first <= tree.period.start; busy.pop())
      idle.push(busy.top().second);
    if (idle.empty()) idle.push(count++);
    for (ChromeEvent* span : tree.spans) span->lane = firstLane + idle.top();
    busy.emplace(tree.period.end, idle.top());
    idle.pop();
  }
  return count;
}

}  // namespace espalier::trace
