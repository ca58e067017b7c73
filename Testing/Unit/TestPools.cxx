#include <gmock/gmock.h>

#include "BracketSteps.h"
#include "Csv.h"
#include "RandomTrees.h"

namespace espalier {
namespace {

using testing::AllOf;
using testing::DoubleNear;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pointwise;

/// A "|" is a new line.
Table Lines(std::string text) {
  std::replace(text.begin(), text.end(), '|', '\n');
  return Csv(text + "\n");
}

struct Pools : testing::Test {
  Pools() { Draw({"Ajax", "Benfica", "Celtic", "Dynamo", "Émile", "Fulham", "Genoa", "Hull"}); }

  void Draw(const Names& teams) {
    std::string text = "position,team";
    for (Row at = 0; at < Count(teams); ++at) text += Concat('|', at + 1, ',', teams[at]);
    bracket = DrawToBracket(Lines(text), {}, context);
  }

  /// A column of the standings.
  std::vector<double> Score(const std::string& picks, const char* column,
                            const Simulation& simulation = {}) {
    context.warnings.clear();
    outputs = ScorePicks(bracket, Lines(picks), {}, {}, context, simulation);
    said = Join(context.warnings, " | ");
    return ReadNumbers(outputs[1].Find(column));
  }

  /// How far the one player has picked each competitor.
  std::string Picked(const std::string& form) {
    Score(form, "Open");
    std::string wins;
    for (Row node = 0; node < bracket.RowCount(); ++node) {
      double own = 0;
      for (const Column& column : outputs[0].Columns())
        own += StartsWith(column.Name(), "Picked: ") ? ReadNumbers(column)[node] : 0;
      if (!std::isnan(own)) wins += NumberText(own);
    }
    return wins + said;
  }

  Context context;
  Table bracket;
  Tables outputs;
  std::string said;
};

TEST_F(Pools, AFormMayHaveAColumnForEachGameOrRound) {
  const std::string each = "|12:00,Al,Ajax,Dynamo,emile,(7) Genoa,Dynamo,Genoa,Genoa";
  for (const char* header :
       {"QF1,QF2,QF3,QF4,SF1,SF2,Final", "Game 1,Game 2,Game 3,Game 4,Game 5,Game 6,Game 7",
        "Ajax vs Benfica,Celtic v Dynamo,Émile or Fulham,Game 4: Genoa vs. Hull,Winner of game "
        "5,Winner of game 6,Who wins the cup?",
        "Quarter-final [A],Quarter-final [B],Quarter-final [C],Quarter-final [D],Finalist "
        "1,Finalist 2,Champion"})
    EXPECT_EQ(Picked(Concat("Timestamp,Your name,", header, each)), "10021030") << header;
  const std::string rounds = "|Al,\"Ajax, Dynamo, Émile, Genoa\",Dynamo; Genoa,Genoa,3";
  for (const char* header : {"Quarter-finals,Semi-finals,Final", "Round 1,Round 2,Round 3",
                             "Semi-finalists,Finalists,Winner", "Final Four,Final,Champion",
                             "Who wins the quarter-finals?,Who will reach the final?,Who wins?"})
    EXPECT_EQ(Picked(Concat("Name,", header, ",Tie-break", rounds)), "10021030") << header;
  EXPECT_THAT(ErrorOf([&] { Picked("Name,Game 6,Game 7|Al,Genoa,Genoa"); }),
              HasSubstr("nothing says which round is picked in \"Game 6\", \"Game 7\""));
}

TEST_F(Pools, AnUnknownNameSetsOnePlayerAside) {
  for (const char* picks : {"Name,Champion|Al,Ajaks|Bo,Hull",
                            "player,round,team|Al,Final,Ajaks|Al,QF,Genoa|Bo,Final,Hull"}) {
    EXPECT_EQ(Score(picks, "Open")[0], 1);
    EXPECT_THAT(TextsOf(outputs[1].Find("Player")), ElementsAre("Bo", "Al"));
    EXPECT_THAT(said, AllOf(HasSubstr("1 player is not scored: \"Al\""), HasSubstr("row 0"),
                            HasSubstr("nearest name there is \"Ajax\"")));
  }
}

TEST_F(Pools, TheLaterOfTwoEntriesCounts) {
  EXPECT_THAT(Picked("Name,Champion|Al,Ajax|Al,Hull"), testing::StartsWith("00000001"));
  EXPECT_THAT(said, HasSubstr("row 0 is left out"));
}

TEST_F(Pools, WithFewGamesLeftTheChancesAreExact) {
  Draw({"A", "B", "C", "D"});
  const char* form = "Name,Champion|Al,A|Bo,C";
  EXPECT_THAT(Score(form, "WinChance"), ElementsAre(0.5, 0.5));
  EXPECT_EQ(outputs[0].facts.Text("WinChanceMethod"), "exact, with every game even");
  bracket = RoundChances(bracket, Lines("team,SF,Final|A,.8,.55|B,.2,.05|C,.6,.3|D,.4,.1"), {}, {},
                         {}, context);
  // Where B or D is champion the two end level, and share.
  EXPECT_THAT(Score(form, "WinChance"), Pointwise(DoubleNear(1e-3), {0.625, 0.375}));
  bracket = ApplyResults(bracket, Lines("winner,loser|B,A|C,D|C,B"), {}, context);
  EXPECT_THAT(Score(form, "WinChance"), ElementsAre(1, 0));
}

TEST_F(Pools, WithManyTheyAreSimulatedFromTheSeed) {
  Names teams;
  std::string chances = "team,Round of 32,Round of 16,QF,SF,Final";
  for (Row team = 0; team < 32; ++team) {
    chances += Concat('|', teams.emplace_back(Concat("T", team)));
    // T0 wins nine games in ten, and the others are alike within each part of the draw.
    double first = 1;
    for (Row size = 2; size <= 32; size *= 2) {
      first *= 0.9;
      double own = 1.0 / size;
      if (team < size) own = team == 0 ? first : (1 - first) / (size - 1);
      chances += ',' + Fixed(own, 6);
    }
  }
  Draw(teams);
  const char* form = "Name,Champion|Al,T0|Bo,T31";
  EXPECT_TRUE(std::isnan(Score(form, "WinChance")[0]));
  bracket = RoundChances(bracket, Lines(chances), {}, {}, {}, context);
  const double first = std::pow(0.9, 5);
  const double last = (1 - first) / 31;
  const std::vector<double> simulated = Score(form, "WinChance");
  EXPECT_NEAR(simulated[0], first + (1 - first - last) / 2, 0.01);
  EXPECT_NEAR(simulated[0] + simulated[1], 1, 1e-9);
  EXPECT_THAT(CellText(outputs[1].Find("WinChanceMethod"), 0), HasSubstr("simulated 10,000 times"));
  EXPECT_EQ(Score(form, "WinChance"), simulated);
  EXPECT_NE(Score(form, "WinChance", {10000, 2}), simulated);
}

}  // namespace
}  // namespace espalier
