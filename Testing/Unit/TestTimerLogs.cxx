#include "Traces.h"

namespace espalier {
namespace {

using testing::HasSubstr;
using TimerLogs = Traces;
using TextGrids = Traces;

TEST_F(TimerLogs, ChildrenAreLaidFromTheirParentsStartInEachProcess) {
  EXPECT_EQ(
      Spelt("\n\nLocal Process\nStill Render,  3 seconds\n    Draw, all,  1 seconds\n    swap\n"
            "    Composite,  0.5 seconds\nSave,  1e-03 seconds\n\nServer, Process 1\n"
            "Execute Clip1 id: 336,  2 seconds\n",
            {"Lane", "Detail"}),
      "Still Render 0 3 Local Process  | Draw, all 0 1 Local Process  | "
      "swap 1 1 Local Process  | Composite 1 1.5 Local Process  | "
      "Save 3 3.001 Local Process  | Execute Clip1 0 2 Server, Process 1 id: 336");
  EXPECT_EQ(Said(), "");
  EXPECT_THAT(Note(), HasSubstr("no start times"));
  EXPECT_EQ(Nests(), "By Containment");
}

TEST_F(TimerLogs, TheHeadingsOfLogbaseNameLanes) {
  EXPECT_EQ(
      Spelt("done\n#RunMode: batchServerType: unifiedComponent: ClientAndServersprocessor#: 0\n"
            "a,  1 seconds\n#RunMode: batch ServerType: unified processor#: 1\nb,  2 seconds\n",
            {"Lane"}),
      "a 0 1 Process 0 | b 0 2 Process 1");
  const auto part = [](const char* component) {
    return Concat("#RunMode: interactiveServerType: unifiedComponent: ", component,
                  "processor#: 0\na,  1 seconds\n\n");
  };
  EXPECT_EQ(Spelt(part("Client") + part("Servers"), {"Lane"}), "a 0 1 Servers, Process 0");
}

TEST_F(TimerLogs, RoundingNeverMakesAChildStickOut) {
  EXPECT_EQ(Spelt("a,  10 seconds\n    b,  5.00001 seconds\n    c,  5.00002 seconds\n"),
            "a 0 10 | b 0 5.00001 | c 5.00001 10");
  EXPECT_EQ(Said(), "");
}

TEST_F(TimerLogs, ALogThatLostLinesKeepsItsTime) {
  EXPECT_EQ(
      Spelt("    z (END event without matching START event)\na,  1 seconds\n    b,  5 seconds\n"),
      "a 0 1 | b 1 6");
  EXPECT_THAT(Said(), HasSubstr("1 end has no beginning"));
  EXPECT_THAT(Said(), HasSubstr("1 entry is too long for the one above, first at line 3"));
  EXPECT_THAT(Refusal("Local Process\n"), HasSubstr("Time Threshold"));
}

TEST_F(TimerLogs, TablesOfSecondsAreLeftAlone) {
  EXPECT_EQ(Format("task,  time\nread,  3 seconds\nsolve,  5 seconds\n"), "");
  EXPECT_EQ(Format("Server\nalpha\nbeta\n"), "");
  EXPECT_EQ(Format("Process 1\nProcess 2\n"), "");
  EXPECT_EQ(Format("0   1   2   3   4   5   a\n"), "");
}

TEST_F(TimerLogs, AMarkOfDumpLogRunsToTheNext) {
  EXPECT_EQ(Spelt("0   0  0   0  0  0.0   read mesh\n1   0.25  0.25   0.2  0.2  80   done\n"),
            "read mesh 0 0.25 | done 0.25 0.25");
}

TEST_F(TimerLogs, ScopesHaveTheirTrueTimes) {
  const auto line = [](const char* time, int rank, const char* text) {
    return Concat("(   ", time, "s) [pvbatch.", rank, "   ]  vtkSIProxy.cxx:305      9| ", text,
                  '\n');
  };
  EXPECT_EQ(
      Spelt("arguments: pvbatch\n( uptime  ) [ thread name/id ]   file:line     v| \n" +
                line("1.000", 0, "{ vtkProxy (0x55f0): update") + line("1.250", 1, "{ wait") +
                line("1.500", 0, ".   { Clip1: execute") + "more of a message\n" +
                line("2.000", 0, ".   } 0.500 s: Clip1: execute") +
                line("3.000", 0, "} 2.000 s: vtkProxy (0x55f0): update") + line("4.000", 0, "bye"),
            {"Lane"}),
      "vtkProxy: update 1 3 pvbatch.0 | wait 1.25 4 pvbatch.1 | Clip1: execute 1.5 2 pvbatch.0");
  EXPECT_THAT(Said(), HasSubstr("1 beginning has no end"));
}

const std::string GridHead = "File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\n";

TEST_F(TextGrids, EveryTextFormGivesTheSameRows) {
  const std::string brief = GridHead + R"(0 2 <exists> 2 "IntervalTier" "words" 0 2 2
      0 0.29999999999999999 "" 0.3 2 "say ""a""" ! 7 is a comment
      "TextTier" "words" 0 2 1 0.9 "ding")";
  const std::string full = GridHead + R"(xmin = 0
      xmax = 2
      tiers? <exists>
      size = 2
      item []:
        item [1]: class = "IntervalTier" name = "words" xmin = 0 xmax = 2 intervals: size = 2
          intervals [1]: xmin = 0 xmax = 0.3 text = " "
          intervals [ 2 ]: xmin=3e-1 xmax=2 text="say ""a"""
        item [2]: class = "TextTier" name = "words" xmin = 0 xmax = 2 points: size = 1
          points [1]: number = 0.9 mark = "ding")";
  const std::string inTurn = R"("Praat chronological TextGrid text file" 0 2 2
      "IntervalTier" "words" 0 2 "TextTier" "words" 0 2  1 0.3 2 "say ""a"""  2 0.9 "ding")";
  std::string wide = "\xFE\xFF";
  for (const char c : full) wide += {'\0', c};
  for (const std::string& text : {brief, full, inTurn, wide}) {
    EXPECT_EQ(Spelt(text, {"Lane"}), "say \"a\" 0.3 2 words | ding 0.9 0.9 words (2)");
    EXPECT_EQ(Said(), "");
  }
  EXPECT_EQ(Nests(), "None");
}

TEST_F(TextGrids, FaultsNameTheirPlace) {
  const std::string tier = GridHead + "0 2 <exists> 1 \"IntervalTier\" \"words\" 0 2 ";
  EXPECT_THAT(Refusal(tier + "2\n0 1 \"a\"\n"), HasSubstr("found the end of the file"));
  EXPECT_THAT(Refusal(tier + "1\n0 1 \"a\"\n1 2 \"b\""),
              HasSubstr("line 6, column 1: the file goes on"));
  EXPECT_THAT(Refusal(tier + "1\n1 0 \"a\""),
              HasSubstr("line 5, column 3: this interval ends before"));
  EXPECT_THAT(Refusal(tier + "1\n0 1 \"a"), HasSubstr("never closed"));
  EXPECT_THAT(Refusal(GridHead + "0 2 <absent>"), HasSubstr("no interval with a text"));
}

}  // namespace
}  // namespace espalier
