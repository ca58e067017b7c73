#include <gmock/gmock.h>

#include "BracketSteps.h"
#include "Csv.h"
#include "RandomTrees.h"
#include "TennisMatch.h"

namespace espalier {
namespace {

using testing::AllOf;
using testing::EndsWith;
using testing::HasSubstr;

struct Games : testing::Test {
  /// The winner and the score of the last contest.
  std::string Final(const std::string& text) {
    Context context;
    table = MatchesToBracket(Csv(text), {}, context);
    said = Join(context.warnings, " | ");
    return Concat(CellText(table.Find("Winner"), 0), ' ', CellText(table.Find("Score"), 0));
  }
  std::string Scored(const char* score) {
    return Final(Concat("home,away,score\nA,B,\"", score, "\"\n"));
  }

  Table table;
  std::string said;
};

TEST_F(Games, OvertimeAndExtraTimeAreNoScores) {
  for (const char* score : {"1-2 (2OT)", "1-2 OT2", "3OT 1-2", "1-2 a.e.t.",
                            "1-2 a.e.t. (1-1, 0-0)", "1-1 (1-2 a.e.t.)"})
    EXPECT_EQ(Scored(score), "B 2–1") << score;
  EXPECT_EQ(Scored("3-5 pen. 1-1 a.e.t. (1-1, 0-0)"), "B 1–1 (5–3)");
  EXPECT_EQ(Scored("1-1 a.e.t. (3-5)"), "B 1–1 (5–3)");
}

TEST_F(Games, AColumnOfExtraTimeSettlesADraw) {
  EXPECT_EQ(Final("Team 1,Team 2,FT,ET,P\nA,B,1-1,1-3,\n"), "B 3–1");
  EXPECT_EQ(Final("Team 1,Team 2,FT,ET,P\nA,B,2-2,0-1,\n"), "B 3–2");
  EXPECT_EQ(Final("Team 1,Team 2,FT,ET,P\nA,B,0-0,1-1,2-4\n"), "B 1–1 (4–2)");
  EXPECT_EQ(Final("home,away,home_score,away_score,home_et,away_et,extra_time\nA,B,0,0,0,1,1\n"),
            "B 1–0");
}

TEST_F(Games, ScoresMayStandBesideTheirSides) {
  EXPECT_EQ(Final("Home,Away,Home Goals,Away Goals\nA,B,1 (2),1 (4)\n"), "B 1–1 (4–2)");
  EXPECT_EQ(Final("Home,Away,HT Score,FT Score\nA,B,1-0,1-2\n"), "B 2–1");
  EXPECT_EQ(Final("Home,Away,HT Home,HT Away,FT Home,FT Away\nA,B,1,0,1,2\n"), "B 2–1");
  EXPECT_EQ(Final("Visitor,PTS,Home,PTS\nA,88,B,99\n"), "B 99–88");
  EXPECT_EQ(Final("team1,team2,score1,score2,score1et,score2et,score1p,score2p\nA,B,0,0,1,1,3,4\n"),
            "B 1–1 (4–3)");
}

TEST_F(Games, AFinalThatIsNotOverHasNoWinner) {
  const std::string semis = "round,home,away,score,status\nSF,A,B,2-0,\nSF,C,D,0-1,\nF,A,D,";
  for (const char* last : {"19:45,", "P-P,", "1-0,IN_PLAY", "1-0,67'", "1-0 (live),"})
    EXPECT_EQ(Final(semis + last + "\n"), " ") << last;
  EXPECT_EQ(Final("round,home,away,score\nSF,A,B,11:9\nSF,C,D,14:8\nF,A,C,12:10\n"), "A 12–10");
  Final(semis + "19:45,\n");
  EXPECT_THAT(said, HasSubstr("is read as the time of a game to come"));
  EXPECT_EQ(Final(semis + "1-0,Postponed\n"), "A 1–0");
  EXPECT_THAT(said, HasSubstr("is marked as postponed, but has a score"));
  EXPECT_EQ(Final("round,home,away,score\nSF,A,B,31:28\nSF,C,D,25:30\nF,A,D,19:25\n"), "D 25–19");
}

TEST_F(Games, ChessResultsAreRead) {
  for (const char* draw : {"1/2-1/2", "½–½", "0.5-0.5"})
    EXPECT_THAT(Final(Concat("White,Black,Result\nA,B,", draw, "\nB,A,1-0\n")),
                testing::StartsWith("B "))
        << draw;
  EXPECT_THAT(Final("White,Black,Result\nA,B,-/+\n"), testing::StartsWith("B "));
  EXPECT_EQ(Final("home,away,result\nA,B,2-3\n"), "B 3–2");
}

TEST_F(Games, AStoppedGameGoesToTheSideThatPlaysOn) {
  const auto cup = [](const char* first, const char* last) {
    return Concat("round,home,away,score,status\nSF,A,B,", first, "\nSF,C,D,1-0,\nF,B,C,", last,
                  '\n');
  };
  for (const char* stopped : {",Cancelled", "5-1 ret.,", "w/o,", "2-0,abandoned"}) {
    EXPECT_EQ(Final(cup(stopped, "2-1,")), "B 2–1") << stopped;
    EXPECT_THAT(said, HasSubstr("It goes to \"B\", who plays on"));
    EXPECT_EQ(Final(cup(stopped, "1-2,")), "C 2–1") << stopped;
  }
  EXPECT_EQ(Final(cup("0-1,", "5-2 ret.,")), " ");
  EXPECT_THAT(said, AllOf(HasSubstr("row 2"), HasSubstr("retired"), HasSubstr("stays open")));
  EXPECT_EQ(Final("home,away,score\nA,B,1-0 abd.\nA,B,0-2\n"), "B 2–0");
  EXPECT_THAT(said, HasSubstr("is listed again"));
}

TEST_F(Games, AMisspeltRoundJoinsItsLike) {
  for (const auto& [right, wrong] :
       {std::pair{"Semi-final", "Smei-final"}, {"Halbfinale", "Halbfinal"}}) {
    Final(Concat("round,winner,loser\n", right, ",A,B\n", wrong, ",C,D\nFinal,A,C\n"));
    EXPECT_EQ(CellText(table.Find("RoundIndex"), 0), "2");
    EXPECT_THAT(said, HasSubstr(Concat("row 1: the round \"", wrong, "\" is read as \"", right)));
  }
}

struct Tennis : testing::Test {
  std::string Caption(const std::string& text) {
    Context context;
    table = TennisMatch(Csv(text), {}, {}, context);
    said = Join(context.warnings, " | ");
    return CellText(table.Find("AllCaption"), 0);
  }

