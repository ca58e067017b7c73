#include "BusyTime.h"

#include "Relay.h"

namespace espalier {
namespace {

template <class Visit>
void ForEachOutermost(const TimeWindow& window, const Visit& visit) {
  const Hierarchy& tree = window.shown.tree;
  // The rows before this are inside one that counts, which may be on an earlier rank.
  Row covered = 0;
  if (window.first < window.end) {
    for (Row row = window.first; window.IsInner(row); row = tree.parent[row]) {
      if (window.IsKept(tree.parent[row])) covered = tree.end[tree.parent[row]];
    }
  }
  window.ForEach([&](Row row) {
    if (row < covered || !window.IsInterval(row) || !window.IsKept(row)) return;
    covered = tree.end[row];
    visit(std::max(window.From(row), window.from), std::min(window.To(row), window.to));
  });
}

BusyTime AtEachChange(const TimeWindow& window) {
  std::vector<std::pair<double, int>> changes;
  ForEachOutermost(window, [&](double from, double to) {
    changes.emplace_back(from, 1);
    changes.emplace_back(to, -1);
  });
  changes = AllGatherLists(window.shown.ranks, std::move(changes));
  changes.emplace_back(window.to, 0);
  std::sort(changes.begin(), changes.end());
  BusyTime busy{{window.from}, {0}};
  Row open = 0;
  for (const auto& [moment, change] : changes) {
    if (moment > busy.moments.back()) {
      busy.sums.push_back(busy.sums.back() + open * (moment - busy.moments.back()));
      busy.moments.push_back(moment);
    }
    open += change;
  }
  return busy;
}

BusyTime AtEvenSteps(const TimeWindow& window) {
  constexpr Row Steps = 1 << 14;
  const double step = (window.to - window.from) / Steps;
  // By step: how many more are busy at its end than at its start, and what that misses in it.
  Rows changes(Steps, 0);
  std::vector<double> parts(Steps, 0);
  const auto add = [&](double moment, int change) {
    const double place = (moment - window.from) / step;
    const Row at = std::min(static_cast<Row>(place), Steps - 1);
    changes[at] += change;
    parts[at] += change * (at + 1 - place);
  };
  const auto addOwn = [&] {
    ForEachOutermost(window, [&](double from, double to) {
      add(from, 1);
      add(to, -1);
    });
  };
  InTurn(window.shown.ranks, addOwn, changes, parts);
  BusyTime busy{{window.from}, {0}};
  Row open = 0;
  for (Row at = 0; at < Steps; open += changes[at++]) {
    busy.moments.push_back(window.from + (at + 1) * step);
    busy.sums.push_back(busy.sums.back() + (open + parts[at]) * step);
  }
  return busy;
}

}  // namespace

double BusyTime::Mean(double from, double to) const {
  const auto sumAt = [&](double time) {
    const auto next = std::upper_bound(moments.begin(), moments.end(), time) - moments.begin();
    if (next == 0 || next == Count(moments)) return next == 0 ? 0 : sums.back();
    const double share = (time - moments[next - 1]) / (moments[next] - moments[next - 1]);
    return sums[next - 1] + share * (sums[next] - sums[next - 1]);
  };
  return to > from ? std::max((sumAt(to) - sumAt(from)) / (to - from), 0.0) : 0;
}

BusyTime CountBusy(const TimeWindow& window, bool isExact) {
  return isExact ? AtEachChange(window) : AtEvenSteps(window);
}

}  // namespace espalier
