#include <gmock/gmock.h>

#include "ClockAxis.h"
#include "Csv.h"
#include "IntervalPlot.h"
#include "Labels.h"
#include "RandomTraces.h"
#include "WallClock.h"

namespace espalier {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

Table Stacked(const Table& rows, const IcicleOptions& options = {}) {
  Context context;
  return IntervalsToIcicle(rows, options, context).front();
}

std::shared_ptr<const WallClock> Clock(const Table& table, const IntervalOptions& options = {}) {
  const auto shown = std::make_shared<const ShownIntervals>(table);
  return std::make_shared<WallClock>(shown, MakeWallClockContent(*shown, table, options), options);
}

/// The boxes of the intervals, by their names.
std::map<std::string, Rect> Boxes(const Picture& picture) {
  std::map<std::string, Rect> boxes;
  for (const Target& target : picture.body.targets) boxes[NameOf(target)] = target.rect;
  return boxes;
}

Names TickTexts(const ClockAxis& axis, double least) {
  const ClockAxis::Marking marking = axis.Mark(0, axis.length, least);
  Names texts{marking.title};
  for (const ClockAxis::Tick& tick : marking.ticks) texts.push_back(tick.text);
  return texts;
}

TEST(WallClock, BarsLieOnOneTrueAxisWithChildrenBelowTheirParents) {
  const auto figure =
      Clock(Stacked(Csv("thread,name,start,end\n1,a,0,40\n1,b,10,20\n2,c,80,100\n"), Nested()));
  auto boxes = Boxes(Drawn(figure, {1000, 600}));
  const double unit = (boxes["c"].x - boxes["a"].x) / 80;
  EXPECT_GT(unit, 8);
  EXPECT_NEAR(boxes["a"].width, 40 * unit, 1);
  EXPECT_NEAR(boxes["b"].x, boxes["a"].x + 10 * unit, 1e-6);
  EXPECT_NEAR(boxes["b"].y, boxes["a"].Bottom(), 1.1);
  EXPECT_GT(boxes["c"].y, boxes["b"].Bottom());
  // The wheel keeps the time under the pointer where it is.
  const auto zoomed = Boxes(Drawn(figure, {1000, 600}, {2, {}}));
  EXPECT_EQ(zoomed.at("a").height, boxes["a"].height);
}

TEST(WallClock, TheBandCountsEachBusyLaneOnce) {
  const Table table =
      Stacked(Csv("thread,name,start,end\n1,a,0,40\n1,b,10,20\n2,c,30,60\n2,b,80,100\n"), Nested());
  const BusyTime all = Clock(table)->content.busy;
  EXPECT_THAT((std::vector{all.Mean(10, 20), all.Mean(30, 40), all.Mean(60, 80), all.Mean(0, 100)}),
              ElementsAre(1, 2, 0, 0.9));
  IntervalOptions options;
  options.search = "b";
  const auto found = Clock(table, options);
  EXPECT_EQ(found->content.busy.Mean(0, 100), 0.3);
  EXPECT_THAT(found->content.notices,
              ElementsAre(HasSubstr("2 intervals pass the filters: 30 in all")));
}

TEST(WallClock, FocusAndRangeSetTheAxisAndTheList) {
  const Table table =
      Stacked(Csv("thread,name,start,end\n1,a,0,40\n1,b,10,30\n1,c,12,16\n2,d,0,100\n"), Nested());
  IntervalOptions options;
  options.focus = "b";
  options.timeRange = {"14", ""};
  options.browser.history = {"6"};
  const auto figure = Clock(table, options);
  const WallClockContent& content = figure->content;
  EXPECT_EQ(std::pair(content.from, content.to), std::pair(14.0, 30.0));
  ASSERT_EQ(content.longest.size(), 2);
  EXPECT_EQ(std::pair(content.longest[0].name, content.longest[0].self),
            std::pair(std::string("b"), 14.0));
  EXPECT_EQ(content.longest[1].self, 2);
  EXPECT_THAT(figure->UpdatedHistory(), ElementsAre("6", "3"));
}

TEST(WallClock, TheLongestAreNamedAndNoneIsGrey) {
  std::vector<Call> calls{{"t", "the long one", 0, 1000}};
  for (int at = 0; at < 600; ++at)
    calls.push_back({"t", Concat("short ", at % 30), 1000.0 + at, 1001.0 + at});
  const auto figure = Clock(Stacked(TableOf(calls)));
  EXPECT_THAT(figure->Colors()->Categories(), Contains("the long one"));
  for (const TimeBar& bar : figure->content.lanes.at(0).strips.at(0).spans) {
    const Color fill = figure->Fill(Theme(), bar.shade);
    EXPECT_GT(
        std::max({fill.red, fill.green, fill.blue}) - std::min({fill.red, fill.green, fill.blue}),
        0.05);
  }
}

TEST(WallClock, ASummaryLosesNoTimeAndIsTheSameOnAnyNumberOfRanks) {
  const std::vector<Call> calls = RandomCalls(3, 5, 20'000);
  IntervalOptions options;
  options.search = "f1";
  std::array<std::string, 2> bytes;
  for (const int count : {1, 3}) {
    NestOnRanks(count, calls, Nested(), [&](const Communicator& ranks, const Tables& ports) {
      const std::string own = SummarizeWallClock(ranks, ports[0], options, 1000);
      if (ranks.Rank() == 0) bytes.at(count / 2) = own;
    });
  }
  EXPECT_TRUE(bytes[0] == bytes[1]);
  const auto [shown, content] = ReadWallClockSummary(bytes[1]);
  Row count = 0;
  double busy = 0;
  for (const DrawnLane& lane : content.lanes) {
    for (const Strip& strip : lane.strips) {
      for (const auto* bars : {&strip.spans, &strip.instants}) {
        for (const TimeBar& bar : *bars) {
          count += bar.count;
          busy += bar.busy;
        }
      }
    }
  }
  double whole = 0;
  for (const Call& call : calls) whole += call.end - call.start;
  EXPECT_EQ(std::pair(count, busy), std::pair(Count(calls), whole));
  EXPECT_LT(shown->tree.Size(), Count(calls) / 3);
  const auto exact = Clock(Stacked(TableOf(calls), Nested()), options);
  EXPECT_NEAR(content.busy.Mean(0, content.to), exact->content.busy.Mean(0, content.to), 1e-9);
  EXPECT_EQ(FirstClash(Drawn(std::make_shared<WallClock>(shown, content, options), {900, 600})),
            "");
}

TEST(WallClock, ManyShortLanesShareRowsAndNoLabelsOverlap) {
  for (const int lanes : {1, 12, 30, 900}) {
    for (const double length : {30.0, 5000.0}) {
      std::vector<Call> calls;
      calls.reserve(lanes);
      for (int at = 0; at < lanes; ++at)
        calls.push_back({Concat("worker ", at), Concat("job ", at), 3.0 * at, 3.0 * at + length});
      const auto figure = Clock(Stacked(TableOf(calls)));
      const bool shares = lanes == 900 && length == 30;
      EXPECT_EQ(Count(figure->content.lanes), shares ? 1 : lanes == 900 ? 300 : lanes);
      EXPECT_EQ(figure->content.notices.size(), lanes == 900 ? 1 : 0);
      for (const Size size : {Size{480, 400}, Size{1400, 900}})
        EXPECT_EQ(FirstClash(Drawn(figure, size)), "") << lanes;
    }
  }
}

TEST(WallClock, TheStacksOfANestAreAsLongAsItsBusyTime) {
  const ShownIntervals shown(
      Stacked(Csv("name,start,end\na,0,10\nb,1,9\nc,2,8\nd,20,23\n"), Nested()));
  const IntervalStacks stacks = WholeContent(shown, {}).stacks;
  EXPECT_THAT(stacks.before, ElementsAre(0, 2, 4, 10, 13));
}

TEST(ClockAxis, CountsInWhatSuitsTheTimes) {
  const double noon = ParseTime("2024-02-28 12:00")->time.InSeconds();
  EXPECT_THAT(TickTexts({TimeKind::Date, "s", noon, 1, Day, "UTC"}, 7 * 3600),
              ElementsAre("Time (UTC)", "12:00", "00:00", "12:00"));
  EXPECT_THAT(TickTexts({TimeKind::Date, "s", noon, 1, 3 * Day}, Day),
              ElementsAre("Date", "02-29", "03-01", "03-02"));
  EXPECT_THAT(TickTexts({TimeKind::Date, "s", noon, 1, 400 * Day}, 150 * Day),
              ElementsAre("Month", "2024-07", "2025-01"));
  EXPECT_THAT(TickTexts({TimeKind::Number, "s", 86123.5, 1, 0.012}, 0.004),
              ElementsAre("Time since the start (ms)", "0", "5", "10"));
  EXPECT_THAT(TickTexts({TimeKind::Clock, "s", 0, 1, 700}, 200),
              ElementsAre("Time (min:s)", "0:00", "5:00", "10:00"));
  EXPECT_THAT(TickTexts({TimeKind::Clock, "s", 9 * 3600, 1, 7200}, 3000),
              ElementsAre("Time (h:min)", "9:00", "10:00", "11:00"));
  EXPECT_THAT(TickTexts({TimeKind::Number, "ns", 1.7e18, 1, 4e8}, 1.5e8),
              ElementsAre("Time since the start (ms)", "0", "200", "400"));
  EXPECT_THAT(TickTexts({TimeKind::Number, "s", -0.5, 1, 1.6}, 0.4),
              ElementsAre("Time (s)", "−0.5", "0", "0.5", "1.0"));
  EXPECT_THAT(TickTexts({TimeKind::Number, "years", 1985, 1, 20}, 8),
              ElementsAre("Time (years)", "1990", "2000"));
  const ClockAxis ages{TimeKind::Number, "Ma", 541, -1, 541};
  EXPECT_THAT(TickTexts(ages, 150), ElementsAre("Time (Ma)", "0", "200", "400"));
  EXPECT_EQ(ages.Mark(0, 541, 150).ticks.back().time, 141);
}

}  // namespace
}  // namespace espalier
