#include <gmock/gmock.h>

#include "CompareAmounts.h"
#include "ComparedTrees.h"
#include "ComparisonSteps.h"
#include "Files.h"
#include "Geometry.h"
#include "IcicleMaker.h"
#include "IcicleMarks.h"
#include "Labels.h"
#include "Places.h"
#include "Sector.h"
#include "TableToHierarchy.h"

namespace espalier {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;
using testing::Pair;

constexpr const char* Fields =
    "id,parent,n,women,last,cited,kind\nall,,,,,,\nlaw,all,,,,,social\ntax,law,10,0.2,0.1,7,\n"
    "family,law,30,0.6,0.5,3,\nmaths,all,60,0.1,0.05,5,exact\n";

Style StyleFor() {
  static Typesetter type("Arial");
  return {type, Theme()};
}

Table Merged(const std::string& first, const std::string& second) {
  Files files;
  Context context;
  const Table before = files.Read(first);
  return MergeTrees(before, files.Read(second), {}, {}, context);
}

std::vector<std::pair<std::string, double>> BarsOf(const BarList& list) {
  std::vector<std::pair<std::string, double>> bars;
  for (const Bar& bar : list.bars) bars.emplace_back(bar.label, std::round(bar.value * 1e6) / 1e6);
  return bars;
}

TEST(Icicle, CellsInTheOrderOfSizeStillSelectTheirOwnRows) {
  CellOptions options;
  options.order = CellOrder::Size;
  IcicleMaker maker(Files().Read(Fields));
  const auto icicle = maker.Make("n", {}, {}, options);
  EXPECT_THAT(maker.Sizes()->layout.size, ElementsAre(100, 40, 10, 30, 60));
  EXPECT_EQ(Outline(icicle->tree->Source()), "all .maths .law ..family ..tax");
  const Picture picture = Drawn(icicle);
  const Target& top = *TargetAt(picture, {400, picture.window.y + 5});
  EXPECT_EQ(NameOf(top), "maths");
  EXPECT_EQ(top.row, 4);
  EXPECT_NEAR(top.rect.height + 1, 0.6 * picture.window.height, 1e-6);
  EXPECT_THAT(icicle->tree->NodesOf({2, 4}), ElementsAre(1, 4));
}

TEST(Icicle, TheChartsAreOfTheFocus) {
  CellOptions options;
  options.flow.inherits = true;
  options.detailColumns = {"last", "kind"};
  options.topColumn = "cited";
  IcicleMaker maker(Files().Read(Fields));
  const auto law = maker.Make("n", {"", {}, "women"}, {"law"}, options);
  ASSERT_EQ(law->Charts().size(), 4U);
  EXPECT_THAT(BarsOf(law->Charts()[0]), ElementsAre(Pair("women", 20), Pair("the rest", 20)));
  EXPECT_THAT(BarsOf(law->Charts()[1]), ElementsAre(Pair("last", 40)));
  EXPECT_DOUBLE_EQ(law->Charts()[1].reference, 50);
  EXPECT_THAT(BarsOf(law->Charts()[3]), ElementsAre(Pair("tax", 7), Pair("family", 3)));
  const auto all = maker.Make("n", {}, {}, options);
  EXPECT_THAT(BarsOf(all->Charts()[1]), ElementsAre(Pair("exact", 60), Pair("social", 40)));
  for (const double width : {480, 900}) EXPECT_EQ(FirstClash(Drawn(law, {width, 600})), "");
}

TEST(Icicle, BarsRunFromOneZeroInProportion) {
  const auto grey = [](const Theme& theme) { return theme.ink; };
  const Band band =
      DrawBarList(StyleFor(), {"", "", {{"a", 30, "", grey}, {"b", -10, "", grey}}}, 400);
  std::vector<Rect> bars;
  for (const Mark& mark : band.scene.marks) {
    if (const auto* box = std::get_if<BoxMark>(&mark.shape)) bars.push_back(box->rect);
  }
  ASSERT_EQ(bars.size(), 2U);
  EXPECT_NEAR(bars[0].width, 3 * bars[1].width, 1e-9);
  EXPECT_NEAR(bars[0].x, bars[1].Right(), 1e-9);
  EXPECT_EQ(NameOf(*band.scene.TargetAt(bars[1].Centre())), "b");
}

TEST(Icicle, LineagesAreThoseIntoWhichTheFocusDivides) {
  const IcicleTree tree(
      Files().Read("r;life;a;a1 30\nr;life;a;a2 20\nr;life;b;b1 25\nr;life;b;b2 20\nr;x 5\n"));
  const IcicleSizes sizes(tree, "count");
  const auto chosen = [&](int depth) {
    Names labels;
    for (const Row row : ChooseLineages(tree, sizes.layout, 0, depth))
      labels.emplace_back(tree.Label(row));
    return labels;
  };
  EXPECT_THAT(chosen(0), ElementsAre("a", "b", "x"));
  EXPECT_THAT(chosen(1), ElementsAre("life", "x"));
}

TEST(Icicle, AChangeLeansToTheColourOfTheSideThatHasMore) {
  Context context;
  IcicleMaker maker(CompareAmounts(Files().Read("r;a 10 50\nr;b 30 10\nr;c 7 7\n"), {}, context));
  const Theme theme;
  CellOptions options;
  for (const bool swapped : {false, true}) {
    options.sides.swapped = swapped;
    const auto icicle = maker.Make("MeanAmount", {}, {}, options);
    for (const auto& [label, lean] : {std::pair{"a", 1.0}, {"b", -std::sqrt(0.5)}, {"c", 0}}) {
      const Color fill = icicle->FillOf(theme, icicle->tree->FindFocus(label)).rest;
      EXPECT_EQ(fill.blue, SideColors().Diverging(theme, swapped ? -lean : lean).blue) << label;
    }
  }
  EXPECT_GT(SideColors().Diverging(theme, -1).red, 2 * SideColors().Diverging(theme, -1).blue);
}

TEST(Icicle, AChainGivesWayToItsLastNodeUntilItsSideBranchShows) {
  const IcicleTree tree(Files().Read("r;a;b;c;x 500\nr;a;b;c;y 498\nr;a;side 2\nr;z 1000\n"));
  const IcicleSizes sizes(tree, "count", true);
  const auto drawn = [&](double height) {
    Names cells;
    for (const IcicleCell& cell :
         LevelCells(tree, sizes.layout, 0, 9, {0, height, 0, height}, &*sizes.ladders))
      cells.push_back(
          Concat(tree.Label(cell.row), cell.level, ' ', Rounded(cell.bottom - cell.top)));
    return cells;
  };
  EXPECT_THAT(drawn(1000), ElementsAre("r0 1,000", "c1 499", "z1 500", "x2 250", "y2 249"));
  EXPECT_THAT(drawn(4000), testing::IsSupersetOf({"a1 2,000", "c2 1,996", "side2 4"}));
}

TEST(Icicle, ABriefNameKeepsWhatTellsItApart) {
  const IcicleTree tree(
      Files().Read("Bubo;Bubo bubo;io/net/Pipe.read;n::a::b::c<x::y>;and/or 1\n"));
  Names names;
  for (Row row = 0; row < 5; ++row) names.push_back(BriefName(tree, {row, 0, 5, row}));
  EXPECT_THAT(names, ElementsAre("Bubo", "B. bubo", "…/Pipe.read", "…::b::c<x::y>", "and/or"));
}

TEST(Sunburst, EachAngleIsItsSizeAndTheCentreGoesUp) {
  CellOptions options;
  options.isSunburst = true;
  IcicleMaker maker(Files().Read(Fields));
  const auto whole = maker.Make("n", {}, {}, options);
  const Picture picture = Drawn(whole);
  std::map<std::string, double> turns;
  for (int step = 0; step < 200; ++step) {
    for (const double share : {0.55, 0.9}) {
      const Point out = Direction((step + 0.5) * M_PI / 100) * (share * picture.window.height / 2);
      if (const Target* target = TargetAt(picture, picture.window.Centre() + out))
        turns[NameOf(*target)] += 0.005;
    }
  }
  const auto is = [](const char* name, double turn) { return Pair(name, DoubleNear(turn, 0.006)); };
  EXPECT_THAT(turns,
              ElementsAre(is("family", 0.3), is("law", 0.4), is("maths", 0.6), is("tax", 0.1)));
  const auto law = maker.Make("n", {}, {"law"}, options);
  const Picture zoomed = Drawn(law);
  EXPECT_THAT(TargetAt(zoomed, zoomed.window.Centre())->action.edits.at(0).values,
              ElementsAre("all"));
}

TEST(Sunburst, ALabelStaysInsideItsSectorAndUpright) {
  std::mt19937 random(20);
  const auto between = [&](double a, double b) {
    return std::uniform_real_distribution(a, b)(random);
  };
  int labelled = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const double inner = between(20, 200);
    const double from = between(0, 1);
    const Sector sector{
        {}, inner, inner + between(5, 90), from, from + std::pow(between(0, 0.99), 3)};
    const auto label = SectorLabel(StyleFor(), sector, trial % 2 ? "Bubo" : "Bubo scandiacus", {});
    if (!label) continue;
    ++labelled;
    EXPECT_LE(std::abs(label->turn), 90);
    const Point along = Direction(label->turn * M_PI / 180);
    for (const double x : {0.0, 0.5, 1.0}) {
      for (const double y : {-0.5, 0.5}) {
        const Point across = Point{-along.y, along.x} * (y * label->font.size);
        ASSERT_TRUE(IsInside(label->at + along * (x * label->width) + across, sector.Outline()))
            << trial;
      }
    }
  }
  EXPECT_GT(labelled, 150);
}

TEST(Hoptree, ANodeThatIsGoneKeepsTheLineageOfTheFirstTree) {
  // p moves from a to b, and loses its child on the way.
  const Table merged = Merged("id,parent\nr,\na,r\np,a\ngone,p\nkept,p\nb,r\n",
                              "id,parent\nr,\na,r\nb,r\np,b\nkept,p\n");
  Context context;
  const ComparedTrees compared(merged);
  const IcicleTree joined(TableToHierarchy(merged, {}, context));
  for (const BrowsedTree* tree : std::initializer_list<const BrowsedTree*>{&compared, &joined}) {
    Names paths;
    for (const Step& step : TrailTo(*tree, tree->FindAll({"gone", "kept"})).Steps(Trail::Whole))
      paths.push_back((step.parent == NoRow ? "" : paths[step.parent] + '/') +
                      tree->Id(RowAt(step.node)));
    EXPECT_THAT(paths,
                ElementsAre("r", "r/a", "r/a/p", "r/a/p/gone", "r/b", "r/b/p", "r/b/p/kept"));
    EXPECT_FALSE(tree->IsAtOrAbove(tree->Find("b"), tree->Find("gone")));
  }
}

}  // namespace
}  // namespace espalier
