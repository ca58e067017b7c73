#include <random>

#include "Traces.h"

namespace espalier {
namespace {

using testing::HasSubstr;
using NinjaLogs = Traces;
using Sacct = Traces;
using Nextflow = Traces;

/// A line of version 5, in a build that began `origin` seconds after some moment.
std::string Built(int start, int end, const std::string& output, int origin,
                  const char* hash = "") {
  const std::int64_t written = ((1'700'000'000LL + origin) * 1000 + end) * 1'000'000 - 1;
  return Concat(start, '\t', end, '\t', written, '\t', output, '\t', *hash ? hash : output, '\n');
}

TEST_F(NinjaLogs, OneCommandIsOneRowHoweverManyItsOutputs) {
  for (const char* version : {"5", "6", "7"}) {
    EXPECT_EQ(
        Spelt(Concat("# ninja log v", version, '\n', Built(0, 500, "/src/gen/a.h", 0, "1"),
                     Built(0, 500, "gen/a.h", 0, "1"),
                     Built(0, 1500, "CMakeFiles/app.dir/m.c.o", 0), Built(1500, 2000, "app", 0)),
              {"Category", "Target"}),
        "a.h 0 0.5 source gen | m.c.o 0 1.5 object app | app 1.5 2 program ");
  }
  EXPECT_EQ(Note() + Said(), "");
  EXPECT_EQ(Nests(), "None");
}

TEST_F(NinjaLogs, BuildsAreLaidEndToEndOrChosen) {
  // Only its file's time shows that the third is a new build.
  const std::string log = "# ninja log v5\n" + Built(0, 2000, "a.o", 0) +
                          Built(2000, 3000, "app", 0) + Built(0, 1000, "a.o", 60) +
                          Built(1000, 2000, "app", 60) + Built(0, 4000, "b.o", 120);
  EXPECT_EQ(Spelt(log, {"Build"}), "a.o 0 2 1 | app 2 3 1 | a.o 3 4 2 | app 4 5 2 | b.o 5 9 3");
  EXPECT_EQ(Note(), "3 builds are laid end to end.");
  reading.sheet = "2";
  EXPECT_EQ(Spelt(log), "a.o 0 1 | app 1 2");
  reading.sheet = "last";
  EXPECT_EQ(Spelt(log), "b.o 0 4");
  reading.sheet = "4";
  EXPECT_THAT(Refusal(log), HasSubstr("this log has 3 builds"));
}

TEST_F(NinjaLogs, ACompactedLogIsSortedIntoItsBuilds) {
  for (unsigned seed = 0; seed < 20; ++seed) {
    Names lines;
    for (int at = 0; at < 60; ++at)
      lines.push_back(Built(at % 20 * 500, at % 20 * 500 + 1000, Concat(at, ".o"), at / 20 * 60));
    std::shuffle(lines.begin(), lines.end(), std::mt19937(seed));
    Spelt("# ninja log v5\n" + Join(lines, "") + Built(0, 9000, "60.o", 180));
    ASSERT_EQ(table.RowCount(), 61);
    for (Row row = 0; row < 61; ++row) {
      EXPECT_EQ(CellText(table.Find("Name"), row), Concat(row, ".o")) << seed;
      EXPECT_EQ(CellText(table.Find("Build"), row), Concat(row / 20 + 1)) << seed;
    }
    EXPECT_THAT(Note(), HasSubstr("compacted"));
  }
}

TEST_F(NinjaLogs, FaultsAreNamed) {
  EXPECT_EQ(Spelt("# ninja log v5\n" + Built(0, 1000, "CMakeFiles/x.dir/src/a.o", 0) +
                  Built(0, 2000, "y/a.o", 0) + "5\t9"),
            "x/a.o 0 1 | y/a.o 0 2");
  EXPECT_THAT(Said(), HasSubstr("1 line is left out, first line 4"));
  EXPECT_THAT(Refusal("# ninja log v9\n"), HasSubstr("Versions 4 to 7"));
  EXPECT_THAT(Refusal("# ninja log v5\n"), HasSubstr("no steps"));
}

TEST_F(Sacct, EveryLayoutGivesTheSameRows) {
  const std::vector<Names> cells{
      {"JobID", "JobName", "ExitCode", "Start", "End"},
      {"7_1", "my mesh", "0:0", "2024-03-01T10:00:00", "2024-03-01T11:00:00"},
      {"7_1.batch", "batch", "0:0", "2024-03-01T10:00:00", "2024-03-01T11:00:02"},
      {"7_1.0", "gmsh", "0:0", "2024-03-01T10:05:00", "2024-03-01T10:30:00"},
      {"8", "plot", "0:0", "Unknown", "Unknown"}};
  Names texts(5);
  for (const Names& row : cells) {
    texts[0] += Join(row, "|") + "\n";
    texts[1] += Join(row, "|") + "|\r\n";
    texts[2] += Join(row, ",") + "\n";
    texts[3] += Join(row, "^|^") + "\n";
    for (const auto& cell : row) texts[4] += std::string(19 - cell.size(), ' ') + cell + " ";
    texts[4] +=
        &row == cells.data() ? "\n" + Join(Names(5, std::string(19, '-')), " ") + "\n" : "\n";
  }
  texts.push_back("$ sacct -j 7,8\n" + texts[4]);
  EXPECT_EQ(Spelt(texts[0]), "my mesh 2024-03-01 10:00:00 2024-03-01 11:00:00");
  EXPECT_EQ(Note() + Nests(), "Left out: 1 job with no start.None");
  reading.sheet = "steps";
  for (const std::string& text : texts) {
    EXPECT_EQ(Spelt(text, {"Job", "Category", "JobID"}),
              "my mesh 2024-03-01 10:00:00 2024-03-01 11:00:00 7_1 my mesh 7_1 | "
              "batch 2024-03-01 10:00:00 2024-03-01 11:00:00 7_1 my mesh 7_1.batch | "
              "gmsh 2024-03-01 10:05:00 2024-03-01 10:30:00 7_1 my mesh 7_1.0");
    EXPECT_EQ(Note() + Said(), "1 step is cut to its job. Left out: 1 job with no start.");
    EXPECT_EQ(Nests(), "By Containment");
  }
}

TEST_F(Sacct, ARunningJobEndsAtTheLastTime) {
  EXPECT_EQ(
      Spelt("JobID|JobName|Start|End|Elapsed\n1|a|b|2024-03-01T10:00:00|Unknown|1-00:00:05\n"),
      "a|b 2024-03-01 10:00:00 2024-03-02 10:00:05");
  EXPECT_THAT(Said(), HasSubstr("1 beginning has no end"));
  EXPECT_EQ(
      Spelt("JobID|Start|End\n1|1709287200|Unknown\n2|1709287200|1709287260\n"),
      "1 2024-03-01 10:00:00 2024-03-01 10:01:00 | 2 2024-03-01 10:00:00 2024-03-01 10:01:00");
  EXPECT_EQ(Nests(), "None");
}

TEST_F(Sacct, WithElapsedAloneJobsAndStepsFollowOneAnother) {
  EXPECT_EQ(Spelt("JobID|Elapsed\n1|01:00\n1.0|00:10\n"), "1 0 60 | 1.0 0 10");
  reading.sheet = "steps";
  EXPECT_EQ(Spelt("JobID|Elapsed\n1|01:00\n1.batch|01:00\n1.extern|01:00\n1.0|00:10\n1.1|00:20\n"
                  "1.2|00:50\n2|00:00:30\n"),
            "1 0 60 | extern 0 60 | batch 0 60 | 1.0 0 10 | 1.1 10 30 | 1.2 10 60 | 2 60 90");
  EXPECT_THAT(Note(), HasSubstr("end to end"));
}

TEST_F(Sacct, StepsBelongToTheUserOfTheirJobEvenIfTheirIdsAreCut) {
  reading.sheet = "steps";
  EXPECT_EQ(Spelt("JobID  User Elapsed\n------ ---- -------\n1234_+  ann   00:09\n"
                  "1234_+        00:05\n1234_+  bob   00:02\n",
                  {"Job", "User"}),
            "1234_+ 0 9 1234_+1 ann | 1234_+ 0 5 1234_+1 ann | 1234_+ 9 11 1234_+3 bob");
  EXPECT_THAT(Said(), HasSubstr("cut the ids of 2 jobs short"));
}

TEST_F(Sacct, FaultsAreNamedAndOtherTablesAreLeftAlone) {
  // One that has been through a spreadsheet is still a table.
  for (const char* date : {"01/03/2024 10:00", "45352.5"}) {
    EXPECT_EQ(CellsOf(ReadTable(Concat("JobID|Start|End\n1|", date, "|Unknown\n")), "Start"),
              Names{date});
    EXPECT_THAT(Said(), HasSubstr("line 2, column \"Start\": expected a date"));
  }
  EXPECT_THAT(Refusal("JobID  State\n----- ------\n1     FAILED\n"), HasSubstr("--format="));
  EXPECT_EQ(Format("JobID,User,Start,End\n1,ann,3,4\n"), "");
  EXPECT_EQ(Format("JobID|Colour|Size|Start|End\n1|red|2|3|4\n"), "");
  reading.delimiter = '|';
  EXPECT_EQ(ReadTable("JobID|Elapsed\n1|01:00\n").Headers(), (Names{"JobID", "Elapsed"}));
}

TEST_F(Nextflow, HumanAndRawUnitsGiveTheSameRows) {
  const std::string header = "task_id\thash\tname\tsubmit\tduration\trealtime\t%cpu\tpeak_rss\n";
  for (const char* cells : {"2024-03-01 10:00:00.250\t2m 4s\t1.5s\t98.5%\t1.5 KB\n",
                            "1709287200250\t124000\t1500\t98.5\t1536\n"}) {
    EXPECT_EQ(
        Spelt(header + "1\tab/12\tRUN:ALIGN (a:b)\t" + cells,
              {"Category", "duration", "realtime", "%cpu", "peak_rss"}),
        "ALIGN (a:b) 2024-03-01 10:02:02.750 2024-03-01 10:02:04.250 ALIGN 124 1.5 98.5 1536");
    EXPECT_EQ(Note() + Said(), "");
  }
  EXPECT_EQ(CellsOf(table, "Detail"), Names{"RUN:ALIGN (a:b)"});
  EXPECT_EQ(Nests(), "None");
}

TEST_F(Nextflow, DashesAreMissingValues) {
  EXPECT_EQ(
      Spelt("task_id\thash\tprocess\tstart\tcomplete\trss\n1\ta\tA\t1709287200000\t-\t-\n"
            "2\tb\tB\t-\t-\t-\n3\tc\tC\t1709287201000\t1709287205000\t7\n",
            {"rss"}),
      "A 2024-03-01 10:00:00 2024-03-01 10:00:05  | C 2024-03-01 10:00:01 2024-03-01 10:00:05 7");
  EXPECT_THAT(Said(), HasSubstr("1 beginning has no end"));
  EXPECT_EQ(Note(), "Left out: 1 task with no start.");
  EXPECT_EQ(Spelt("task_id, \"hash\",realtime\n1,a,350ms\n2,b,1m\n"), "1 0 0.35 | 2 0.35 60.35");
  EXPECT_EQ(Format("task_id,name,status,start,duration\n1,a,done,0,5\n"), "");
}

}  // namespace
}  // namespace espalier