  /// A digit is a game that its player wins to love, and "a" and "b" are single points of 1 and 2.
  static std::string Points(std::string_view play) {
    std::string text = "point,winner\n";
    int number = 0;
    for (const char c : play) {
      for (int point = 0; point < (IsDigit(c) ? 4 : 1); ++point)
        text += Concat(++number, ',', IsDigit(c) ? c - '0' : c - 'a' + 1, '\n');
    }
    return text;
  }

  Table table;
  std::string said;
};

TEST_F(Tennis, PartnersServeForTheirPair) {
  std::string text = "point,winner,server,player1,partner1,player2,partner2\n";
  for (int point = 0; point < 16; ++point)
    text += Concat(point + 1, ",1,", point / 4 + 1, ",Al,Bo,Cy,Di\n");
  EXPECT_THAT(Caption(text), testing::StartsWith("Al / Bo – Cy / Di   4:0"));
  EXPECT_EQ(TextsOf(table.Find("Server")).back(), "2");
  EXPECT_EQ(said, "");
}

TEST_F(Tennis, ARepeatedPointCountsOnce) {
  EXPECT_THAT(Caption(Points("12") + "3,1\n4,1\n"), HasSubstr("   1:1 "));
  EXPECT_EQ(table.RowCount(), 8);
  EXPECT_THAT(said, HasSubstr("2 points are listed twice, first at row 8"));
  Caption("point,winner\n1,1\n2,1\n2,2\n3,2\n");
  EXPECT_THAT(said, HasSubstr("but another winner, at row 2"));
}

TEST_F(Tennis, ATieBreakHasAnyLength) {
  std::string text = "score\n";
  for (int game = 0; game < 6; ++game) text += "0-0\n15-0\n30-0\n40-0\n0-0\n0-15\n0-30\n0-40\n";
  for (int level = 0; level < 52; ++level)
    text += Concat(level, '-', level, '\n', level, '-', level + 1, '\n');
  EXPECT_THAT(Caption(text + "0-0\n15-0\n"), HasSubstr("   6:7  0:0"));
  EXPECT_EQ(said, "");
}

TEST_F(Tennis, ATieBreakMayCloseWithItsResult) {
  std::string text = "winner,score\n";
  for (int game = 0; game < 6; ++game)
    text += "1,15-0\n1,30-0\n1,40-0\n1,0-0\n2,0-15\n2,0-30\n2,0-40\n2,0-0\n";
  for (int point = 1; point <= 7; ++point) text += Concat("1,", point, "-0\n");
  EXPECT_THAT(Caption(text + "1,15-0\n"), HasSubstr("   7:6  0:0"));
  EXPECT_EQ(said, "");
}

TEST_F(Tennis, RareFormatsAreFoundWhereNoUsualOneFits) {
  const std::string level = "1212121212121212";
  Caption(Points(level + "11111111"));
  EXPECT_THAT(said, AllOf(HasSubstr("with Sets \""), HasSubstr("Set Sets and FinalSet")));
  const auto scored = [](std::string_view play, const MatchFormat& format) {
    Context context;
    const Table match =
        TennisMatch(Csv(Points(play)), {}, {{}, {}, {Sport::Automatic, format}}, context);
    return CellText(match.Find("AllCaption"), 0) + Join(context.warnings, "");
  };
  EXPECT_THAT(scored(level + "11111111", {0, FinalSet::Automatic, false, SetRule::Advantage}),
              EndsWith("   10:8  6:0"));
  EXPECT_THAT(scored("12121212aaaaaaa1111", {3, FinalSet::TieBreak, false, SetRule::Short}),
              EndsWith("   5:4  4:0"));
  EXPECT_THAT(scored("111111222222bbbbbbb", {3, FinalSet::MatchTieBreakToSeven}),
              EndsWith("   6:0  0:6  0:1"));
}

TEST_F(Tennis, ColumnsOfSetsShowShortOnes) {
  std::string text = "set,game,winner\n";
  for (int point = 0; point < 32; ++point)
    text += Concat(point / 16 + 1, ',', point / 4 + 1, ",2\n");
  EXPECT_THAT(Caption(text), EndsWith("   0:4  0:4"));
  EXPECT_EQ(said, "");
}

}  // namespace
}  // namespace espalier
