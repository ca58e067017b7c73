#include <gmock/gmock.h>

#include <numeric>

#include "ComparisonSteps.h"
#include "EditTree.h"
#include "Files.h"
#include "Labels.h"
#include "PhylogramMaker.h"
#include "Sight.h"
#include "Tanglegram.h"

namespace espalier {
namespace {

Table Phylogeny(const Hierarchy& tree, const Rows& tipNumbers = {}) {
  const Row size = tree.Size();
  Names labels(size);
  for (Row node = 0, tip = 0; node < size; ++node) {
    if (!tree.IsLeaf(node)) continue;
    labels[node] = Concat("tip ", tipNumbers.empty() ? tip : tipNumbers[tip]);
    ++tip;
  }
  Table table;
  table.Set(NewNumberColumn("Id", size, [](Row node) { return node; }));
  table.Set(NewTextColumn("Label", size, [&](Row node) { return labels[node]; }));
  table.Set(NewColumn("ParentRow", tree.parent));
  table.Set(NewColumn("Depth", tree.depth));
  table.Set(NewNumberColumn("BranchLength", size, [](Row node) { return 0.1 + node % 7; }));
  table.Set(NewNumberColumn("Support", size, [](Row node) { return 100.0 - node % 50; }));
  table.Set(NewTextColumn("Host", size, [](Row node) { return Concat("host ", node % 3); }));
  table.facts.Set("Rooted", Row{1});
  MarkHierarchy(table, tree, IdKind::Generated);
  return table;
}

Hierarchy Caterpillar(Row tips) {
  Rows parents{NoRow};
  for (Row fork = 0; Count(parents) < 2 * tips - 1; fork += 2)
    parents.insert(parents.end(), 2, fork);
  return MakeHierarchy(parents);
}

std::shared_ptr<const Phylogram> PhylogramOf(const Table& table, const PhylogramOptions& options) {
  return PhylogramMaker().Make(std::make_shared<IcicleTree>(table), options);
}

TEST(Phylogram, EachTipInViewIsDrawnOrGatheredOnce) {
  std::mt19937 random(19);
  for (int trial = 0; trial < 200; ++trial) {
    const Row size = 2 + static_cast<Row>(random() % 700);
    const IcicleTree tree(Phylogeny(trial % 9 ? RandomHierarchy(random, size) : Caterpillar(size)));
    const Slots slots(tree, {});
    const auto from = static_cast<Row>(trial % 2 * (random() % tree.Leaves(0)));
    const Sight sight = Look(tree, slots, 0, {{1.0 * from, from + 150.0}}, 0.3 + trial % 20);
    Rows times(tree.Leaves(0), 0);
    for (const Sight::Branch branch : sight.branches)
      times[slots.Before(branch.node)] += tree.Tree().IsLeaf(branch.node);
    for (const Sight::Gathered rows : sight.gathered) {
      for (Row slot = slots.Before(rows.begin); slot < slots.Before(rows.end); ++slot)
        ++times[slot];
    }
    for (Row slot = from; slot < std::min(from + 150, Count(times)); ++slot)
      ASSERT_EQ(times[slot], 1) << trial;
  }
}

TEST(Phylogram, TheMarksOfAFrameFollowTheRoomAndNotTheTree) {
  Rows star(60'000, 0);
  star[0] = NoRow;
  for (const Hierarchy& tree : {Caterpillar(30'000), MakeHierarchy(star)}) {
    for (const TreeLayout layout : {TreeLayout::Rectangular, TreeLayout::Circular}) {
      const auto figure = PhylogramOf(Phylogeny(tree), {{}, layout});
      for (const double zoom : {1, 30}) {
        const std::size_t marks = Drawn(figure, {600, 500}, {zoom}).body.marks.size();
        EXPECT_GT(marks, 100);
        EXPECT_LT(marks, 8000);
      }
    }
  }
}

TEST(Phylogram, OneTipOfAColourShowsAmongThousands) {
  Table table = Phylogeny(Caterpillar(20'000));
  table.Set(NewTextColumn("Host", table.RowCount(), [](Row node) {
    return std::string_view(node == 7001 ? "rare" : node % 2 == 1 ? "common" : "");
  }));
  PhylogramOptions options;
  options.coloring.colorColumn = "Host";
  const auto figure = PhylogramOf(table, options);
  const Color rare = figure->Colors()->Of(Theme(), Datum{"rare"});
  const auto marks = Drawn(figure, {600, 500}).body.marks;
  EXPECT_EQ(std::count_if(marks.begin(), marks.end(),
                          [&](const Mark& mark) {
                            const auto* line = std::get_if<PathMark>(&mark.shape);
                            return line && Premultiplied(line->pen.color) == Premultiplied(rare);
                          }),
            1);
}

TEST(Phylogram, LabelsNeverOverlap) {
  std::mt19937 random(20);
  for (int trial = 0; trial < 60; ++trial) {
    const Hierarchy tree = RandomHierarchy(random, 1 + static_cast<Row>(random() % 250));
    PhylogramOptions options{{}, TreeLayout::Rectangular};
    options.collapsed = {Concat(random() % tree.Size())};
    if (trial % 2 == 0) options.tipColumns = {"Host", "BranchLength"};
    const Size size{480.0 + static_cast<double>(random() % 900),
                    400.0 + static_cast<double>(random() % 600)};
    ASSERT_EQ(FirstClash(Drawn(PhylogramOf(Phylogeny(tree), options), size)), "") << trial;
  }
}

Table Merged(const Table& first, const Table& second) {
  Context context;
  return MergeTrees(first, second, {}, {{MatchBy::Clade}}, context);
}

TEST(Phylogenies, MissingTipsAreNoMoves) {
  std::mt19937 random(21);
  for (int trial = 0; trial < 200; ++trial) {
    const Table whole = Phylogeny(RandomHierarchy(random, 8 + static_cast<Row>(random() % 60)));
    const auto pruned = [&] {
      TreeEdits edits;
      for (int tip = 0; tip < 4; ++tip) edits.dropTips.push_back(Concat("tip ", 1 + random() % 20));
      Context context;
      return EditTree(whole, edits, context);
    };
    const Table less = pruned();
    for (Table merged : {Merged(whole, less), Merged(less, whole), Merged(less, pruned())}) {
      ASSERT_THAT(CellsOf(merged, "Location"), testing::Not(testing::Contains("moved"))) << trial;
      const ComparedTrees remembered(merged);
      merged.Set(merged.Find("Location"));
      const ComparedTrees read(merged);
      ASSERT_EQ(read.Both().first.rowOf, remembered.Both().first.rowOf);
      ASSERT_EQ(read.Both().second.rowOf, remembered.Both().second.rowOf);
    }
  }
}

std::int64_t CrossingsOf(const Untangled& untangled) {
  const auto& [left, right] = untangled.sides;
  Rows places;
  for (const Row row : left.rowOf) {
    if (IsSharedTip(left, right, row)) places.push_back(right.nodeOf[row]);
  }
  std::int64_t count = 0;
  for (Row a = 0; a < Count(places); ++a) {
    for (Row b = 0; b < a; ++b) count += places[b] > places[a];
  }
  return count;
}

TEST(Tanglegram, TreesOfOneShapeHaveNoCrossing) {
  std::mt19937 random(22);
  for (int trial = 0; trial < 100; ++trial) {
    const Table tree = Phylogeny(RandomHierarchy(random, 2 + static_cast<Row>(random() % 200)));
    Context context;
    const Table turned =
        EditTree(tree, {{}, {}, {}, false, 60.0 * (trial % 2), Ladder::LargeFirst}, context);
    const ComparedTrees trees(trial % 4 < 2 ? Merged(tree, turned) : Merged(turned, tree));
    ASSERT_EQ(CrossingsOf(Untangle(trees.Both())), 0) << trial;
  }
}

TEST(Tanglegram, ItCountsItsCrossingsAndItsLabelsNeverOverlap) {
  std::mt19937 random(23);
  for (int trial = 0; trial < 6; ++trial) {
    const auto any = [&] {
      Rows numbers(10 + 25 * trial);
      std::iota(numbers.begin(), numbers.end(), 0);
      std::swap(numbers[1], numbers[random() % 9]);
      return Phylogeny(
          trial < 3 ? Caterpillar(Count(numbers)) : RandomHierarchy(random, Count(numbers)),
          numbers);
    };
    const auto facing =
        std::make_shared<FacingTrees>(std::make_shared<CandidTreeData>(Merged(any(), any())));
    ASSERT_EQ(CrossingsOf(facing->untangled), facing->untangled.crossings);
    const auto figure = std::make_shared<Tanglegram>(facing, CandidTreeOptions(), true);
    ASSERT_EQ(FirstClash(Drawn(figure, {700, 500})), "") << trial;
  }
}

}  // namespace
}  // namespace espalier
