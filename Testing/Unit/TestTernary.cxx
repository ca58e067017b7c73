#include <gmock/gmock.h>

#include <random>

#include "ClassifyRegions.h"
#include "Csv.h"
#include "LogRatios.h"
#include "Population.h"
#include "ProjectedTable.h"
#include "RandomTrees.h"

namespace espalier {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;
using testing::HasSubstr;

Table Placed(const std::string& text, const ColumnChoice& named = {}) {
  Context context;
  return BarycentricProjection(Csv(text), named, {}, context);
}

Position Closed(Corners<double> parts) {
  return PlaceOf(parts, {});
}

Position Anywhere(std::mt19937& random) {
  std::exponential_distribution<double> part;
  return Closed({part(random), part(random), part(random)});
}

std::vector<double> SumOf(const std::string& text, const std::string& sum) {
  return ReadNumbers(Placed(text, {{"Top", sum}, {"Left", "x"}, {"Right", "y"}}).Find(sum));
}

TEST(PartSums, TakeFactorsSignsAndNamesThatHoldSigns) {
  EXPECT_THAT(SumOf("Na,K,x,y\n1,2,1,1\n3,5,1,1\n", "Na + K"), ElementsAre(3, 8));
  EXPECT_THAT(SumOf("Fe2O3,FeO,x,y\n10,2,1,1\n", "0.9*Fe2O3+FeO"), ElementsAre(11));
  EXPECT_THAT(SumOf("CaO,P,x,y\n10,2,1,1\n", "cao/2-1e-1*P"), ElementsAre(4.8));
  EXPECT_THAT(SumOf("Na+,K+,Cl-,x,y\n1,2,4,1,1\n", "Na++K++Cl-"), ElementsAre(7));
  EXPECT_THAT(SumOf("Na,K,Na/K,x,y\n1,2,0.5,1,1\n", "Na+K"), ElementsAre(3));
  EXPECT_THAT(SumOf("Na,K,Na+K,x,y\n1,2,9,1,1\n", "Na+K"), ElementsAre(9));
  EXPECT_TRUE(std::isnan(SumOf("Na,K,x,y\n1,,1,1\n1,1,1,1\n", "Na+K")[0]));
  EXPECT_THAT(ErrorOf([] { SumOf("Na,K,x,y\n1,2,1,1\n", "Na+Kk"); }),
              HasSubstr("\"Kk\" is no column"));
}

TEST(TriangleLimits, ClipLinesAndFitRows) {
  const TriangleLimits limits = LimitsFromPercents({0, 50, 0});
  const auto stretches = limits.Clip({{0, 0}, {1, 0}, {1, 0.1}, {0.1, 0.1}});
  ASSERT_EQ(stretches.size(), 2U);
  EXPECT_NEAR(stretches[0].back().x, 0.5, 1e-9);
  EXPECT_NEAR(SharesAt(stretches[1].front())[1], 0.5, 1e-9);
  EXPECT_THAT(LimitsAround({0.123, 0.617, 0.01}).least,
              ElementsAre(DoubleNear(0.1, 1e-9), DoubleNear(0.6, 1e-9), 0));
  EXPECT_THAT(ErrorOf([] { LimitsFromPercents({50, 30, 20}); }), HasSubstr("under 100"));
}

TEST(LogRatios, RegionsCoverAsOftenAsTheySay) {
  std::mt19937 random(21);
  std::normal_distribution<double> normal;
  const auto draw = [&] {
    const double shared = normal(random);
    return Closed({std::exp(0.8 * shared), 3 * std::exp(0.5 * shared + 0.3 * normal(random)), 0.5});
  };
  constexpr int Trials = 1500;
  for (const auto& [size, level] : {std::pair(4, 0.8), {15, 0.95}}) {
    int centres = 0;
    int rows = 0;
    for (int trial = 0; trial < Trials; ++trial) {
      Polyline sample(size);
      std::generate(sample.begin(), sample.end(), draw);
      const LogRatioNormal fit({}, sample, 0);
      centres += Region{"", fit.Confidence(level)}.Holds(Closed({1, 3, 0.5}));
      rows += Region{"", fit.Prediction(level)}.Holds(draw());
    }
    const double margin = 3 * std::sqrt(level * (1 - level) / Trials);
    EXPECT_NEAR(1.0 * centres / Trials, level, margin);
    EXPECT_NEAR(1.0 * rows / Trials, level, margin);
  }
}

TEST(LogRatios, TheCentreIsGeometricAndZerosAreLeftOutOrReplaced) {
  const Polyline rows{Closed({1, 1, 4}), Closed({4, 1, 1}), Closed({0, 1, 1})};
  const LogRatioNormal without({}, rows, 0);
  EXPECT_EQ(std::pair(without.Used(), without.WithZeros()), std::pair(2L, 1L));
  EXPECT_NEAR(SharesAt(without.Centre())[1], 0.2, 1e-12);
  EXPECT_NEAR(without.TrendShare(), 1, 1e-12);
  EXPECT_TRUE(without.Confidence(0.95).empty());
  EXPECT_THAT(
      SharesAt(LogRatioNormal({}, {rows[2]}, 0.02).Centre()),
      ElementsAre(DoubleNear(0.02, 1e-12), DoubleNear(0.49, 1e-12), DoubleNear(0.49, 1e-12)));
}

double ValueAt(const ResponseSurface& surface, Position place) {
  const Position step = DensityGrid{surface.resolution}.Spacing();
  return surface.offset + surface.values[std::lround(place.y / step.y + 0.5) * surface.resolution +
                                         std::lround(place.x / step.x + 0.5)];
}

TEST(ResponseSurface, FollowsAPlaneAndIsBlankFarFromTheRows) {
  for (const Row size : {150, 40'000}) {
    std::mt19937 random(3);
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> values;
    while (Count(x) < size) {
      const Position place = Anywhere(random);
      if (place.y > 0.5) continue;
      x.push_back(place.x);
      y.push_back(place.y);
      values.push_back(Count(x) % 10 == 0 ? NAN : 1e6 + 10 * place.x - 4 * place.y);
    }
    Warnings warnings;
    const ResponseSurface surface = FitSurface({size, x.data(), y.data()}, values.data(),
                                               SurfaceMethod::Automatic, 300, 0.02, warnings);
    EXPECT_EQ(surface.bandwidth > 0, size > MostInterpolatedByDefault);
    EXPECT_EQ(surface.rows, size * 9 / 10);
    EXPECT_NEAR(ValueAt(surface, {0.4, 0.2}), 1e6 + 3.2, 0.04);
    EXPECT_NEAR(ValueAt(surface, {0.6, 0.3}), 1e6 + 4.8, 0.04);
    EXPECT_TRUE(std::isnan(ValueAt(surface, {0.5, 0.6})));
  }
}

TEST(ResponseSurface, TheMeanIsThatUnderTheGaussians) {
  const std::vector<double> x{0.45, 0.55, 0.55};
  const std::vector<double> y(3, 0.3);
  const std::vector<double> values{0, 6, 12};
  Warnings warnings;
  const ResponseSurface surface =
      FitSurface({3, x.data(), y.data()}, values.data(), SurfaceMethod::Mean, 403, 0.05, warnings);
  EXPECT_NEAR(ValueAt(surface, {0.5, 0.3}), 6, 0.05);
  EXPECT_NEAR(ValueAt(surface, {0.45, 0.3}), 18 * std::exp(-2) / (1 + 2 * std::exp(-2)), 0.08);
  FitSurface({3, x.data(), y.data()}, values.data(), SurfaceMethod::Automatic, 50, 0, warnings);
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("enclose no area")));
}

