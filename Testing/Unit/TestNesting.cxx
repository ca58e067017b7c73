#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <numeric>
#include <set>

#include "Csv.h"
#include "RandomTraces.h"

namespace espalier {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

struct Result {
  Result(const Table& input, const IcicleOptions& options = {}) {
    Context context;
    ports = IntervalsToIcicle(input, options, context);
    said = Join(context.warnings, " | ");
  }
  std::vector<double> Numbers(const char* name, int port = 0) const {
    return ReadNumbers(ports[port].Find(name));
  }
  Names Texts(const char* name, int port = 0) const { return TextsOf(ports[port].Find(name)); }

  Tables ports;
  std::string said;
};

/// The time that some calls cover, counted step by step.
template <class Test>
double Covered(const std::vector<Call>& calls, const Test& test) {
  std::set<std::pair<std::string, int>> steps;
  for (const Call& call : calls) {
    for (auto step = static_cast<int>(call.start); test(call) && step < call.end; ++step)
      steps.emplace(call.thread, step);
  }
  return static_cast<double>(steps.size());
}

RC_GTEST_PROP(Nesting, TheSelfTimesOfALaneAddUpToItsBusyTime, (unsigned seed)) {
  const std::vector<Call> calls = RandomCalls(seed);
  const Result result(TableOf(calls), Nested());
  const Names threads = result.Texts("thread");
  const Names labels = result.Texts("Label");
  const std::vector<double> selves = result.Numbers("SelfDuration");
  const std::vector<double> durations = result.Numbers("Duration");
  const std::vector<double> levels = result.Numbers("Level");
  std::map<std::string, double> sums;
  for (Row row = 0; row < Count(selves); ++row) sums[threads[row]] += selves[row];
  for (Row row = 0; row < Count(selves); ++row) {
    if (levels[row] != 1) continue;
    const double busy =
        Covered(calls, [&](const Call& call) { return call.thread == labels[row]; });
    RC_ASSERT(sums[labels[row]] == busy);
    RC_ASSERT(durations[row] == busy);
  }
  RC_ASSERT(result.Numbers("Count")[0] == Count(calls));
  RC_ASSERT(result.Numbers("Total", 1)[0] == Covered(calls, [](const Call&) { return true; }));
}

RC_GTEST_PROP(Nesting, ChildrenLieInTheirParentAndNoTwoOfASubLaneOverlap, (unsigned seed)) {
  const Result result(TableOf(RandomCalls(seed, 12)), Nested());
  const Rows parents = ReadRows(result.ports[0].Find("ParentRow"));
  const auto [start, end, self, subLane, depth, offset] =
      std::array{result.Numbers("Start"),   result.Numbers("End"),   result.Numbers("SelfDuration"),
                 result.Numbers("SubLane"), result.Numbers("Depth"), result.Numbers("Offset")};
  std::map<std::pair<Row, double>, double> reached;
  std::vector<double> taken(parents.size(), 0);
  for (Row row = 1; row < Count(parents); ++row) {
    const Row parent = parents[row];
    if (depth[row] < 2) continue;
    RC_ASSERT(depth[row] == depth[parent] + 1);
    RC_ASSERT(start[row] >= start[parent] && end[row] <= end[parent]);
    RC_ASSERT(depth[row] == 2 || subLane[row] == subLane[parent]);
    RC_ASSERT(offset[row] == taken[parent]);
    taken[parent] += end[row] - start[row];
    if (end[row] > start[row])
      RC_ASSERT(start[row] >= std::exchange(reached[{parent, subLane[row]}], end[row]));
  }
  for (Row row = 0; row < Count(parents); ++row)
    RC_ASSERT(self[row] == (depth[row] < 2 ? 0 : end[row] - start[row] - taken[row]));
}

RC_GTEST_PROP(Nesting, NoTotalCountsARecursiveCallTwice, (unsigned seed)) {
  const std::vector<Call> calls = RandomCalls(seed);
  IcicleOptions options = Nested();
  options.named = {{"CategoryColumn", "name"}, {"LabelColumn", "name"}};
  const Result result(TableOf(calls), options);
  for (const auto& [port, column] : {std::pair(1, "Category"), std::pair(2, "Label")}) {
    const Names names = result.Texts(column, port);
    const std::vector<double> totals = result.Numbers("Total", port);
    for (Row row = 1; row < Count(names) && names[row] != "(all)"; ++row)
      RC_ASSERT(totals[row] ==
                Covered(calls, [&](const Call& call) { return call.name == names[row]; }));
  }
  for (const int port : {2, 3}) {
    const std::vector<double> selves = result.Numbers("SelfDuration", port);
    RC_ASSERT(std::accumulate(selves.begin(), selves.end(), 0.0) == result.Numbers("Duration")[0]);
    RC_ASSERT(result.Numbers("Total", port)[0] == result.Numbers("Duration")[0]);
  }
}

TEST(Nesting, AllOutputsAreTheSameOnAnyNumberOfRanks) {
  for (const Nesting nesting : {Nesting::Automatic, Nesting::ByContainment, Nesting::None}) {
    for (const int strays : {0, 30}) {
      const std::vector<Call> calls = RandomCalls(7, strays);
      IcicleOptions options;
      options.timeline.nesting = nesting;
      const Result whole(TableOf(calls), options);
      NestOnRanks(3, calls, options, [&](const Communicator& ranks, Tables ports) {
        ports[0] = GatherRows(ranks, ports[0]);
        for (int port = 0; ranks.Rank() == 0 && port < 4; ++port) {
          for (const std::string& name : whole.ports[port].Headers())
            EXPECT_EQ(TextsOf(ports[port].Find(name)), whole.Texts(name.c_str(), port)) << name;
        }
      });
    }
  }
}

TEST(Nesting, CallPathsJoinTheLanesAndKeepNamesApart) {
  const Result result(Csv("thread,name,start,end\n1,main,0,10\n1,a;b,0,4\n1,a,4,9\n1,b,5,6\n"
                          "2,main,1,4\n2,a,2,3\n"),
                      Nested());
  EXPECT_THAT(result.Texts("Id", 3),
              ElementsAre("All", "All;main", "All;main;a", "All;main;a;b", "All;main;a\\;b"));
  EXPECT_THAT(result.Numbers("Total", 3), ElementsAre(13, 13, 6, 1, 4));
  EXPECT_THAT(result.Numbers("SelfDuration", 3), ElementsAre(0, 3, 5, 1, 4));
  EXPECT_THAT(result.Texts("Label", 2), ElementsAre("All", "a", "a;b", "main", "b"));
}

TEST(Nesting, IsGuessedForCallsAndNotForJobsThatRunSideBySide) {
  const Result calls(TableOf(RandomCalls(1, 0, 600)));
  EXPECT_EQ(calls.said, "");
  EXPECT_EQ(calls.Numbers("Duration"),
            Result(TableOf(RandomCalls(1, 0, 600)), Nested()).Numbers("Duration"));

  const Result few(Csv("name,start,end\nouter,0,10\ninner,2,5\n"));
  EXPECT_THAT(few.Numbers("SelfDuration"), ElementsAre(0, 7, 3));
  EXPECT_THAT(few.said, HasSubstr("Set Nesting"));

  const Result jobs(Csv("name,start,end\na,0,10\nb,2,5\nc,4,12\nd,11,13\n"));
  EXPECT_THAT(jobs.Numbers("SelfDuration"), ElementsAre(0, 10, 3, 8, 2));
  EXPECT_THAT(jobs.Numbers("SubLane"), ElementsAre(0, 0, 1, 2, 0));
  EXPECT_EQ(Result(Csv("name,start,end\na,0,10\nb,0,5\nc,0,7\n")).Numbers("Duration")[0], 22);
}

TEST(Nesting, AGuessedLanePartsTheNestsButMakesNoLevel) {
  const Table rows = Csv("host,name,start,end\nx,a,0,10\ny,b,2,5\n");
  const Result guessed(rows, Nested());
  EXPECT_THAT(guessed.Numbers("ParentRow"), ElementsAre(-1, 0, 0));
  EXPECT_THAT(Result(rows).said, IsEmpty());
  EXPECT_THAT(Result(rows, {{{"LaneColumn", "host"}}}).Texts("Label"),
              ElementsAre("All", "x", "a", "y", "b"));
  EXPECT_THAT(Result(Csv("pid,tid,start,end\n1,1,0,10\n2,1,2,5\n2,2,0,1\n"), Nested()).said,
              HasSubstr("whatever their \"pid\""));
}

TEST(Nesting, AnIntervalThatCrossesAnotherStandsAsideWithAWarning) {
  const Result result(Csv("name,start,end\njob,0,10\na,1,6\nb,4,9\nc,7,8\n"), Nested());
  EXPECT_THAT(result.Numbers("ParentRow"), ElementsAre(-1, 0, 1, 0, 3));
  EXPECT_THAT(result.Numbers("SubLane"), ElementsAre(0, 0, 0, 1, 1));
  EXPECT_THAT(result.said,
              HasSubstr("1 interval overlaps another of its lane without nesting, at row 2"));
}

TEST(Nesting, AChildThatSticksOutByRoundingAloneIsInside) {
  const Result result(Csv("name,start,duration\nouter,0,0.3\nfirst,0,0.1\nlast,0.1,0.2\n"),
                      Nested());
  EXPECT_THAT(result.Numbers("ParentRow"), ElementsAre(-1, 0, 1, 1));
  EXPECT_THAT(result.Numbers("SelfDuration"), ElementsAre(0, 0, 0.1, 0.2));
}

TEST(Nesting, AnyDepthIsFollowed) {
  constexpr Row Depth = 50'000;
  std::vector<Call> calls;
  calls.reserve(Depth);
  for (Row at = 0; at < Depth; ++at) calls.push_back({"t", "f", 1.0 * at, 2.0 * Depth - at});
  const Result result(TableOf(calls));
  EXPECT_EQ(result.Numbers("Depth").back(), Depth + 1);
  EXPECT_THAT(result.Numbers("Total", 2), ElementsAre(2 * Depth, 2 * Depth));
  const Names paths = result.Texts("Id", 3);
  EXPECT_EQ(std::set(paths.begin(), paths.end()).size(), Depth + 1);
}

}  // namespace
}  // namespace espalier
