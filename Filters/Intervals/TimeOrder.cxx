#include "TimeOrder.h"

#include <tbb/parallel_sort.h>

#include <boost/sort/pdqsort/pdqsort.hpp>
#include <numeric>

#include "Collectives.h"
#include "ColumnStore.h"
#include "Parcels.h"
#include "Threads.h"

namespace espalier {
namespace {

/// The first interval of each rank after rank 0, from a sample.
std::vector<Interval> ChooseBorders(const Timeline& line, const TimeOrder& order) {
  constexpr int SamplesPerRank = 1000;
  const Row size = Count(line.intervals);
  const Row stride = AllReduceSum(line.ranks, size) / (SamplesPerRank * line.ranks.Size()) + 1;
  std::vector<Interval> samples;
  // The places differ from stride to stride, so that they fall in step with no rhythm of the data.
  for (Row from = 0; from < size; from += stride) {
    const double phase = std::fmod(0.618034 * Count(samples), 1.0);
    const Row at = from + static_cast<Row>(phase * std::min(stride, size - from));
    samples.push_back(line.At(line.intervals[at]));
  }
  samples = AllGatherLists(line.ranks, std::move(samples));
  std::sort(samples.begin(), samples.end(), std::cref(order));
  std::vector<Interval> borders;
  for (int rank = 1; rank < line.ranks.Size(); ++rank)
    borders.push_back(samples[samples.size() * rank / line.ranks.Size()]);
  return borders;
}

template <class RankOfInterval>
void Deal(Timeline& line, const RankOfInterval& rankOf) {
  Parcels<Interval> parcels(line.ranks);
  for (const Row row : line.intervals) {
    const Interval interval = line.At(row);
    parcels.Add(rankOf(interval), interval);
  }
  line.ClearRows();
  line.Reserve(parcels.Send());
  parcels.Open(
      [&](int, const Interval& interval) { line.intervals.push_back(line.Append(interval)); });
}

/// The rows are parted by their clocks, and each is sorted with its start beside it, since a sort
/// that looks the starts up waits for each read.
void SortOwn(Timeline& line, const TimeOrder& order) {
  struct Key {
    double start;
    Row row;
  };
  Rows& rows = line.intervals;
  const Rows& clocks = order.clockOf;
  Rows next(clocks.empty() ? 2 : *std::max_element(clocks.begin(), clocks.end()) + 2, 0);
  for (const Row row : rows) ++next[order.ClockOf(line, row) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  const Rows firsts = next;
  Buffer<Key> keys(rows.size());
  for (const Row row : rows) keys[next[order.ClockOf(line, row)]++] = {line.start[row], row};
  const auto isBefore = [&](const Key& a, const Key& b) {
    return a.start != b.start ? a.start < b.start : order(line, a.row, b.row);
  };
  const auto sortClock = [&](Row clock) {
    Key* const first = keys.data() + firsts[clock];
    Key* const last = keys.data() + firsts[clock + 1];
    if (2 * (last - first) > Count(rows)) {
      tbb::parallel_sort(first, last, isBefore);
    } else {
      boost::sort::pdqsort(first, last, isBefore);
    }
    std::transform(first, last, rows.begin() + firsts[clock],
                   [](const Key& key) { return key.row; });
  };
  ForEachRow(Count(firsts) - 1, sortClock, Count(firsts) / 64 + 1);
}

}  // namespace

void SortIntervals(Timeline& line, const TimeOrder& order) {
  if (line.ranks.Size() > 1) {
    const std::vector<Interval> borders = ChooseBorders(line, order);
    Deal(line, [&](const Interval& interval) {
      const auto next =
          std::upper_bound(borders.begin(), borders.end(), interval, std::cref(order));
      return static_cast<int>(next - borders.begin());
    });
  }
  SortOwn(line, order);
}

void GatherIntervals(Timeline& line) {
  if (line.ranks.Size() > 1) Deal(line, [](const Interval&) { return 0; });
}

}  // namespace espalier
