#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <set>

#include "ApplyResults.h"
#include "BracketDiagram.h"
#include "DrawToBracket.h"
#include "Labels.h"
#include "NewColumns.h"
#include "RandomTrees.h"
#include "ReadPicks.h"

namespace espalier {
namespace {

struct Played {
  std::string round;
  std::string winner;
  std::string loser;
};

/// A draw with byes at random places, played out with random winners.
struct Tournament {
  Tournament(std::mt19937& random, Row entrants) {
    Row size = 2;
    while (size < entrants) size *= 2;
    Names field(size);
    for (Row i = 0; i < entrants; ++i) field[i] = Concat("Team ", i);
    std::shuffle(field.begin(), field.end(), random);
    for (Row slot = 0; slot < size; ++slot) {
      if (field[slot].empty()) continue;
      names.push_back(field[slot]);
      positions.push_back(Concat(slot + 1));
    }
    for (; size > 1; size /= 2) {
      for (Row i = 0; i < size / 2; ++i) {
        std::string winner = field[2 * i];
        std::string loser = field[2 * i + 1];
        if (winner.empty() || (!loser.empty() && random() % 2 == 0)) std::swap(winner, loser);
        if (!loser.empty()) games.push_back({Concat("Round of ", size), winner, loser});
        field[i] = winner;
      }
    }
  }

  Bracket Draw() const {
    Warnings warnings;
    return DrawToBracket({names.begin(), names.end()}, {positions.begin(), positions.end()}, {},
                         warnings)
        .bracket;
  }

