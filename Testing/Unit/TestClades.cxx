#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "MatchClades.h"
#include "MatchNodes.h"
#include "RandomTrees.h"
#include "RangeRanks.h"

namespace espalier {
namespace {

using TipSet = std::set<Row>;

/// Two trees with polytomies, unary nodes, and tips that only one has.
struct Pair {
  Hierarchy first;
  Hierarchy second;
  Rows tipMatches;

  CladeMatching Match(Rerooting rerooting, double minimumOverlap) const {
    const Texts before(first.Size());
    const Texts after(second.Size());
    return MatchClades({first, before}, {second, after}, tipMatches, {rerooting, minimumOverlap});
  }
};

Rows TipsOf(const Hierarchy& tree) {
  Rows tips;
  for (Row node = 0; node < tree.Size(); ++node) {
    if (tree.IsLeaf(node)) tips.push_back(node);
  }
  return tips;
}

Pair RandomClades(unsigned seed, Row size) {
  std::mt19937 random(seed);
  Pair pair{RandomHierarchy(random, size)};
  pair.second = random() % 2 == 0 ? pair.first : RandomHierarchy(random, size);
  Rows before = TipsOf(pair.first);
  const Rows after = TipsOf(pair.second);
  std::rotate(before.begin(), before.begin() + random() % 2 * (random() % before.size()),
              before.end());
  for (auto swaps = random() % 3; swaps > 0; --swaps)
    std::swap(before[random() % before.size()], before[random() % before.size()]);
  pair.tipMatches.assign(pair.second.Size(), NoRow);
  for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i) {
    if (i == 0 || random() % 8 != 0) pair.tipMatches[after[i]] = before[i];
  }
  return pair;
}

/// The shared tips under each node, named by their nodes in the first tree.
std::vector<TipSet> Clades(const Hierarchy& tree, const Rows& names) {
  std::vector<TipSet> clades(tree.Size());
  for (const Row tip : TipsOf(tree)) {
    for (Row node = tip; node != NoRow && names[tip] != NoRow; node = tree.parent[node])
      clades[node].insert(names[tip]);
  }
  return clades;
}

std::vector<TipSet> FirstClades(const Pair& pair) {
  Rows names(pair.first.Size(), NoRow);
  for (const Row tip : pair.tipMatches) {
    if (tip != NoRow) names[tip] = tip;
  }
  return Clades(pair.first, names);
}

/// Unrooted, a split is named by the side without the least tip.
std::set<TipSet> Splits(const std::vector<TipSet>& clades, bool rooted) {
  const TipSet& all = clades[0];
  std::set<TipSet> splits;
  for (const TipSet& clade : clades) {
    TipSet side = clade;
    if (!rooted && clade.count(*all.begin()) > 0) {
      side = all;
      for (const Row tip : clade) side.erase(tip);
    }
    if (!side.empty()) splits.insert(side);
  }
  return splits;
}

template <class Value>
Row Common(const std::set<Value>& a, const std::set<Value>& b) {
  return static_cast<Row>(std::count_if(a.begin(), a.end(), [&](auto& v) { return b.count(v); }));
}

double Overlap(const TipSet& a, const TipSet& b) {
  return static_cast<double>(Common(a, b)) / (Count(a) + Count(b) - Common(a, b));
}

RC_GTEST_PROP(Clades, TheDistanceAgreesWithSetsOfTips, (unsigned seed)) {
  const Pair pair = RandomClades(seed, *rc::gen::inRange(1, 50));
  for (const Rerooting rerooting : {Rerooting::None, Rerooting::First, Rerooting::Either}) {
    const auto a = Splits(FirstClades(pair), rerooting == Rerooting::None);
    const auto b = Splits(Clades(pair.second, pair.tipMatches), rerooting == Rerooting::None);
    RC_ASSERT(pair.Match(rerooting, 0.5).robinsonFoulds == Count(a) + Count(b) - 2 * Common(a, b));
  }
}

RC_GTEST_PROP(Clades, TheCommonRootMakesEachSharedSplitASharedClade, (unsigned seed)) {
  const Pair pair = RandomClades(seed, *rc::gen::inRange(1, 50));
  const CladeMatching matching = pair.Match(Rerooting::Second, 1);
  const auto old = Clades(pair.second, pair.tipMatches);
  auto shown = old;
  if (matching.newSecond) {
    Rows names = matching.newSecond->sourceRows;
    for (Row& name : names) name = pair.tipMatches[name];
    shown = Clades(matching.newSecond->tree, names);
    RC_ASSERT(TipsOf(matching.newSecond->tree).size() == TipsOf(pair.second).size());
  }
  const auto splits = Splits(old, false);
  RC_ASSERT(Splits(shown, false) == splits);
  const auto clades = FirstClades(pair);
  for (const TipSet& clade : clades) {
    const auto split = Splits({clades[0], clade}, false);
    if (!split.empty() && splits.count(*split.begin()) > 0)
      RC_ASSERT(std::count(shown.begin(), shown.end(), clade) > 0);
  }
}

RC_GTEST_PROP(Clades, PairsHaveTheirOverlapAndTheBestIsNeverMissed, (unsigned seed)) {
  const Pair pair = RandomClades(seed, *rc::gen::inRange(1, 90));
  const double minimum = *rc::gen::element(0.2, 0.5, 0.7);
  const CladePairs pairs = pair.Match(Rerooting::None, minimum).pairs;
  const auto a = FirstClades(pair);
  const auto b = Clades(pair.second, pair.tipMatches);
  std::set<Row> taken;
  double found = 0;
  for (Row node = 0; node < Count(b); ++node) {
    const Row match = pairs.matches[node];
    if (match == NoRow) continue;
    RC_ASSERT(taken.insert(match).second);
    RC_ASSERT(pairs.overlaps[node] == Overlap(a[match], b[node]));
    RC_ASSERT(pairs.overlaps[node] >= minimum);
    if (pairs.overlaps[node] < 1) found = std::max(found, pairs.overlaps[node]);
  }
  // The clades with no twin, each with the least that holds it and has one.
  const auto loose = [](const Hierarchy& tree, const auto& own, const auto& other) {
    std::map<TipSet, TipSet> result;
    for (Row node = 0; node < tree.Size(); ++node) {
      Row above = node;
      while (std::count(other.begin(), other.end(), own[above]) == 0) above = tree.parent[above];
      if (above != node && !own[node].empty()) result[own[node]] = own[above];
    }
    return result;
  };
  double best = 0;
  const auto others = loose(pair.second, b, a);
  for (const auto& [one, above] : loose(pair.first, a, b)) {
    for (const auto& other : others) {
      if (other.second == above) best = std::max(best, Overlap(one, other.first));
    }
  }
  RC_ASSERT(found == (best >= minimum ? best : 0));
}

TEST(Clades, TipsMatchThoughSomeShareAHash) {
  // Among so many, about ten pairs do.
  constexpr Row Size = 300'000;
  std::vector<std::string> names(Size);
  for (Row tip = 0; tip < Size; ++tip) names[tip] = std::to_string(tip);
  Tips first{"", Size, Rows(Size), {names.begin(), names.end()}};
  std::iota(first.nodes.begin(), first.nodes.end(), 0);
  Warnings warnings;
  const Tips second = first;
  EXPECT_TRUE(MatchTips(first, second, Spellings(), warnings) == first.nodes);
  first.nodes.resize(Size / 2);
  first.names.resize(Size / 2);
  const Rows matches = MatchTips(first, second, Spellings(), warnings);
  EXPECT_EQ(std::count(matches.begin(), matches.end(), NoRow), Size / 2);
}

RC_GTEST_PROP(Clades, RangeRanksAgreeWithSorting, (unsigned seed)) {
  std::mt19937 random(seed);
  Rows values(1 + random() % 1100);
  std::iota(values.begin(), values.end(), 0);
  std::shuffle(values.begin(), values.end(), random);
  const auto below = [&](Row limit) { return static_cast<Row>(random() % limit); };
  const Row begin = below(Count(values));
  const Row end = begin + 1 + below(Count(values) - begin);
  Rows sorted(values.begin() + begin, values.begin() + end);
  std::sort(sorted.begin(), sorted.end());
  const Row rank = below(end - begin);
  const RangeRanks ranks(values);
  RC_ASSERT(ranks.Ranked(begin, end, rank) == sorted[rank]);
  RC_ASSERT(ranks.CountWithin(begin, end, sorted[rank], Count(values)) == end - begin - rank);
}

TEST(Clades, ATipThatWandersAlongADeepLadderIsOneMove) {
  constexpr Row TipCount = 50'000;
  Rows parents{NoRow};
  for (Row fork = 0; fork < 2 * TipCount - 2; fork += 2) parents.insert(parents.end(), 2, fork);
  Pair pair{MakeHierarchy(parents), MakeHierarchy(parents)};
  const Rows tips = TipsOf(pair.first);
  for (const auto& [from, to] : {std::pair{5, 49'000}, {49'000, 5}, {0, 30'000}}) {
    Rows order = tips;
    order.erase(order.begin() + from);
    order.insert(order.begin() + to, tips[from]);
    pair.tipMatches.assign(parents.size(), NoRow);
    for (Row i = 0; i < TipCount; ++i) pair.tipMatches[tips[i]] = order[i];
    const CladeMatching matching = pair.Match(Rerooting::Either, 0.5);
    const MergedTrees merged = MergeClades(pair.first, pair.second, matching);
    const auto same = std::count(merged.locations.begin(), merged.locations.end(), Location::Same);
    const Rows regrafted = FindRegrafted(merged);
    EXPECT_GT(matching.robinsonFoulds, 50'000);
    // The tip, a fork lost and one made, and the three nodes whose parents those forks are.
    EXPECT_LE(merged.Size() - same, 6) << from;
    EXPECT_EQ(std::accumulate(regrafted.begin(), regrafted.end(), 0), 1) << from;
  }
}

}  // namespace
}  // namespace espalier
