#include <gmock/gmock.h>

#include <random>

#include "BrushOutline.h"
#include "NewColumns.h"
#include "PanelGlyphs.h"
#include "ProjectedTable.h"

namespace espalier {
namespace {

using testing::Contains;
using testing::Field;

/// Of 20,000 rows, every fourth is at one place, and every hundredth at another.
Population Sampled(unsigned seed, int limit, bool isReversed = false) {
  std::mt19937 random(seed);
  std::exponential_distribution<double> part;
  Table table;
  for (const char* name : {"a", "b", "c"}) {
    const std::array piles{part(random), part(random)};
    std::vector<double> values(20'000);
    for (Row row = 0; row < Count(values); ++row)
      values[row] = row % 4 == 0 ? piles[0] : row % 100 == 1 ? piles[1] : part(random);
    if (isReversed) std::reverse(values.begin(), values.end());
    table.Set(NewColumn(name, values));
  }
  Context context;
  PopulationRequest request;
  request.glyphLimit = limit;
  return GatherPopulation({}, BarycentricProjection(table, {}, {}, context), {}, {}, request);
}

TEST(GlyphSample, NeverMissesALargePile) {
  for (const unsigned seed : {1, 2, 3}) {
    const SetPanel panel = Sampled(seed, 300).panels[0];
    EXPECT_EQ(panel.spots.size(), 300U);
    EXPECT_THAT(panel.spots, Contains(Field(&Spot::count, 5000)));
    EXPECT_THAT(panel.spots, Contains(Field(&Spot::count, 200)));
    EXPECT_TRUE(panel.keepsPiles);
  }
  EXPECT_EQ(Sampled(1, 1).panels[0].spots.at(0).count, 5000);
}

TEST(GlyphSample, DoesNotDependOnTheOrderOfTheRows) {
  const auto places = [](const Population& population) {
    std::vector<std::pair<double, std::int64_t>> found;
    for (const Spot& spot : population.panels[0].spots) found.emplace_back(spot.x, spot.count);
    return found;
  };
  EXPECT_EQ(places(Sampled(4, 300)), places(Sampled(4, 300, true)));
}

TEST(CountedPiles, APairIsCountedAmongFewRowsAndNotInACrowd) {
  std::vector<std::int64_t> rows(50, 1);
  rows[0] = rows[1] = 2;
  EXPECT_EQ(CountedPiles(rows, false), 2U);
  rows.resize(230, 1);
  EXPECT_EQ(CountedPiles(rows, false), 0U);
  rows[2] = 6;
  EXPECT_EQ(CountedPiles(rows, false), 1U);
}

double EdgeLength(const Names& strokes, const Names& sets = {}) {
  double length = 0;
  for (const std::vector<Point>& line : BrushEdges(ReadBrush(strokes), sets)) {
    for (std::size_t at = 1; at < line.size(); ++at)
      length += std::hypot(line[at].x - line[at - 1].x, line[at].y - line[at - 1].y);
  }
  return length;
}

TEST(BrushEdges, AreThoseOfWhatIsLeftSelected) {
  const std::string square = "0,0 2,0 2,2 0,2";
  const std::string shifted = "1,1 3,1 3,3 1,3";
  EXPECT_DOUBLE_EQ(EdgeLength({square}), 8);
  EXPECT_DOUBLE_EQ(EdgeLength({square, "toggle " + square}), 0);
  EXPECT_DOUBLE_EQ(EdgeLength({square, "subtract -1,-1 3,-1 3,3 -1,3"}), 0);
  EXPECT_DOUBLE_EQ(EdgeLength({square, shifted}), 12);
  EXPECT_DOUBLE_EQ(EdgeLength({square, "subtract " + shifted}), 8);
  EXPECT_DOUBLE_EQ(EdgeLength({square, "toggle " + shifted}), 16);
  const Names ofOneSet{square, "toggle " + square + " in x"};
  EXPECT_DOUBLE_EQ(EdgeLength(ofOneSet, {"x"}), 0);
  EXPECT_DOUBLE_EQ(EdgeLength(ofOneSet, {"y"}), 8);
}

}  // namespace
}  // namespace espalier
