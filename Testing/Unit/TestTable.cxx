#include <gmock/gmock.h>

#include "ComparisonSteps.h"
#include "Csv.h"
#include "GatherRows.h"
#include "IntervalSteps.h"
#include "NewColumns.h"
#include "ProjectedTable.h"
#include "RandomTrees.h"
#include "ReadMergedTable.h"
#include "TableToHierarchy.h"
#include "ThreadRanks.h"

namespace espalier {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Table Tree(const std::string& text) {
  Context context;
  return TableToHierarchy(Csv(text), {}, context);
}

/// As a file or a stock filter gives it back: no facts and no models.
Table Bare(const Table& table, const Rows& rows) {
  Table bare;
  AddRidingColumns(bare, table, rows);
  return bare;
}

Names InPreOrder(const Table& merged, const OrderedTree& side) {
  Names ids;
  for (const Row row : side.rowOf) ids.push_back(CellText(merged.Find("Id"), row));
  return ids;
}

TEST(Table, ATreeWithTheColumnsOfAProjectionIsATreeUntilItIsProjected) {
  const Table tree = Tree("id,parent,X,Y,Total,Color\na,,1,2,3,red\nb,a,1,2,3,blue\n");
  EXPECT_EQ(tree.Kind(), TableKind::Hierarchy);
  EXPECT_EQ(Bare(tree, {0, 1}).Kind(), TableKind::Hierarchy);
  Context context;
  const Table projected =
      BarycentricProjection(tree, {{"Top", "X"}, {"Left", "Y"}, {"Right", "Total"}}, {}, context);
  EXPECT_EQ(projected.Kind(), TableKind::Projected);
  EXPECT_EQ(TableToHierarchy(projected, {}, context).Kind(), TableKind::Hierarchy);
}

TEST(Table, CommonHeadersAloneMakeNoOtherKind) {
  EXPECT_EQ(Csv("id,parent,X,Y,Total,Color\na,,1,2,3,red\n").Kind(), TableKind::Plain);
  EXPECT_EQ(Tree("id,parent,Kind,Round,Winner\na,,b,c,d\n").Kind(), TableKind::Hierarchy);
  EXPECT_EQ(Tree("id,parent,Level,Start,End,Duration,Offset\na,,1,2,3,4,5\n").Kind(),
            TableKind::Hierarchy);
}

TEST(Table, AnInputsUncertaintyDoesNotPassForThatOfItsComparison) {
  Context context;
  const Table tree = Tree("id,parent,Uncertainty,SharedLinks,UnionLinks\na,,0.5,1,2\n");
  const Table merged = MergeTrees(tree, tree, {}, {}, context);
  EXPECT_FALSE(merged.Find("SharedLinks"));
  EXPECT_THAT(TextsOf(merged.Find("SharedLinks (input)")), ElementsAre("1"));
}

TEST(Table, LaterStepsTakeTheTreeThatWasValidatedFirst) {
  Context context;
  Table tree = Tree("id,parent\na,\nb,a\n");
  const auto model = tree.Recall<Hierarchy>();
  ASSERT_TRUE(model);
  EXPECT_EQ(ViewHierarchyTable(TableToHierarchy(tree, {}, context)).table.Recall<Hierarchy>(),
            model);
  const Table merged = MergeTrees(tree, tree, {}, {}, context);
  EXPECT_EQ(ReadMergedTable(StructuralUncertainty(merged, "", context)), ReadMergedTable(merged));
  tree.Set(NewColumn("ParentRow", Rows{1, 0}));
  EXPECT_NE(ErrorOf([&] { ViewHierarchyTable(tree); }), "");
}

TEST(Table, MergedRowsKeepTheOrderOfSiblingsInBothTreesHoweverTheyAreSorted) {
  Context context;
  const Table merged = MergeTrees(Tree("id,parent\nr,\na,r\nb,r\nc,r\n"),
                                  Tree("id,parent\nr,\nc,r\nd,r\na,r\n"), {}, {}, context);
  for (const Table& table :
       {merged, Bare(merged, {0, 1, 2, 3, 4}), Bare(merged, {2, 4, 0, 3, 1})}) {
    const auto trees = ReadMergedTable(table);
    EXPECT_THAT(InPreOrder(table, trees->first), ElementsAre("r", "a", "b", "c"));
    EXPECT_THAT(InPreOrder(table, trees->second), ElementsAre("r", "c", "d", "a"));
    EXPECT_THAT(TextsOf(TableToHierarchy(table, {}, context).Find("Id")),
                ElementsAre("r", "c", "d", "a", "b"));
  }
}

TEST(Roles, EachStepAddsItsDecisionsToTheRecord) {
  Context context;
  const Table tree = Tree("tax_id,parent_tax_id,name,a,b,c\n1,,all,1,2,3\n");
  const Table projected =
      BarycentricProjection(tree, {{"Top", "A"}, {"Left", "b"}, {"Right", "c"}}, {}, context);
  EXPECT_THAT(
      TextsOf(projected.facts.list.Find(fact::Decisions)),
      ElementsAre("ParentColumn: \"parent_tax_id\" (guessed)", "IdColumn: \"tax_id\" (guessed)",
                  "LabelColumn: \"name\" (guessed)", "Left: \"b\"", "Right: \"c\"", "Top: \"a\""));
}

TEST(Roles, AColumnIsGuessedOnceAndTwoThatFitAreAnError) {
  Roles roles({"Start", "start_", "End"}, {{"LabelColumn", "(none)"}});
  EXPECT_EQ(roles.Guess("LabelColumn", {{"end"}}), "");
  EXPECT_EQ(roles.Guess("EndColumn", {{"stop"}, {"end"}}), "End");
  EXPECT_EQ(roles.Guess("DurationColumn", {{"end"}}), "");
  EXPECT_THAT(ErrorOf([&] { roles.Guess("StartColumn", {{"start"}}); }),
              HasSubstr("any of \"Start\", \"start_\""));
}

TEST(CodedColumn, ALongColumnIsCodedInTheOrderInWhichItsValuesFirstAppear) {
  constexpr Row Size = 300'000;
  for (const Row run : {1, 1000}) {
    const auto numberAt = [run](Row row) {
      return row % 7 == 3 ? NAN : std::floor(1.0 * (Size - row) / run);
    };
    const CodedColumn coded = CodeColumn(NewNumberColumn("", Size, numberAt));
    Row known = 0;
    Row wrong = 0;
    for (Row row = 0; row < Size; ++row) {
      known += coded.codes[row] == known ? 1 : 0;
      const bool isRight =
          row % 7 == 3 ? coded.codes[row] == NoRow : ParseNumber(coded[row]) == numberAt(row);
      wrong += isRight && coded.codes[row] < known ? 0 : 1;
    }
    EXPECT_EQ(std::pair(wrong, known), std::pair(0, Count(coded.names)));
    EXPECT_EQ(known, run == 1 ? Size - (Size + 3) / 7 : Size / run + 1);
  }
}

TEST(Communicator, AStepGivesTheSameRowsOnAnyNumberOfRanks) {
  const Table whole = Csv("run,phase,start,end\n2,a,7,9\n1,b,1,4\n1,a,0,1\n2,b,4,7\n3,a,9,15\n");
  Context alone;
  const Table expected = IntervalsToIcicle(whole, {}, alone).front();
  Table gathered;
  OnRanks(3, [&](const Communicator& ranks) {
    const Table own = Bare(whole, std::vector<Rows>{{0, 1}, {}, {2, 3, 4}}[ranks.Rank()]);
    Context context(ranks, [](double) { return true; });
    const Table rows = GatherRows(ranks, IntervalsToIcicle(own, {}, context).front());
    if (ranks.Rank() == 0) gathered = rows;
  });
  ASSERT_EQ(gathered.Headers(), expected.Headers());
  for (const Column& column : expected.Columns())
    EXPECT_EQ(TextsOf(gathered.Find(column.Name())), TextsOf(column)) << column.Name();
}

TEST(Communicator, AnErrorOnOneRankReachesThoseThatWait) {
  Names heard(3);
  OnRanks(3, [&](const Communicator& ranks) {
    try {
      ranks.Collectively([&] {
        if (ranks.Rank() == 2) throw InputError("no");
        ranks.RowStarts(1);
      });
    } catch (const std::runtime_error& error) {
      heard[ranks.Rank()] = error.what();
    }
  });
  EXPECT_THAT(heard, testing::Each("Rank 2: no"));
}

}  // namespace
}  // namespace espalier
