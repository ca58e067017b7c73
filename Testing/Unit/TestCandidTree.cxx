#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "CandidTree.h"
#include "Descriptions.h"
#include "EditDistance.h"
#include "Labels.h"
#include "Navigation.h"
#include "NodeLook.h"
#include "PathAlignment.h"
#include "RandomTrees.h"

namespace espalier {
namespace {

RC_GTEST_PROP(CandidTree, IgnoringEitherTreesMarksLeavesExactlyTheOther, (unsigned seed)) {
  std::mt19937 random(seed);
  const auto [first, second] = RandomPair(random, *rc::gen::inRange(1, 60));
  const ComparedTrees trees(Compare(first, second));
  std::array<Parents, 2> drawn;
  std::size_t instances = 0;
  for (Rows pending = trees.Roots(); !pending.empty(); ++instances) {
    const Instance instance = pending.back();
    pending.pop_back();
    const Instance parent = trees.ParentInstance(instance);
    for (const Side side : {Side::First, Side::Second}) {
      if (!trees.IsIn(side, instance)) continue;
      const std::string parentId = parent == NoInstance ? "" : trees.Id(RowOf(parent));
      RC_ASSERT(
          drawn.at(static_cast<int>(side)).emplace(trees.Id(RowOf(instance)), parentId).second);
    }
    for (const Instance child : trees.Children(instance)) {
      RC_ASSERT(trees.ParentInstance(child) == instance);
      pending.push_back(child);
    }
  }
  RC_ASSERT(drawn[0] == first);
  RC_ASSERT(drawn[1] == second);
  RC_ASSERT(instances <= first.size() + second.size());
}

RC_GTEST_PROP(CandidTree, LabelsNeverOverlapAndTheFocusIsInView, (unsigned seed)) {
  static Typesetter type("Arial");
  std::mt19937 random(seed);
  const auto [first, second] = RandomPair(random, *rc::gen::inRange(1, 200));
  const auto data = std::make_shared<CandidTreeData>(Compare(first, second));
  const auto anyId = [&] {
    return data->trees.Id(static_cast<Row>(random() % data->trees.Ids().size()));
  };
  CandidTreeOptions options;
  if (random() % 3 > 0) options.browser = {anyId(), {anyId(), anyId()}};
  options.opened = {anyId()};
  options.openLevels = static_cast<int>(random() % 3);
  const Size size{300.0 + static_cast<double>(random() % 1300),
                  250.0 + static_cast<double>(random() % 800)};
  Picture picture =
      Figure(std::make_shared<CandidTree>(data, options), "", {type, Theme()}, {"A title"}, size)
          .Draw({});
  DropCutLabels(picture);

  RC_ASSERT(FirstClash(picture) == "");
  const auto isFocus = [&](const Mark& mark) {
    const auto* text = std::get_if<TextMark>(&mark.shape);
    return text && text->text == options.browser.focus;
  };
  const bool focusSeen = options.browser.focus.empty() ||
                         std::any_of(picture.body.marks.begin(), picture.body.marks.end(), isFocus);
  RC_ASSERT(focusSeen);
}

RC_GTEST_PROP(CandidTree, EveryChildOfAnOpenNodeIsDrawnOrCountedInAFold, (unsigned seed)) {
  std::mt19937 random(seed);
  const auto [first, second] = RandomPair(random, *rc::gen::inRange(1, 200));
  CandidTreeData data(Compare(first, second));
  CandidTreeOptions options;
  options.openLevels = 4;
  const Outline outline = BuildOutline({data.trees, data.families, options}, {});
  for (Row index = 0; index < outline.tree.Size(); ++index) {
    if (!outline.items[index].open) continue;
    Row children = 0;
    outline.tree.ForEachChild(
        index, [&](Row child) { children += std::max(outline.items[child].count, 1); });
    RC_ASSERT(children == Count(data.trees.Children(outline.items[index].instance)));
  }
}

TEST(CandidTree, NextChangeVisitsEachChangeInOrderAndWrapsRound) {
  CandidTreeData data(Compare({{"r", ""}, {"a", "r"}, {"gone", "a"}, {"m", "a"}, {"same", "r"}},
                              {{"r", ""}, {"a", "r"}, {"m", "r"}, {"new", "r"}, {"same", "r"}}));
  CandidTreeOptions options;
  std::vector<std::string> visited;
  for (int step = 0; step < 5; ++step) {
    const Instance next = NextChange({data.trees, data.families, options}, 1);
    visited.push_back(options.browser.focus = data.trees.Id(RowOf(next)));
    options.focusTree = data.trees.SideOf(next);
  }
  EXPECT_THAT(visited, testing::ElementsAre("gone", "m", "m", "new", "gone"));
  EXPECT_EQ(data.trees.Id(RowOf(NextChange({data.trees, data.families, options}, -1))), "new");
}

TEST(CandidTree, TheToolTipGivesTheExactValueAndTheLinkCounts) {
  const ComparedTrees trees(
      Compare({{"r", ""}, {"a", "r"}, {"b", "a"}, {"c", "r"}},
              {{"r", ""}, {"a", "r"}, {"b", "r"}, {"c", "r"}, {"d", "r"}, {"e", "r"}}));
  EXPECT_EQ(NodeToolTip(trees, trees.Roots()[0]),
            "r\nIn the same place in both trees\nSub-tree uncertainty: 0.666667\n"
            "Links below it: 2 shared, of 6 in either tree\nNodes below it: 3 → 5\n2 added, 1 "
            "moved within");
}

TEST(CandidTree, AlphaHasThePapersFourSteps) {
  const std::vector<std::pair<double, int>> steps{{0, 255},   {0.01, 214}, {0.49, 214},
                                                  {0.5, 171}, {0.99, 171}, {1, 128}};
  for (const auto& [uncertainty, alpha] : steps) EXPECT_EQ(AlphaStep(uncertainty, false), alpha);
  EXPECT_EQ(AlphaStep(0, true), 128);
  EXPECT_EQ(AlphaStep(0.2, true), 171);
  EXPECT_EQ(AlphaStep(0.5, true), 214);
  EXPECT_EQ(AlphaStep(1, true), 255);
}

TEST(PathAlignment, MusophagiformesStandsOppositeItsMisspelling) {
  EXPECT_EQ(AlignPaths({"Aves", "Musophagiformes", "Musophagidae"},
                       {"Aves", "Neognathae", "Neoaves", "Musphagiformes", "Musophagidae"}),
            (std::vector<AlignedStep>{{0, 0}, {NoRow, 1}, {NoRow, 2}, {1, 3}, {2, 4}}));
  EXPECT_EQ(AlignPaths({"Aves", "Musophagiformes", "x"}, {"Aves", "Musphagiformes", "Inner", "x"}),
            (std::vector<AlignedStep>{{0, 0}, {1, 1}, {NoRow, 2}, {2, 3}}));
}

TEST(PathAlignment, DistanceCountsLettersAndNotBytes) {
  EXPECT_EQ(LevenshteinDistance("kitten", "sitting"), 3);
  EXPECT_EQ(LevenshteinDistance("Möwe", "Mowe"), 1);
  EXPECT_EQ(LevenshteinDistance("", "abc"), 3);
}

}  // namespace
}  // namespace espalier
