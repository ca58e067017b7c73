#pragma once

#include <random>

#include "GatherRows.h"
#include "IntervalSteps.h"
#include "NewColumns.h"
#include "ThreadRanks.h"

namespace espalier {

struct Call {
  std::string thread;
  std::string name;
  double start;
  double end;
};

/// Calls inside calls on a few threads, in whole numbers and in no order. Names recur inside
/// themselves. Each of `strays` lies anywhere.
inline std::vector<Call> RandomCalls(unsigned seed, int strays = 0, int length = 150) {
  std::mt19937 random(seed);
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  std::vector<Call> calls;
  std::vector<Call> open;
  for (int thread = below(3); thread >= 0; --thread)
    open.push_back({Concat("t", thread), "", 0, 1.0 * length});
  while (!open.empty()) {
    const Call outer = open.back();
    open.pop_back();
    const auto room = static_cast<int>(outer.end - outer.start);
    for (double time = outer.start + below(3); room > 2 && time < outer.end; time += below(3)) {
      const double end = std::min(time + below(std::min(room - 1, 100)), outer.end);
      calls.push_back({outer.thread, Concat("f", below(5)), std::exchange(time, end), end});
      if (below(3) > 0) open.push_back(calls.back());
    }
  }
  for (; strays > 0; --strays) {
    const double start = below(length);
    calls.push_back({"t0", "stray", start, start + below(50)});
  }
  std::shuffle(calls.begin(), calls.end(), random);
  return calls;
}

inline Table TableOf(const std::vector<Call>& calls) {
  Table table;
  table.Set(NewTextColumn("thread", Count(calls), [&](Row at) { return calls[at].thread; }));
  table.Set(NewTextColumn("name", Count(calls), [&](Row at) { return calls[at].name; }));
  table.Set(NewNumberColumn("start", Count(calls), [&](Row at) { return calls[at].start; }));
  table.Set(NewNumberColumn("end", Count(calls), [&](Row at) { return calls[at].end; }));
  return table;
}

inline IcicleOptions Nested() {
  IcicleOptions options;
  options.timeline.nesting = Nesting::ByContainment;
  return options;
}

/// Calls `use(ranks, outputs)` on each of so many ranks, which have a share of the calls each.
template <class Use>
void NestOnRanks(int count, const std::vector<Call>& calls, const IcicleOptions& options,
                 const Use& use) {
  OnRanks(count, [&](const Communicator& ranks) {
    const auto at = [&](int rank) { return calls.begin() + Count(calls) * rank / count; };
    Context context(ranks, [](double) { return true; });
    use(ranks,
        IntervalsToIcicle(TableOf({at(ranks.Rank()), at(ranks.Rank() + 1)}), options, context));
  });
}

}  // namespace espalier
