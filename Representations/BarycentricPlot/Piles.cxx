#include "Piles.h"

#include <algorithm>
#include <numeric>

#include "Collectives.h"
#include "Scramble.h"

namespace espalier {

std::uint64_t PlaceHash(double x, double y) {
  const auto step = [](double value) { return static_cast<std::uint64_t>((value + 0.01) * 1e9); };
  return Scrambled(step(x + 4e-10) << 32U | step(y + 4e-10));
}

// Counting every place would take memory for each row. So the rows are first counted in buckets,
// and only the places of the buckets that could hold a pile are then told apart.
std::vector<Piles> LargePiles(const ProjectedTable& rows, const Membership& membership,
                              const Population& population, std::int64_t parts) {
  const Row panels = Count(population.panels);
  std::int64_t buckets = 1;
  while (buckets < 32 * parts) buckets *= 2;
  const bool isWhole = population.limits.IsWhole();
  const auto forEachPlace = [&](const auto& use) {
    for (Row row = 0; row < rows.size; ++row) {
      const Position place{rows.x[row], rows.y[row]};
      const Row panel = membership.PanelOf(row);
      if (panel == NoRow || !IsPlaced(place.x, place.y)) continue;
      if (!isWhole && !population.limits.Holds(place)) continue;
      const std::uint64_t hash = PlaceHash(place.x, place.y);
      use(panel, hash, panel * buckets + static_cast<std::int64_t>(hash & (buckets - 1U)));
    }
  };
  std::vector<std::int64_t> inBucket(panels * buckets);
  forEachPlace([&](Row, std::uint64_t, std::int64_t bucket) { ++inBucket[bucket]; });
  inBucket = AllReduce(rows.ranks, std::move(inBucket), [](auto& all, const auto& more) {
    std::transform(all.begin(), all.end(), more.begin(), all.begin(), std::plus<>());
  });
  std::vector<std::int64_t> least(panels);
  bool mayHavePiles = false;
  for (Row panel = 0; panel < panels; ++panel) {
    const auto first = inBucket.begin() + panel * buckets;
    const std::int64_t all = std::accumulate(first, first + buckets, std::int64_t{0});
    least[panel] = std::max<std::int64_t>((all + parts - 1) / parts, 2);
    mayHavePiles = mayHavePiles || *std::max_element(first, first + buckets) >= least[panel];
  }
  std::vector<Piles> piles(panels);
  if (!mayHavePiles) return piles;

  std::vector<std::map<std::uint64_t, std::int64_t>> atPlace(panels);
  forEachPlace([&](Row panel, std::uint64_t hash, std::int64_t bucket) {
    if (inBucket[bucket] >= least[panel]) ++atPlace[panel][hash];
  });
  atPlace = AllReduce(rows.ranks, std::move(atPlace), [&](auto& all, const auto& more) {
    for (Row panel = 0; panel < panels; ++panel) {
      for (const auto& [hash, count] : more[panel]) all[panel][hash] += count;
    }
  });
  for (Row panel = 0; panel < panels; ++panel) {
    std::vector<std::pair<std::int64_t, std::uint64_t>> large;
    for (const auto& [hash, count] : atPlace[panel]) {
      if (count >= least[panel]) large.emplace_back(count, hash);
    }
    std::sort(large.rbegin(), large.rend());
    for (std::size_t at = 0; at < large.size(); ++at) piles[panel][large[at].second] = at;
  }
  return piles;
}

}  // namespace espalier
