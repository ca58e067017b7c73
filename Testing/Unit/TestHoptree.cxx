#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "History.h"
#include "IcicleTree.h"
#include "RandomTrees.h"
#include "Trail.h"

namespace espalier {
namespace {

using Ids = std::vector<std::string>;

Ids After(const Ids& visits, int limit = 3, const Ids& pinned = {}) {
  const IcicleTree tree(HierarchyOf({{"r", ""},
                                     {"a", "r"},
                                     {"a1", "a"},
                                     {"a2", "a"},
                                     {"a11", "a1"},
                                     {"b", "r"},
                                     {"c", "r"},
                                     {"d", "r"}}));
  Rows leaves;
  for (const auto& id : visits)
    leaves = Visit(tree, leaves, tree.Find(id), tree.FindAll(pinned), limit);
  return tree.IdsOf(leaves);
}

TEST(History, AFourthLeafDropsTheLeastRecentlyVisited) {
  EXPECT_EQ(After({"a1", "b", "c", "d"}), (Ids{"b", "c", "d"}));
  EXPECT_EQ(After({"a1", "b", "c", "a1", "d"}), (Ids{"c", "a1", "d"}));
}

TEST(History, GoingDeeperExtendsABranchAndGoingUpDropsNothing) {
  EXPECT_EQ(After({"a", "b", "c", "a11"}), (Ids{"b", "c", "a11"}));
  EXPECT_EQ(After({"a11", "b", "c", "a", "r"}), (Ids{"a11", "b", "c"}));
}

TEST(History, ALimitOfOneIsABreadcrumbTrail) {
  EXPECT_EQ(After({"b", "a11", "a"}, 1), Ids{"a11"});
  EXPECT_EQ(After({"a11", "a", "a2"}, 1), Ids{"a2"});
}

TEST(History, PinnedBranchesAreNeverDropped) {
  EXPECT_EQ(After({"a1", "a11", "b", "c", "d"}, 3, {"a1"}), (Ids{"a11", "c", "d"}));
  EXPECT_EQ(After({"c", "d"}, 1, {"b"}), (Ids{"b", "d"}));
}

RC_GTEST_PROP(History, AlwaysHoldsTheVisitWithinTheLimitAndIgnoresARepeat, (unsigned seed)) {
  std::mt19937 random(seed);
  const IcicleTree tree(HierarchyOf(RandomPair(random, 40).first));
  const int limit = *rc::gen::inRange(1, 6);
  Rows leaves;
  for (int visit = 0; visit < 30; ++visit) {
    const auto node = static_cast<Row>(random() % 40);
    leaves = Visit(tree, leaves, node, {}, limit);
    const auto under = [&](Row top) {
      return std::count_if(leaves.begin(), leaves.end(),
                           [&](Row leaf) { return tree.IsAtOrAbove(top, leaf); });
    };
    RC_ASSERT(Count(leaves) <= limit);
    RC_ASSERT(under(node) > 0);
    for (const Row leaf : leaves) RC_ASSERT(under(leaf) == 1);
    RC_ASSERT(Visit(tree, leaves, node, {}, limit) == leaves);
  }
}

TEST(Trail, ShortensLongStretchesAndKeepsForks) {
  // A chain from 0 to 20, and 100 under 10.
  const Trail trail({20, 100}, [](Row node) { return node == 100 ? 10 : node - 1; });
  std::vector<std::pair<Row, Row>> steps;
  for (const Step& step : trail.Steps(1)) steps.emplace_back(step.node, step.skipped);
  EXPECT_EQ(steps, (decltype(steps){
                       {0, 0}, {1, 8}, {9, 0}, {10, 0}, {11, 8}, {19, 0}, {20, 0}, {100, 0}}));
  EXPECT_EQ(trail.Steps(Trail::Whole).size(), 22U);
}

}  // namespace
}  // namespace espalier
