#include "Spots.h"

#include <algorithm>
#include <numeric>

#include "Collectives.h"
#include "Piles.h"

namespace espalier {
namespace {

constexpr std::size_t MostInReserve = 20'000;

constexpr std::uint64_t NoPile = UINT64_MAX;

/// A place's rank among the large piles, and then its hash.
using Turn = std::pair<std::uint64_t, std::uint64_t>;
using Sample = std::map<Turn, Spot>;

void Cut(Sample& sample, std::size_t size) {
  while (sample.size() > size) sample.erase(std::prev(sample.end()));
}

/// Equal shares of `limit`. What a small panel leaves goes to the others.
std::vector<std::size_t> Share(const std::vector<Sample>& samples, std::size_t limit) {
  std::vector<std::size_t> bySize(samples.size());
  std::iota(bySize.begin(), bySize.end(), 0);
  std::stable_sort(bySize.begin(), bySize.end(), [&](std::size_t a, std::size_t b) {
    return samples[a].size() < samples[b].size();
  });
  std::vector<std::size_t> shares(samples.size());
  for (std::size_t at = 0; at < bySize.size(); ++at)
    limit -= shares[bySize[at]] =
        std::min(samples[bySize[at]].size(), limit / (bySize.size() - at));
  return shares;
}

void MergeSamples(std::vector<Sample>& all, const std::vector<Sample>& more) {
  for (std::size_t panel = 0; panel < all.size(); ++panel) {
    for (const auto& [turn, spot] : more[panel]) {
      const auto [entry, isNew] = all[panel].try_emplace(turn, spot);
      if (isNew) continue;
      entry->second.count += spot.count;
      auto& members = entry->second.members;
      members.insert(members.end(), spot.members.begin(), spot.members.end());
      members.resize(std::min(members.size(), MostMembers));
    }
  }
}

}  // namespace

void SampleSpots(const ProjectedTable& rows, const Membership& membership, int limit,
                 const MemberMaker& maker, Population& population) {
  const auto drawn = static_cast<std::size_t>(std::max(limit, 0));
  std::vector<Sample> samples(population.panels.size());
  const std::size_t most = std::max(drawn, std::min(10 * drawn, MostInReserve) / samples.size());
  std::vector<Turn> last(samples.size(), {NoPile, UINT64_MAX});
  // The piles then take at most half of the glyphs, unless those are very few.
  const std::int64_t parts = std::clamp(limit / Count(samples) / 2, 20, 1000);
  const std::vector<Piles> piles = drawn > 0 ? LargePiles(rows, membership, population, parts)
                                             : std::vector<Piles>(samples.size());
  // Those of each panel; then all within the limits, those outside, and those with no place.
  std::vector<std::int64_t> counts(samples.size() + 3);
  const bool isWhole = population.limits.IsWhole();
  for (Row row = 0; row < rows.size; ++row) {
    const double x = rows.x[row];
    const double y = rows.y[row];
    const int kind = !IsPlaced(x, y) ? 2 : isWhole || population.limits.Holds({x, y}) ? 0 : 1;
    ++counts[samples.size() + kind];
    const Row panel = membership.PanelOf(row);
    if (kind > 0 || panel == NoRow) continue;
    ++counts[panel];
    const std::uint64_t hash = PlaceHash(x, y);
    const auto pile = piles[panel].find(hash);
    const Turn turn{pile == piles[panel].end() ? NoPile : pile->second, hash};
    if (turn > last[panel] || most == 0) continue;
    Sample& sample = samples[panel];
    Spot& spot = sample.try_emplace(turn, Spot{x, y}).first->second;
    ++spot.count;
    if (spot.members.size() < MostMembers) spot.members.push_back({row});
    Cut(sample, most);
    if (sample.size() == most) last[panel] = sample.rbegin()->first;
  }

  const std::int64_t start = rows.ranks.FirstRow(rows.size);
  for (Sample& sample : samples) {
    for (auto& [turn, spot] : sample) {
      for (Member& member : spot.members) member.row += start;
    }
  }
  // Only the rows that are kept are described, each by the rank that has it.
  samples = AllReduce(rows.ranks, std::move(samples), MergeSamples);
  for (Sample& sample : samples) Cut(sample, most);
  const std::vector<std::size_t> shares = Share(samples, drawn);
  std::vector<Member> described;
  std::map<std::int64_t, Member*> waiting;
  for (std::size_t panel = 0; panel < samples.size(); ++panel) {
    SetPanel& own = population.panels[panel];
    for (auto& entry : samples[panel])
      (own.spots.size() < shares[panel] ? own.spots : own.reserve)
          .push_back(std::move(entry.second));
    own.keepsPiles = !piles[panel].empty();
    // The piles are drawn among the others, and not behind them all.
    std::sort(own.spots.begin(), own.spots.end(), [](const Spot& a, const Spot& b) {
      return PlaceHash(a.x, a.y) < PlaceHash(b.x, b.y);
    });
    for (std::vector<Spot>* spots : {&own.spots, &own.reserve}) {
      for (Spot& spot : *spots) {
        for (Member& member : spot.members) {
          const std::int64_t row = member.row;
          if (row < start || row >= start + rows.size) {
            waiting[row] = &member;
            continue;
          }
          member = maker.Of(static_cast<Row>(row - start), spots == &own.reserve);
          member.row = row;
          if (rows.ranks.Rank() > 0) described.push_back(member);
        }
      }
    }
  }
  for (Member& member : AllGatherLists(rows.ranks, std::move(described))) {
    if (const auto found = waiting.find(member.row); found != waiting.end())
      *found->second = std::move(member);
  }
  counts = AllReduce(rows.ranks, counts, [](auto& all, const auto& more) {
    std::transform(all.begin(), all.end(), more.begin(), all.begin(), std::plus<>());
  });
  for (std::size_t panel = 0; panel < samples.size(); ++panel)
    population.panels[panel].placed = counts[panel];
  population.placed = counts[samples.size()];
  population.outside = counts[samples.size() + 1];
  population.unplaced = counts.back();
}

}  // namespace espalier
