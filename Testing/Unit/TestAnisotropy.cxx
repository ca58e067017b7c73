#include <gmock/gmock.h>

#include <random>

#include "AnisotropyMap.h"
#include "Columns.h"
#include "NewColumns.h"
#include "StressAnisotropy.h"

namespace espalier {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::IsNan;
using testing::ThrowsMessage;

using Eigenvalues = std::array<double, 3>;

/// The tensor with these eigenvalues, turned at random.
SymmetricTensor Turned(const Eigenvalues& values, std::mt19937& chance) {
  std::normal_distribution<double> normal;
  const long double w = normal(chance), x = normal(chance), y = normal(chance), z = normal(chance);
  const long double s = 2 / (w * w + x * x + y * y + z * z);
  const long double turn[3][3] = {
      {1 - s * (y * y + z * z), s * (x * y - z * w), s * (x * z + y * w)},
      {s * (x * y + z * w), 1 - s * (x * x + z * z), s * (y * z - x * w)},
      {s * (x * z - y * w), s * (y * z + x * w), 1 - s * (x * x + y * y)}};
  const auto at = [&](int row, int column) {
    long double sum = 0;
    for (int k = 0; k < 3; ++k) sum += turn[row][k] * values[k] * turn[column][k];
    return static_cast<double>(sum);
  };
  return {at(0, 0), at(1, 1), at(2, 2), at(0, 1), at(1, 2), at(0, 2)};
}

Table Columns(const std::vector<std::pair<std::string, std::vector<double>>>& columns) {
  Table table;
  for (const auto& [name, values] : columns) table.Set(NewColumn(name, values));
  return table;
}

Table OneTensor(const std::string& name, const std::vector<double>& values, Names components) {
  const auto [column, memory] = NewUnsetColumn(name, Storage::Double, 1, std::move(components));
  std::copy(values.begin(), values.end(), static_cast<double*>(memory));
  Table table;
  table.Set(column);
  return table;
}

std::vector<double> Weights(const Table& result, Row row = 0) {
  std::vector<double> weights;
  for (const char* name : {"C1c", "C2c", "C3c"})
    weights.push_back(ReadNumbers(result.Find(name))[row]);
  return weights;
}

auto Are(double one, double two, double three) {
  return ElementsAre(DoubleNear(one, 1e-14), DoubleNear(two, 1e-14), DoubleNear(three, 1e-14));
}

TEST(Anisotropy, RepeatedAndNearlyRepeatedEigenvaluesAreExactToRounding) {
  std::mt19937 chance(2007);
  std::vector<Eigenvalues> cases{{1, 0, 0}, {1, 1, 0}, {1, 1, 1}, {3, 2, 1}, {5, 1, -2}};
  for (int digits = 0; digits <= 17; ++digits) {
    const double gap = std::pow(10.0, -digits);
    cases.insert(cases.end(), {{3, 1 + gap, 1},
                               {2 + gap, 2, 0.5},
                               {1 + 2 * gap, 1 + gap, 1},
                               {1 + gap, 1, 1},
                               {1, gap, 0}});
  }
  for (const Eigenvalues& values : cases) {
    const double trace = values[0] + values[1] + values[2];
    for (int turn = 0; turn < 300; ++turn) {
      const double scale = std::pow(10.0, turn - 150);
      const Anisotropy state =
          AnisotropyOf(Turned({values[0] * scale, values[1] * scale, values[2] * scale}, chance));
      ASSERT_THAT((std::vector{state.one, state.two, state.three}),
                  Are((values[0] - values[1]) / trace, 2 * (values[1] - values[2]) / trace,
                      3 * values[2] / trace))
          << testing::PrintToString(values);
    }
  }
}

TEST(Anisotropy, EveryFormOfOneTensorGivesTheSame) {
  // The eigenvalues are 5, 4 and 1.
  const Tables forms{
      OneTensor("R", {3, 4, 3, 0, 0, 2}, Names(6)),
      OneTensor("R", {3, 0, 2, 0, 4, 0, 2, 0, 3}, Names(9)),
      OneTensor("R", {3, 0, 2, 4, 0, 3}, {"xx", "xy", "xz", "yy", "yz", "zz"}),
      Columns({{"w'u'", {2}},
               {"u'u'", {3}},
               {"v'v'", {4}},
               {"w'w'", {3}},
               {"u'v'", {0}},
               {"v'w'", {0}}}),
      Columns({{"R11", {3}}, {"R12", {0}}, {"R13", {2}}, {"R22", {4}}, {"R23", {0}}, {"R33", {3}}}),
      Columns({{"R:0", {3}}, {"R:1", {4}}, {"R:2", {3}}, {"R:3", {0}}, {"R:4", {0}}, {"R:5", {2}}}),
  };
  for (const Table& form : forms) {
    Context context;
    EXPECT_THAT(Weights(StressAnisotropy(form, {}, context)), Are(0.1, 0.6, 0.3));
    EXPECT_THAT(context.warnings, IsEmpty());
  }
  Context context;
  const Table named = Columns({{"a", {3}}, {"b", {4}}, {"c", {2}}});
  EXPECT_THAT(Weights(StressAnisotropy(named, {"a", "b", "a", "0", "0", "c"}, context)),
              Are(0.1, 0.6, 0.3));
  EXPECT_THAT(context.warnings, IsEmpty());
}

TEST(Anisotropy, TheOrderThatTheWarningSuggestsMendsATensorStoredRowByRow) {
  const Table upper = OneTensor("R", {3, 0, 2, 4, 0, 3}, Names(6));
  Context context;
  StressAnisotropy(upper, {}, context);
  EXPECT_THAT(context.warnings, ElementsAre(HasSubstr("R:0, R:3, R:5, R:1, R:4, R:2")));
  EXPECT_THAT(Weights(StressAnisotropy(upper, {"R:0", "R:3", "R:5", "R:1", "R:4", "R:2"}, context)),
              Are(0.1, 0.6, 0.3));
}

TEST(Anisotropy, SevenNumberedColumnsAreNoTensor) {
  Table species;
  for (int k = 0; k < 7; ++k) species.Set(NewColumn(Concat("Y:", k), std::vector{1.0}));
  Context context;
  EXPECT_THAT([&] { StressAnisotropy(species, {}, context); },
              ThrowsMessage<InputError>(HasSubstr("no tensor")));
}

TEST(Anisotropy, StatesThatCannotBeAreCounted) {
  Context context;
  const Table result = StressAnisotropy(Columns({{"uu", {1, 1, -1, 0, NAN}},
                                                 {"vv", {1, 1, -1, 0, 1}},
                                                 {"ww", {1, 1, -1, 0, 1}},
                                                 {"uv", {1, 2, 0, 0, 0}}}),
                                        {}, context);
  EXPECT_THAT(Weights(result, 1), Are(2.0 / 3, 4.0 / 3, -1));
  for (const Row row : {2, 3, 4}) EXPECT_THAT(Weights(result, row), testing::Each(IsNan()));
  EXPECT_EQ(result.facts.Count("Unrealizable"), 2);
  EXPECT_THAT(context.warnings,
              ElementsAre(HasSubstr("other shear stresses are taken as 0"),
                          HasSubstr("2 tensors are 0 or have a missing value, first at row 3"),
                          HasSubstr("2 states are not realizable, first at row 1")));
}

TEST(Anisotropy, RoundingTakesNoTwoComponentStateOffTheTriangle) {
  std::mt19937 chance(1);
  const auto [column, values] = NewUnsetColumn<float>("R", 500, 6);
  for (std::ptrdiff_t row = 0; row < 500; ++row) {
    const SymmetricTensor t = Turned({2, 1, 0}, chance);
    const std::array all{t.xx, t.yy, t.zz, t.xy, t.yz, t.xz};
    std::copy(all.begin(), all.end(), values + 6 * row);
  }
  Table table;
  table.Set(column);
  Context context;
  EXPECT_THAT(ReadNumbers(StressAnisotropy(table, {}, context).Find("C3c")),
              testing::Each(testing::AllOf(testing::Ge(0), testing::Lt(1e-6))));
  EXPECT_THAT(context.warnings, IsEmpty());
}

TEST(Anisotropy, ARivalTensorIsNeverSilent) {
  Table table = OneTensor("Gradient", {1, 2, 0, 0, 1, 0, 0, 0, 1}, Names(9));
  Context context;
  StressAnisotropy(table, {}, context);
  EXPECT_THAT(context.warnings, ElementsAre(HasSubstr("1 tensor is not symmetric")));
  table.Set(OneTensor("Strain", {1, 1, 1, 0, 0, 0}, Names(6)).Columns()[0]);
  EXPECT_THAT([&] { StressAnisotropy(table, {}, context); },
              ThrowsMessage<InputError>(HasSubstr("several tensors")));
  table.Set(OneTensor("UPrime2Mean", {1, 0, 0, 0, 0, 0}, Names(6)).Columns()[0]);
  context.warnings.clear();
  EXPECT_THAT(Weights(StressAnisotropy(table, {}, context)), Are(1, 0, 0));
  EXPECT_THAT(context.warnings, ElementsAre(HasSubstr("and not \"Gradient\", \"Strain\"")));
  EXPECT_THAT(
      [&] {
        StressAnisotropy(table, {"Strain", "Gradient"}, context);
      },
      ThrowsMessage<InputError>(HasSubstr("Tensor has 2 names")));
}

}  // namespace
}  // namespace espalier