TEST(Schemes, TheRulesAndTheDrawnFieldsAgreeOnAnyCorners) {
  std::mt19937 random(5);
  for (const SchemeKind kind : {SchemeKind::UsdaSoil, SchemeKind::Qap}) {
    const Scheme& scheme = SchemeOf(kind);
    const std::vector<Region> fields = scheme.Regions({2, 0, 1});
    for (int trial = 0; trial < 5000; ++trial) {
      const Position place = Anywhere(random);
      const Corners<double> shares = SharesAt(place);
      const Row field = scheme.classify({100 * shares[2], 100 * shares[0], 100 * shares[1]});
      for (Row at = 0; at < Count(fields); ++at)
        ASSERT_EQ(fields[at].Holds(place), at == field) << fields[at].name;
    }
  }
}

Names Classes(const Table& table, const Table& regions = {}, const ColumnChoice& named = {}) {
  Context context;
  return TextsOf(ClassifyRegions(table, regions, SchemeKind::None, named, context).Find("Region"));
}

TEST(ClassifyRegions, AnEdgeBelongsToTheClassWhoseDefinitionHasIt) {
  const std::string soils =
      "Sand (%),Silt (%),Clay "
      "(%)\n52,28,20\n45,28,27\n20,40,40\n85,15,0\n8,80,12\n45,20,35\n,1,1\n";
  const Names expected{"loam",      "clay loam", "silty clay", "loamy sand", "silt loam",
                       "clay loam", ""};
  EXPECT_EQ(Classes(Csv(soils)), expected);
  EXPECT_EQ(
      Classes(Placed(soils, {{"Top", "Silt (%)"}, {"Left", "Clay (%)"}, {"Right", "Sand (%)"}})),
      expected);
  EXPECT_THAT(
      Classes(Csv("plag,quartz,Kfs\n30,30,40\n60,25,15\n98,1,1\n0,5,0\n")),
      ElementsAre("monzogranite", "granodiorite", "diorite, gabbro or anorthosite", "quartzolite"));
  EXPECT_THAT(ErrorOf([] { Classes(Csv("u,v,w\n1,2,3\n")); }), HasSubstr("Set Scheme"));
}

