#include "RunShares.h"

#include <algorithm>
#include <cmath>

namespace espalier {
namespace {

/// These two keep the cost of a frame in step with the size of the view.
constexpr Row MostPlaces = 256;
constexpr Row MostParts = 12;

std::vector<RunShare> Quantiles(const std::vector<RunShare>& shares) {
  std::vector<RunShare> parts;
  auto share = shares.begin();
  for (Row part = 0; part < MostParts; ++part) {
    while (share->upTo < (part + 0.5) / MostParts) ++share;
    parts.push_back({share->shade, share->isKept, (part + 1.0) / MostParts});
  }
  return parts;
}

}  // namespace

std::vector<RunShare> SharesOfRun(const IntervalPlot& plot, const IntervalStacks::Stack& column,
                                  Row from, Row to) {
  const IntervalStacks& stacks = plot.stacks;
  const Row count = std::min(to - from, MostPlaces);
  std::vector<std::pair<std::pair<double, bool>, double>> lengths(count);
  double all = 0;
  // The places that are looked at fall in step with no rhythm of the data.
  double phase = 0.618034 * from;
  for (Row at = 0; at < count; ++at) {
    phase += 0.618034;
    const double step = (at + phase - std::floor(phase)) * (to - from) / count;
    const Row place =
        from + (count == to - from ? at : std::min(static_cast<Row>(step), to - from - 1));
    const Row row = stacks.rows[place];
    lengths[at] = {{plot.Shade(row, column), stacks.IsKept(row)}, stacks.Length(place, place + 1)};
    all += lengths[at].second;
  }
  std::sort(lengths.begin(), lengths.end(),
            [](const auto& a, const auto& b) { return a.first < b.first; });

  std::vector<RunShare> shares;
  double upTo = 0;
  for (const auto& [look, length] : lengths) {
    upTo += all > 0 ? length / all : 1.0 / count;
    if (shares.empty() || look != std::pair(shares.back().shade, shares.back().isKept))
      shares.push_back({look.first, look.second});
    shares.back().upTo = upTo;
  }
  shares.back().upTo = 1;
  return Count(shares) > MostParts ? Quantiles(shares) : shares;
}

}  // namespace espalier
