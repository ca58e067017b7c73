#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "MatchLists.h"
#include "PlayedFormats.h"
#include "RandomTrees.h"
#include "Season.h"

namespace espalier {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

const ColumnChoice NoRounds{{"RoundColumn", "(none)"}};

Table Rebuilt(const PlayedOut& played, const ColumnChoice& named = {}, Warnings* said = nullptr,
              const GameFormat& format = {}) {
  Context context;
  Table table = MatchesToBracket(played.AsTable(), named, context, format);
  if (said) *said = context.warnings;
  RC_ASSERT(said || context.warnings.empty());
  return table;
}

/// After each game exactly one more is on show, and none comes before those that feed it.
void CheckGameByGame(const Table& table, Row games) {
  RC_ASSERT(StatedGameCount(table) == games);
  const BracketTable read = ReadBracketTable(table);
  const Bracket& bracket = read.bracket;
  Rows numbers;
  for (Row node = 0; node < bracket.Size(); ++node) {
    const Tie* tie = bracket.TieAt(node);
    const Row start = !tie ? bracket.games[node] : tie->legs[0].game;
    if (tie) {
      for (const Leg& leg : tie->legs) numbers.push_back(leg.game);
      RC_ASSERT(numbers.back() == bracket.games[node]);
    } else if (bracket.IsContest(node)) {
      numbers.push_back(start);
    }
    bracket.tree.ForEachChild(node, [&](Row child) {
      RC_ASSERT(bracket.games[bracket.IsDrop(child) ? bracket.from[child] : child] < start);
    });
  }
  std::sort(numbers.begin(), numbers.end());
  RC_ASSERT(Count(numbers) == games);
  for (Row at = 0; at < games; ++at) RC_ASSERT(numbers[at] == at + 1);
}

void CheckShuffled(Organizer& organizer, PlayedOut played) {
  const Table inOrder = Rebuilt(played);
  RC_ASSERT(ContestsIn(inOrder) == played.contests);
  RC_ASSERT(CellText(inOrder.Find("Winner"), 0) == played.champion);
  CheckGameByGame(inOrder, Count(played.lines));
  RC_ASSERT(ShapeOf(Rebuilt(played, NoRounds)) == ShapeOf(inOrder));
  organizer.Shuffle(played.lines);
  const Table shuffled = Rebuilt(played);
  RC_ASSERT(ContestsIn(shuffled) == played.contests);
  RC_ASSERT(ShapeOf(shuffled) == ShapeOf(inOrder));
  CheckGameByGame(shuffled, Count(played.lines));
}

RC_GTEST_PROP(Tournaments, ShuffledLegsGiveTheCupThatWasPlayed, (unsigned seed)) {
  Organizer organizer(seed);
  CheckShuffled(organizer, organizer.Cup(7 + organizer.Below(30)));
}

RC_GTEST_PROP(Tournaments, ShuffledSeriesGiveThePlayOffsThatWerePlayed, (unsigned seed)) {
  Organizer organizer(seed);
  const Row wins = 3 + organizer.Below(2);
  CheckShuffled(organizer, organizer.PlayOffs(4 + organizer.Below(20), wins));
}

RC_GTEST_PROP(Tournaments, AShuffledDoubleEliminationIsTheOneThatWasPlayed, (unsigned seed)) {
  Organizer organizer(seed);
  CheckShuffled(organizer, organizer.DoubleElimination(5 + organizer.Below(40)));
}

RC_GTEST_PROP(Tournaments, ABareShuffledDoubleEliminationIsFoundOrDoubted, (unsigned seed)) {
  Organizer organizer(seed);
  PlayedOut played = organizer.DoubleElimination(9 + organizer.Below(12));
  const auto shape = ShapeOf(Rebuilt(played));
  organizer.Shuffle(played.lines);
  Warnings said;
  const Table found = Rebuilt(played, NoRounds, &said);
  RC_ASSERT(ContestsIn(found) == played.contests);
  RC_TAG(said.empty() ? "one fits" : "several fit");
  RC_ASSERT(ShapeOf(found) == shape || !said.empty());
}

RC_GTEST_PROP(Tournaments, ATournamentCutShortHasTheResultsSoFar, (unsigned seed)) {
  Organizer organizer(seed);
  const Row kind = organizer.Below(3);
  PlayedOut played = kind == 0   ? organizer.Cup(16)
                     : kind == 1 ? organizer.PlayOffs(16, 4)
                                 : organizer.DoubleElimination(16);
  const Table whole = Rebuilt(played);
  // Up to the last game but one, since a final with no reset would end a double elimination.
  const Row games = 16 + organizer.Below(Count(played.lines) - 17);
  played.lines.resize(games);
  Context context;
  const Table rewound = AdaptiviTree(whole, {}, games, context);
  Warnings said;
  const GameFormat format{TieRule::Automatic, AwayGoals::Yes};
  const Table cut = AdaptiviTree(Rebuilt(played, {}, &said, format), {}, std::nullopt, context);
  RC_ASSERT(ContestsIn(cut) == ContestsIn(rewound));
  RC_ASSERT(StatedGameCount(cut) == games);
  // After the first game of a final, that game may be all of it.
  if (kind == 1 && said.size() == 1 && espalier::EndsWith(said[0], "Set BestOf.")) return;
  RC_ASSERT(said == Warnings());
}

TEST_F(MatchLists, ALevelTieGoesToExtraTimeAShootOutOrAwayGoals) {
  const std::string first = "round,home,away,score,et|Final 1st leg,A,B,2-1,|Final 2nd leg,B,A,";
  EXPECT_EQ(Final(first + "2-1,3-1"), "B 4–3");
  EXPECT_EQ(Final(first + "2-1,1-0"), "B 4–3");
  EXPECT_EQ(Final(first + "2-1 (3-5 pens),"), "A 3–3 (5–3)");
  EXPECT_EQ(Final(first + "1-0,"), " ");
  EXPECT_THAT(said, HasSubstr("set AwayGoals"));
  format.awayGoals = AwayGoals::Yes;
  EXPECT_EQ(Final(first + "1-0,"), "B 2–2 (a)");
  EXPECT_EQ(Cell("TieGames", 0), "1 | won | 2–1 | 2 | 1; 2 | lost | 1–0 | 2 | 2");
  EXPECT_EQ(Final(first + "2-1,|Final replay,A,B,0-1,"), "B 1–0 after 3–3");
}

TEST_F(MatchLists, WhereTheRowsDoNotTellTheMessageNamesTies) {
  const std::string split = "home,away,score|A,B,3-0|B,A,1-0";
  EXPECT_THAT(Refusal(split), HasSubstr("Set Ties"));
  EXPECT_EQ(Final("home,away,score|A,B,3-0|B,A,0-1"), "A 4–0");
  EXPECT_THAT(said, HasSubstr("Set Ties"));
  EXPECT_EQ(Final("home,away,score|A,B,1-1|B,A,0-1"), "A 1–0 after 1–1");
  format.ties = TieRule::Aggregate;
  EXPECT_EQ(Final(split), "A 3–1");
  format = {TieRule::Series, AwayGoals::Automatic, 3};
  EXPECT_EQ(Final(split), " ");
  EXPECT_EQ(Final(split + "|A,B,0-1"), "B 2–1");
  EXPECT_EQ(said, "");
}

TEST_F(MatchLists, ARowThatIsThereTwiceIsNoSilentTie) {
  Final("round,winner,loser|SF,A,B|SF,C,D|SF,C,D|F,A,C");
  EXPECT_THAT(said, HasSubstr("Ties"));
}

TEST_F(MatchLists, FixturesSayHowLongASeriesIs) {
  const std::string games = "home,away,score|A,B,9-1|A,B,7-2|B,A,4-5";
  EXPECT_EQ(Final(games + "|B,A,|A,B,"), "A 3–0");
  EXPECT_EQ(Final(games + "|B,A,|A,B,|B,A,|A,B,"), " ");
  EXPECT_EQ(said, "");
  EXPECT_EQ(Final(games), " ");
  EXPECT_THAT(said, HasSubstr("Set BestOf"));
}

TEST_F(MatchLists, DoubleEliminationIsReadFromAnyNamesOfItsRounds) {
  for (const Names& rounds : {Names{"W1", "WF", "L1", "LF", "GF"},
                              {"1", "2", "-1", "-2", "3"},
                              {"UB semi-final", "UB final", "LB round 1", "LB final", "Final"}}) {
    EXPECT_EQ(Final(Concat("round,winner,loser|", rounds[4], ",A,B|", rounds[4], ",B,A|", rounds[3],
                           ",B,C|", rounds[2], ",B,D|", rounds[1], ",A,C|", rounds[0], ",A,B|",
                           rounds[0], ",C,D")),
              "A ");
    EXPECT_EQ(said + Cell("Winner", 1) + Cell("Kind", table.RowCount() - 1), "Bdrop") << rounds[0];
  }
  Final(
      "bracket,round,winner,loser|Losers,2,C,B|Losers,1,B,D|Grand final,1,A,C|Winners,2,A,C|"
      "Winners,1,A,B|Winners,1,C,D");
  Context context;
  table = AdaptiviTree(table, {}, std::nullopt, context);
  const Names labels = TextsOf(table.Find("Label"));
  const auto c = static_cast<Row>(std::find(labels.begin(), labels.end(), "C") - labels.begin());
  EXPECT_EQ(Cell("Wins", c) + Cell("State", c) + Cell("Wins", 0), "2out3");
}

TEST_F(MatchLists, TheFinalsMayBeListedBeforeTheLowerBracket) {
  EXPECT_EQ(Final("winner,loser|A,B|C,D|A,C|B,A|A,B|B,D|B,C"), "A ");
  EXPECT_EQ(said + Cell("Round", 0) + Cell("Game", 0), "Reset7");
}

TEST_F(MatchLists, APagePlayOffGivesTheBestTwoASecondChance) {
  EXPECT_EQ(Final("order,winner,loser|4,B,A|1,A,B|2,C,D|3,B,C"), "B ");
  EXPECT_EQ(said + Cell("Round", 0) + Concat(ContestsIn(table).size()), "Final4");
}

TEST_F(MatchLists, ATieOfADoubleEliminationMayBeASeries) {
  std::string text = "round,winner,loser";
  for (const char* tie : {"W1,A,B", "W1,C,D", "WF,A,C", "L1,B,D", "LF,C,B", "GF,A,C"})
    text += Concat('|', tie, '|', tie);
  EXPECT_EQ(Final(text), "A 2–0");
  EXPECT_EQ(ContestsIn(table).size(), 6);
}

TEST_F(MatchLists, GamesForPlacesStandAsideAndSurviveTheLossOfTheFacts) {
  const std::string quarters = "round,winner,loser|QF,A,E|QF,B,F|QF,C,G|QF,D,H|";
  for (const char* aside : {"5th-8th,E,F|5th-8th,G,H|7th place,F,H|5th place,E,G|",
                            "Plate 1,E,F|Plate 1,G,H|Plate 2,F,H|Plate 2,E,G|"}) {
    EXPECT_EQ(Final(quarters + aside + "SF,A,B|SF,C,D|Bronze,B,D|F,A,C"), "A ");
    EXPECT_EQ(said + Cell("Game", 0), "12");
    table.facts = {};
    const BracketTable read = ReadBracketTable(table);
    ASSERT_EQ(read.bracket.placeGames.size(), 5);
    EXPECT_EQ(read.bracket.ThirdPlace()->winner + read.bracket.placeGames[3].winner, "BE");
  }
}

TEST_F(MatchLists, ASeasonsFileNamesItsTournaments) {
  const std::string text =
      "event,year,winner,loser|Open,2023,A,B|Open,2024,B,A|Cup,2024,A,C|Cup,2024,A,B";
  EXPECT_THAT(Refusal(text),
              HasSubstr("\"Open 2023\", \"Open 2024\", \"Cup 2024\". Set Tournament"));
  format.tournament = "2024";
  EXPECT_THAT(Refusal(text), HasSubstr("could be any of \"Open 2024\", \"Cup 2024\""));
  format.tournament = "2024 open";
  EXPECT_EQ(Final(text), "B ");
  format.tournament = "";
  EXPECT_EQ(Final("year,winner,loser|2023,A,B|2023,C,D|2024,A,C"), "A ");
}

TEST_F(MatchLists, TheKnockoutIsFoundAfterGroupsAndTheirQualifiers) {
  const auto season = [](const char* header, const char* early, const char* group,
                         const char* late) {
    std::string text = Concat(header, ",winner,loser|", early, ",E,Z");
    for (const char* pair : {"A,B", "A,C", "A,D", "A,E", "B,C", "B,D", "B,E", "C,D", "C,E", "D,E"})
      text += Concat('|', group, ',', pair);
    return Concat(text, '|', late, ",D,A|", late, ",B,C|", *late == 'S' ? "F" : late, ",D,B");
  };
  for (const std::string& text : {season("round", "Q1", "Group A", "SF"),
                                  season("playoff", "0", "0", "1"), season("group", "", "A", "")}) {
    if (StartsWith(text, "group")) {
      EXPECT_EQ(Final(text.substr(0, 19) + text.substr(24)), "D ");
    } else {
      EXPECT_EQ(Final(text), "D ");
    }
    EXPECT_EQ(said + Concat(table.RowCount()), "7") << text;
  }
  EXPECT_EQ(Final(season("note", "", "", "")), "D ");
  EXPECT_THAT(said, HasSubstr("only the 3 of the full rounds"));
}

TEST_F(MatchLists, AnOrdinaryDrawMayHaveHalvesDivisionsAndByes) {
  for (const char* text : {"bracket,round,winner,loser|Upper,1,A,B|Lower,1,C,D|,2,A,C",
                           "round,winner,loser|L4,A,B|L4,C,D|Losers final,B,D|Final,A,C",
                           "division,winner,loser|East,A,B|West,C,D|East,A,bye|West,C,bye|,A,C"}) {
    EXPECT_EQ(Final(text), "A ") << text;
    EXPECT_EQ(said + Concat(table.RowCount(), ' ', Cell("RoundIndex", 0)), "7 2") << text;
  }
  Context context;
  const Table draw = DrawToBracket(Csv("position,team\n1,A\n2,B\n3,C\n4,D\n"), {}, context);
  const Table games = Csv("division,winner,loser\nEast,A,B\nWest,C,D\n");
  EXPECT_EQ(ContestsIn(ApplyResults(draw, games, {}, context)).size(), 2);
}

TEST_F(MatchLists, ADrawTakesTies) {
  Context context;
  const Table draw = DrawToBracket(Csv("position,team\n1,A\n2,B\n3,C\n4,D\n"), {}, context);
  const Table games = Csv("leg,home,away,score\n1,B,A,2-0\n1,C,D,1-0\n2,A,B,3-0\n");
  table = ApplyResults(draw, games, {}, context);
  EXPECT_EQ(ContestsIn(table), std::multiset<std::string>{"A>B 3–2"});
  EXPECT_EQ(Cell("TieGames", 4), "2 | won | 1–0 | 1 | 0");
}

TEST_F(MatchLists, ACupInPlayIsNoMisspelling) {
  const std::string first = "round,winner,loser|QF,Leeds United,E|QF,Leeds City,F|QF,C,G|QF,D,H";
  EXPECT_EQ(Final(first + "|SF,C,D"), " ");
  EXPECT_EQ(said + Cell("Round", 0), "Later rounds");
  EXPECT_THAT(Refusal(first + "|SF,C,Leds City"), HasSubstr("\"Leds City\" may be misspelt"));
  Final(first + "|SF,C,The Peacocks");
  EXPECT_THAT(said, AllOf(HasSubstr("still in play"), Not(HasSubstr("misspelt"))));
}

}  // namespace
}  // namespace espalier