TEST(ClassifyRegions, TakeATableOfOtherNamesAndLeaveLinesOut) {
  const Table regions =
      Csv("name,u,v,w,closed\ntip,1,0,0,\ntip,1,1,0,\ntip,1,0,1,\n"
          "cut,1,0,0,no\ncut,0,1,0,no\ncut,0,0,1,no\n");
  const Table rows = Placed("a,b,c\n8,1,1\n2,1,1\n1,4,4\n");
  EXPECT_THAT(ErrorOf([&] { Classes(rows, regions); }), HasSubstr("RegionTop"));
  EXPECT_THAT(
      Classes(rows, regions, {{"RegionTop", "u"}, {"RegionLeft", "v"}, {"RegionRight", "w"}}),
      ElementsAre("tip", "tip", ""));
}

Population Gathered(const std::string& text, const PopulationRequest& request) {
  return GatherPopulation({}, Placed(text, {{"Top", "a"}, {"Left", "b"}, {"Right", "c"}}), {}, {},
                          request);
}

TEST(Population, APathFollowsItsDatesAndBreaksAtARowWithNoPlace) {
  const auto tops = [](const std::string& rows) {
    std::vector<std::vector<long>> lines;
    const Population population = Gathered("a,b,c,day\n" + rows, {{{"OrderColumn", "day"}}});
    for (const Polyline& line : population.panels[0].shapes[0].path) {
      lines.emplace_back();
      for (const Position place : line)
        lines.back().push_back(std::lround(10 * SharesAt(place)[0]));
    }
    return lines;
  };
  EXPECT_THAT(
      tops("1,9,0,01/03/2020\n2,8,0,25/01/2020\n,1,1,02/03/2020\n4,6,0,01/01/2021\n5,5,0,\n"),
      ElementsAre(ElementsAre(2, 1), ElementsAre(4)));
  EXPECT_THAT(ErrorOf([&] { tops("1,9,0,01/03/2020\n2,8,0,02/01/2020\n"); }),
              HasSubstr("DateOrder"));
}

TEST(Population, ALabelThatMostRowsShareIsTakenOnlyWhenAskedFor) {
  std::string text = "a,b,c,label\n";
  for (int row = 0; row < 30; ++row) text += Concat(row, ",1,1,river\n");
  const auto label = [&](const PopulationRequest& request) {
    return Gathered(text, request).panels[0].spots[0].members[0].label;
  };
  EXPECT_EQ(label({}), "");
  EXPECT_EQ(label({{{"LabelColumn", "label"}}}), "river");
}

TEST(Population, AnErrorBarChangesOnePartAlone) {
  const Population population = Gathered("a,b,c,e\n20,40,40,30\n", {{{"TopErrorColumn", "e"}}});
  const Polyline bar = population.panels[0].spots[0].members[0].bars.at(0);
  EXPECT_THAT(SharesAt(bar.front()),
              ElementsAre(0, DoubleNear(0.5, 1e-12), DoubleNear(0.5, 1e-12)));
  EXPECT_NEAR(SharesAt(bar.back())[0], 50.0 / 130, 1e-12);
  EXPECT_THAT(ErrorOf([] {
                Gathered("a,b,c,e\n2,4,4,-1\n", {{{"TopErrorColumn", "e"}}});
              }),
              HasSubstr("is -1"));
}

TEST(Population, ABackdropIsOfTheRowsThatShareAValue) {
  PopulationRequest request{{{"SetColumn", "set"}, {"BackdropColumn", "year"}}, {"p", "q"}};
  request.bandwidth = 0.02;
  const Population population =
      Gathered("a,b,c,set,year\n1,1,1,p,1\n1,8,1,,1\n1,1,8,q,2\n", request);
  const auto isDense = [&](int panel, const Corners<double>& parts) {
    const DensityMap& map = population.panels[panel].backdrop;
    return ValueAt({map.shares, 0, map.resolution}, Closed(parts)) > 0.5;
  };
  EXPECT_TRUE(isDense(0, {1, 8, 1}) && isDense(0, {1, 1, 1}) && isDense(1, {1, 1, 8}));
  EXPECT_FALSE(isDense(0, {1, 1, 8}) || isDense(1, {1, 8, 1}));
}

}  // namespace
}  // namespace espalier
