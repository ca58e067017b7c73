#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "MatchLists.h"

namespace espalier {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// A game, a tie's game or a game for a place each count as one.
Row GamesOnShow(const Table& table) {
  const BracketTable read = ReadBracketTable(table);
  Row count = Count(read.bracket.placeGames);
  for (Row node = 0; node < read.bracket.Size(); ++node) {
    const Tie* tie = read.bracket.TieAt(node);
    count += tie ? Count(tie->legs) : Row{read.bracket.winners[node] != NoRow};
  }
  return count;
}

RC_GTEST_PROP(Rematches, NoGameVanishesWithoutAMessage, (unsigned seed)) {
  Organizer organizer(seed);
  const Row kind = organizer.Below(4);
  PlayedOut played = kind == 0   ? organizer.Cup(4 + organizer.Below(8))
                     : kind == 1 ? organizer.PlayOffs(4 + organizer.Below(8), 2)
                                 : organizer.DoubleElimination(4 + organizer.Below(5));
  played.lines.resize(played.lines.size() - organizer.Below(4));
  if (organizer.Below(3) == 0) organizer.Shuffle(played.lines);
  ColumnChoice named;
  if (organizer.Below(3) > 0) named = {{"RoundColumn", "(none)"}, {"LegColumn", "(none)"}};
  Context context;
  Table table;
  try {
    table = MatchesToBracket(played.AsTable(), named, context);
  } catch (const InputError&) {
    RC_SUCCEED("refused");
  }
  // A draw that is replayed is a part of the replay's score.
  const Names scores = TextsOf(table.Find("Score"));
  const auto replays = std::count_if(scores.begin(), scores.end(), [](const std::string& score) {
    return score.find("after") != score.npos;
  });
  RC_ASSERT(GamesOnShow(table) + replays >= Count(played.lines) || !context.warnings.empty());
}

RC_GTEST_PROP(Rematches, ASmallDoubleEliminationInOrderIsNoKnockoutOfTies, (unsigned seed)) {
  Organizer organizer(seed);
  PlayedOut played = organizer.DoubleElimination(4 + organizer.Below(5));
  played.header += ",order";
  for (Row at = 0; at < Count(played.lines); ++at) played.lines[at] += Concat(',', at + 1);
  Context context;
  const Table table = MatchesToBracket(played.AsTable(), {{"RoundColumn", "(none)"}}, context);
  RC_ASSERT(ContestsIn(table) == played.contests);
}

/// Rows of a winner, a loser and their runs, a day apart.
std::string Dated(const Names& games) {
  std::string text = "date,winner,loser,winner_score,loser_score";
  for (Row at = 0; at < Count(games); ++at) text += Concat("|2020-06-", 10 + at, ',', games[at]);
  return text;
}

const Names Half{"A,B,9,1", "C,D,8,2", "D,B,7,3", "A,C,6,4", "C,D,5,1", "C,A,4,2", "A,C,3,0"};

TEST_F(MatchLists, GamesWithOthersBetweenThemAreNoTie) {
  EXPECT_EQ(Final(Dated(Half)), "A 3–0");
  EXPECT_EQ(said + Concat(ContestsIn(table).size()), "7");
  EXPECT_EQ(Final("winner,loser|A,B|C,D|D,B|A,C|C,D|C,A|A,C"), "A ");
  EXPECT_EQ(said + Concat(ContestsIn(table).size()), "7");
  format.elimination = Elimination::Single;
  EXPECT_THAT(Refusal(Dated(Half)), AllOf(HasSubstr("no tie"), HasSubstr("Elimination")));
}

TEST_F(MatchLists, ATieForAPlaceThatIsNotOverGetsAWarning) {
  Final("round,winner,loser|SF,A,B|SF,A,B|SF,C,D|SF,C,D|Bronze,B,D|Bronze,D,B|F,A,C|F,A,C");
  EXPECT_THAT(said, HasSubstr("row 4 is not drawn"));
}

TEST_F(MatchLists, TwoHalvesOfDoubleEliminationMayLeadToASeries) {
  Names games = Half;
  for (const char* game : {"E,F,2,1", "G,H,2,1", "F,H,2,1", "E,G,2,1", "G,F,2,1", "E,G,2,1",
                           "E,A,5,4", "A,E,5,4", "A,E,6,1"})
    games.emplace_back(game);
  EXPECT_EQ(Final(Dated(games)), "A 2–1");
  EXPECT_EQ(said + Cell("Tie", 0), "series");
  EXPECT_THAT(ContestsIn(table), testing::IsSupersetOf({"C>A 4–2", "A>C 3–0"}));
}

TEST_F(MatchLists, ADrawnPlayOffIsNoPartOfTheAggregate) {
  const std::string legs = "round,home,away,score|SF leg 1,A,B,0-0|SF leg 2,B,A,0-0|SF replay,A,B,";
  const std::string rest = "|SF leg 1,C,D,1-0|SF leg 2,D,C,0-1|Final,A,C,1-0";
  Final(legs + "2-2" + rest);
  EXPECT_EQ(ContestsIn(table).count("A>B 2–2 after 0–0"), 1);
  EXPECT_THAT(said, HasSubstr("level at 2–2 in their play-off"));
  Final(legs + "2-2 (4-3 pens)" + rest);
  EXPECT_EQ(ContestsIn(table).count("A>B 2–2 (4–3) after 0–0"), 1);
}

TEST_F(MatchLists, AShootOutThatNoAggregateNeedsMakesASeries) {
  Final(
      "round,leg,home,away,score|SF,1,A,B,5-3|SF,2,B,A,1-1 (2-3 pens)|SF,1,C,D,6-1|SF,2,D,C,2-3|"
      "Final,,A,C,2-0");
  EXPECT_EQ(ContestsIn(table).count("A>B 2–0") + ContestsIn(table).count("C>D 2–0"), 2);
  // The final alone has no number, so it is one game.
  EXPECT_EQ(Cell("Winner", 0), "A");
}

TEST_F(MatchLists, ASideCalledTBAIsATeamIfItWins) {
  EXPECT_EQ(Final("round,teamIDwinner,teamIDloser|ALCS,TBA,HOU|NLCS,LAN,ATL|WS,LAN,TBA"), "LAN ");
  EXPECT_EQ(ContestsIn(table).size(), 3);
  EXPECT_EQ(Cell("RoundIndex", 0) + Cell("Round", 1), "2League series");
  EXPECT_EQ(said, "");
}

TEST_F(MatchLists, TheLoserOfAQualifierMayEnterTheGroups) {
  std::string text = "round,winner,loser|Round 1,A,Z|Round 1,B,C";
  for (const char* pair : {"A,B", "A,C", "A,D", "B,C", "B,D", "C,D"})
    text += Concat("|Group,", pair);
  EXPECT_EQ(Final(text + "|SF,D,A|SF,B,C|F,D,B"), "D ");
  EXPECT_EQ(said + Concat(table.RowCount()), "7");
}

TEST_F(MatchLists, ARunningCountIsNoPartOfANameButASeedIs) {
  EXPECT_EQ(Final("home,away,winner|A (1),B (1),A (1)|C (1),D (1),C (1)|A (2),C (2),C (2)"), "C ");
  EXPECT_EQ(said, "");
  EXPECT_EQ(Final("winner,loser|A (1),B (4)|C (2),D (3)|A (1),C (2)"), "A (1) ");
  EXPECT_EQ(Final("winner,loser|A (1),B (1)|A (2),B (2)|A (1),A (2)"), "A (1) ");
}

TEST_F(MatchLists, AWithdrawalIsNoMisspelling) {
  const std::string games =
      "round,home,away,score|QF,Sporting Alba,E,1-0|QF,Sporting Ruse,F,1-0|QF,C,G,1-0|QF,D,H,1-0|"
      "SF,C,D,1-0|F,C,Sporting Ruse,1-0";
  EXPECT_THAT(Refusal(games), AllOf(HasSubstr("walkover"), Not(HasSubstr("misspelt"))));
  EXPECT_EQ(Final(games + "|SF,Sporting Alba,Sporting Ruse,w/o"), "C 1–0");
}

constexpr const char* Wrestled =
    "round,winner,loser|QtrFinals,A,E|QtrFinals,B,F|QtrFinals,C,G|QtrFinals,D,H|ConsA,E,F|"
    "ConsA,G,H|SemiFinals,A,B|SemiFinals,C,D|ConsB,B,G|ConsB,D,E|3rdPlace,B,D|Finals,A,C";

TEST_F(MatchLists, ALowerBracketMayEndInThirdPlace) {
  format.elimination = Elimination::Double;
  EXPECT_EQ(Final(Wrestled), "A ");
  EXPECT_THAT(said, HasSubstr("never meets the champion"));
  Final("winner,loser|A,B|C,D|B,D|A,C");
  EXPECT_THAT(said, HasSubstr("three are drawn as still in"));
}

TEST_F(MatchLists, AStrangerInTheLowerBracketIsNamed) {
  std::string text = Wrestled;
  text.replace(text.find("ConsA,G,H"), 9, "ConsA,G,X");
  EXPECT_THAT(Refusal(text), HasSubstr("row 5: \"X\" has no earlier game"));
}

TEST_F(MatchLists, WeightsAreTournaments) {
  const std::string text = "weight,winner,loser|57,A,B|57,C,D|57,A,C|65,E,F|65,G,H|65,G,E";
  EXPECT_THAT(Refusal(text), HasSubstr("\"57\", \"65\". Set Tournament"));
  format.tournament = "65";
  EXPECT_EQ(Final(text), "G ");
}

}  // namespace
}  // namespace espalier