  Names names;
  Names positions;
  std::vector<Played> games;
};

Table TableOf(const std::vector<Played>& games, bool withRounds) {
  Table table;
  if (withRounds)
    table.Set(NewTextColumn("round", Count(games), [&](Row i) { return games[i].round; }));
  table.Set(NewTextColumn("winner", Count(games), [&](Row i) { return games[i].winner; }));
  table.Set(NewTextColumn("loser", Count(games), [&](Row i) { return games[i].loser; }));
  return table;
}

/// Each contest as its winner and everybody under it, which is the same whichever side is on top.
std::set<std::pair<std::string_view, std::set<std::string_view>>> Shape(const Bracket& bracket) {
  decltype(Shape(bracket)) shape;
  const Rows leaders = Leaders(bracket);
  for (Row node = 0; node < bracket.Size(); ++node) {
    const auto labels = bracket.labels.begin();
    shape.emplace(bracket.labels[leaders[node]],
                  std::set(labels + node, labels + bracket.tree.end[node]));
  }
  return shape;
}

RC_GTEST_PROP(Brackets, ShuffledMatchesRebuildTheDrawThatTheyWerePlayedIn, (unsigned seed)) {
  std::mt19937 random(seed);
  Tournament tournament(random, *rc::gen::inRange(2, 100));
  const auto inOrder = TableOf(tournament.games, false);
  std::shuffle(tournament.games.begin(), tournament.games.end(), random);
  const auto table = TableOf(tournament.games, true);
  const GameList games = ReadGames(table, {});
  Bracket drawn = tournament.Draw();
  ApplyResults(drawn, games);
  Warnings warnings;
  const Bracket rebuilt = MatchesToBracket(games, warnings).bracket;
  RC_ASSERT(Shape(rebuilt) == Shape(drawn));
  // With no rounds, a list in the order of play says as much.
  if (games.games.size() >= 8)
    RC_ASSERT(Shape(MatchesToBracket(ReadGames(inOrder, {}), warnings).bracket) == Shape(drawn));
  RC_ASSERT(warnings.empty());

  std::set<Row> numbers(rebuilt.games.begin(), rebuilt.games.end());
  RC_ASSERT(numbers.size() == games.games.size() + 1);
  RC_ASSERT(*numbers.rbegin() == rebuilt.gameCount);
  for (Row node = 1; node < rebuilt.Size(); ++node)
    RC_ASSERT(rebuilt.games[node] < rebuilt.games[rebuilt.tree.parent[node]]);
}

RC_GTEST_PROP(Brackets, AtEveryStageEachCompetitorIsOneStraightLine, (unsigned seed)) {
  std::mt19937 random(seed);
  const Tournament tournament(random, *rc::gen::inRange(2, 100));
  const auto table = TableOf(tournament.games, true);
  Bracket bracket = tournament.Draw();
  ApplyResults(bracket, ReadGames(table, {}));
  const Row stage = *rc::gen::inRange(0, bracket.gameCount + 1);
  RewindTo(bracket, stage);
  const Deformed layout = AdaptiviTree(bracket);
  const Rows leaders = Leaders(bracket);
  const auto played = tournament.games.begin();
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (leaders[node] != NoRow) RC_ASSERT(layout.y[node] == layout.y[leaders[node]]);
    if (bracket.IsContest(node)) continue;
    const std::string_view name = bracket.labels[node];
    RC_ASSERT(layout.wins[node] == std::count_if(played, played + stage,
                                                 [&](auto& game) { return game.winner == name; }));
    RC_ASSERT((layout.states[node] == State::Out) ==
              std::any_of(played, played + stage, [&](auto& game) { return game.loser == name; }));
  }
}

RC_GTEST_PROP(Brackets, OneWrongWinnerIsAlwaysRefused, (unsigned seed)) {
  std::mt19937 random(seed);
  Tournament tournament(random, *rc::gen::inRange(3, 60));
  Played& game = tournament.games[random() % (tournament.games.size() - 1)];
  std::swap(game.winner, game.loser);
  const auto table = TableOf(tournament.games, true);
  Bracket drawn = tournament.Draw();
  Warnings warnings;
  RC_ASSERT(ErrorOf([&] {
              ApplyResults(drawn, ReadGames(table, {}));
            }).find("plays on after losing") != std::string::npos);
  RC_ASSERT(ErrorOf([&] {
              MatchesToBracket(ReadGames(table, {}), warnings);
            }).find("plays on after losing") != std::string::npos);
}

RC_GTEST_PROP(Brackets, PicksMadeInAnyOrderNeverContradictEachOther, (unsigned seed)) {
  std::mt19937 random(seed);
  const Tournament tournament(random, *rc::gen::inRange(2, 40));
  const Bracket bracket = tournament.Draw();
  const Competitors competitors(bracket);
  OwnPicks picks(bracket, competitors, {});
  for (int move = 0; move < 40; ++move) {
    picks.WinThrough(competitors.Find(tournament.names[random() % tournament.names.size()]),
                     static_cast<Row>(random() % (bracket.RoundCount() + 1)));
  }
  RC_ASSERT(OwnPicks(bracket, competitors, picks.ToProperty()).ToCsv("me") == picks.ToCsv("me"));
  Texts rounds;
  Texts names;
  for (const Pick& pick : picks.ToList()) {
    rounds.push_back(bracket.RoundName(pick.contest));
    names.push_back(bracket.labels[pick.competitor]);
  }
  Warnings warnings;
  const Column roundColumn = NewTextColumn("", Count(rounds), [&](Row i) { return rounds[i]; });
  const Column nameColumn = NewTextColumn("", Count(names), [&](Row i) { return names[i]; });
  const Pool pool =
      ReadPool(bracket, {}, TextColumn(roundColumn), TextColumn(nameColumn), warnings);
  RC_ASSERT(pool.picks.size() == names.size());
  RC_ASSERT(warnings.empty());
}

RC_GTEST_PROP(Brackets, LabelsNeverOverlap, (unsigned seed)) {
  static Typesetter type("Arial");
  std::mt19937 random(seed);
  const Tournament tournament(random, *rc::gen::inRange(2, 300));
  const auto games = TableOf(tournament.games, true);
  Bracket bracket = tournament.Draw();
  const Rows sourceRows = ApplyResults(bracket, ReadGames(games, {}));
  RewindTo(bracket, static_cast<double>(random() % (2 * tournament.games.size())));
  for (Row node = 0; node < bracket.Size(); ++node)
    bracket.scores[node] = bracket.games[node] > 0 ? "2–1" : "";
  const Table table = MakeBracketTable(bracket, games, sourceRows);
  BracketOptions options{static_cast<BracketStyle>(random() % 2),
                         static_cast<BracketSides>(random() % 3)};
  if (random() % 2 == 0) options.picks = {tournament.names[0], "Final"};
  const Size size{300.0 + static_cast<double>(random() % 1300),
                  250.0 + static_cast<double>(random() % 800)};
  const auto diagram =
      std::make_shared<BracketDiagram>(std::make_shared<ShownBracket>(table), options);
  RC_ASSERT(FirstClash(Figure(diagram, "", {type, Theme()}, {}, size).Draw({})) == "");
}

TEST(RoundNames, AreUnderstoodAsPeopleWriteThem) {
  const Names rounds{"Play-in",        "Round of 64", "Round of 32", "Round of 16",
                     "Quarter-finals", "Semi-finals", "Final"};
  const std::vector<std::pair<const char*, Row>> names{
      {"First Four", 1},   {"R64", 2},         {"first round", 2}, {"2", 3},
      {"Sweet 16", 4},     {"1/8", 4},         {"last 16", 4},     {"QF", 5},
      {"Elite Eight", 5},  {"semi-finals", 6}, {"Final Four", 6},  {"F", 7},
      {"Round of 256", 0}, {"Tuesday", 0}};
  for (const auto& [name, round] : names) EXPECT_EQ(FindRound(rounds, name), round) << name;
  EXPECT_EQ(ParseRoundName("third-place match").kind, RoundName::Kind::ThirdPlace);
  EXPECT_EQ(ParseRoundName("Third round").kind, RoundName::Kind::Numbered);
  EXPECT_EQ(ParseRoundName("Group B").kind, RoundName::Kind::Group);
}

}  // namespace
}  // namespace espalier
