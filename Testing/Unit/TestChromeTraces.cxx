#include <random>

#include "ColumnUnits.h"
#include "Traces.h"

namespace espalier {
namespace {

using testing::HasSubstr;
using ChromeTraces = Traces;

/// `rest` is more members, with ' for ".
std::string Event(char phase, const std::string& name, const std::string& time,
                  const std::string& rest = "'pid':1,'tid':1") {
  std::string text = Concat("{'ph':'", phase, "','name':'", name, "','ts':", time, ",", rest, "}");
  std::replace(text.begin(), text.end(), '\'', '"');
  return text;
}

std::string List(const Names& events) {
  return Concat('[', Join(events, ",\n"), ']');
}

TEST_F(ChromeTraces, EveryFormGivesTheSameRows) {
  const std::string events = Event('X', "a", "1000000", "'dur':2e6,'pid':1,'tid':1") + ",\n" +
                             Event('B', "b", "1500000") + ",\n" + Event('E', "", "'2000000.5'") +
                             ",\n" + Event('i', "c", "2500000");
  for (const std::string& text :
       {"[" + events + "]", "[" + events, "[" + events + ",\n", "[" + events + ",]",
        "[" + events + ",{}]", "\xEF\xBB\xBF [" + events + "]", events,
        R"({"otherData":{"a":[{}]},"traceEvents" : [)" + events + R"(],"samples":[{"ts":1}]})",
        R"({"metadata":")" + std::string(100'000, 'x') + R"(","traceEvents":[)" + events + "]}"}) {
    EXPECT_EQ(Spelt(text, {"Lane"}),
              "a 0 2 Thread 1 | b 0.5 1.0000005 Thread 1 | c 1.5 1.5 Thread 1");
    EXPECT_EQ(Said(), "");
  }
  EXPECT_EQ(table.Headers(), (Names{"Name", "Start", "End", "Lane"}));
  EXPECT_EQ(UnitInFacts(table.facts, "End"), "s");
  EXPECT_EQ(Nests(), "By Containment");
}

TEST_F(ChromeTraces, OtherJsonStaysATable) {
  EXPECT_EQ(Format(R"([{"ts": 1, "ph": 7}, {"ts": 2, "ph": "7"}])"), "");
  EXPECT_EQ(Format(R"([{"ph": "B", "site": "pond"}])"), "");
  EXPECT_EQ(Format(R"({"run": {"traceEvents": [{"a": 1}]}})"), "");
  EXPECT_EQ(ReadTable(R"([{"ts": 1, "ph": 7}])").Headers(), (Names{"ts", "ph"}));
}

TEST_F(ChromeTraces, AChildThatEndsWithItsParentNeverSticksOut) {
  table = ReadTable(List({Event('X', "out", "1700000000000000.1004", "'dur':0.2004"),
                          Event('X', "in", "1700000000000000.1506", "'dur':0.1502")}));
  EXPECT_EQ(ReadNumbers(table.Find("End")), (std::vector{201e-9, 201e-9}));
}

TEST_F(ChromeTraces, LanesHaveReadableAndUniqueNames) {
  const auto named = [](const char* what, const std::string& ids, const std::string& name) {
    return Event('M', what, "0", ids + ",'args':{'name':'" + name + "'}");
  };
  Spelt(
      List({Event('i', "", "0", "'pid':1,'tid':5"), Event('i', "", "0", "'pid':1,'tid':6"),
            Event('i', "", "0", "'pid':2,'tid':5"), Event('i', "", "0", "'pid':'GPU','tid':'copy'"),
            named("thread_name", "'pid':1,'tid':5", "pool"),
            named("thread_name", "'pid':1,'tid':6", "pool"),
            named("process_name", "'pid':1", "solver")}));
  EXPECT_EQ(CellsOf(table, "Lane"),
            (Names{"solver: pool 5", "solver: pool 6", "Process 2: Thread 5", "GPU: copy"}));
}

TEST_F(ChromeTraces, ClangsTotalsAreLeftOutAndItsParentsComeFirst) {
  EXPECT_EQ(
      Spelt(List({Event('X', "inner", "1e6", "'dur':1e6,'args':{'detail':'a.h'}"),
                  Event('X', "outer", "1e6", "'dur':1e6"), Event('X', "all", "0", "'dur':3e6"),
                  Event('X', "Total all", "0", "'dur':3e6,'tid':2,'args':{'avg ms':3}"),
                  Event('X', "PyTorch Profiler (0)", "0", "'dur':3e6,'tid':3"),
                  Event('C', "memory", "0"), Event('s', "", "0"), Event('f', "", "0")}),
            {"Detail"}),
      "outer 1 2  | inner 1 2 a.h | all 0 3 ");
  EXPECT_EQ(Note(), "Left out: 2 totals of other spans, 1 counter event, 2 flow events.");
  EXPECT_EQ(Said(), "");
}

TEST_F(ChromeTraces, BeginningsAndEndsArePairedInTheOrderOfTime) {
  EXPECT_EQ(Spelt(List({Event('B', "second", "2e6"), Event('E', "", "3e6"), Event('E', "", "2e6"),
                        Event('B', "first", "0")})),
            "second 2 3 | first 0 2");
  EXPECT_EQ(Spelt(List({Event('B', "a", "0"), Event('B', "b", "1e6"), Event('E', "a", "2e6"),
                        Event('E', "b", "3e6")})),
            "a 0 2 | b 1 3");
}

TEST_F(ChromeTraces, LoneEndsAndBeginningsShareOneWarning) {
  EXPECT_EQ(Spelt(List({Event('i', "go", "0"), Event('E', "", "0"), Event('B', "open", "1e6"),
                        Event('X', "unfinished", "2e6"), Event('i', "stop", "4e6")})),
            "go 0 0 | open 1 4 | unfinished 2 4 | stop 4 4");
  EXPECT_EQ(Said(),
            "2 beginnings have no end, and run to the last time; 1 end has no beginning, and is "
            "left out. The first is at line 2, column 1.");
}

TEST_F(ChromeTraces, UnrelatedAsyncSpansNeverShareALaneAtOnce) {
  const auto async = [](char phase, const char* name, const char* time, int id) {
    return Event(phase, name, time, Concat("'cat':'net','id':", id));
  };
  Names events{async('b', "page", "0", 1),     async('b', "icon", "1e6", 2),
               async('b', "header", "1e6", 1), async('e', "icon", "2e6", 2),
               async('e', "header", "3e6", 1), async('e', "page", "4e6", 1)};
  const std::string rows = "page 0 4 net async 1 | icon 1 2 net async 2 | header 1 3 net async 1";
  EXPECT_EQ(Spelt(List(events), {"Lane"}), rows);
  events.push_back(Event('X', "work", "0", "'dur':1e6"));
  EXPECT_EQ(Spelt(List(events)), "work 0 1");
  EXPECT_EQ(Note(), "Left out: 3 async spans.");
  reading.sheet = "async";
  EXPECT_EQ(Spelt(List(events), {"Lane"}), rows);
  reading.sheet = "gpu";
  EXPECT_THAT(Refusal(List(events)), HasSubstr(R"("threads", "async" and "all")"));
}

TEST_F(ChromeTraces, FaultsNameTheirPlace) {
  const std::string first = "[" + Event('i', "a", "0") + ",\n";
  EXPECT_EQ(Spelt(first + R"({"ph":"X","na)"), "a 0 0");
  EXPECT_THAT(Said(), HasSubstr("cut off inside the event at line 2, column 1"));
  EXPECT_EQ(Spelt(first + Event('X', "b", "null") + "]"), "a 0 0");
  EXPECT_THAT(Said(), HasSubstr("1 event has no number as \"ts\""));
  EXPECT_THAT(Refusal(first + R"({"ph" "X"}])"), HasSubstr("line 2, column 7: the JSON cannot"));
  EXPECT_THAT(Refusal(first + Event('i', "b", "1e30")),
              HasSubstr("line 2, column 1: a time passes"));
  EXPECT_THAT(Refusal(first + "{\"a\":" + std::string(200, '[')), HasSubstr("limit of 100 levels"));
  EXPECT_THAT(Refusal(first + "]" + first), HasSubstr("more events follow"));
  EXPECT_THAT(Refusal(List({Event('C', "a", "0")})), HasSubstr("no span or instant"));
}

TEST_F(ChromeTraces, BlocksOfAnySizeGiveTheSameTable) {
  std::mt19937 random(1);
  Names events;
  for (int at = 0; at < 300; ++at) {
    // Records in a list, and braces in a text, look like the start of an event.
    const std::string inner = Event('X', "decoy", "0", "'dur':1");
    const std::string args =
        random() % 2 ? "'detail':'},{'" : "'a':" + List(Names(random() % 40, inner));
    events.push_back(Event("XBEi"[random() % 4], Concat('n', random() % 9), Concat(at),
                           Concat("'dur':3,'tid':", random() % 3, ",'args':{", args, "}")));
  }
  reading.blockBytes = 1U << 20U;
  const std::string whole = Spelt(List(events), {"Lane", "Detail"});
  const std::string said = Said();
  EXPECT_THAT(whole, testing::Not(HasSubstr("decoy")));
  for (const std::size_t bytes : {3, 17, 100, 1000}) {
    reading.blockBytes = bytes;
    EXPECT_EQ(Spelt(List(events), {"Lane", "Detail"}), whole);
    EXPECT_EQ(Said(), said);
  }
}

}  // namespace
}  // namespace espalier
