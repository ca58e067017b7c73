#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <random>

#include "Csv.h"
#include "IntervalSteps.h"
#include "LinkTemplate.h"
#include "MatchDigest.h"
#include "TennisMatch.h"
#include "VideoLinks.h"

using namespace espalier;
using testing::ElementsAre;
using testing::HasSubstr;

namespace {

struct Scored {
  explicit Scored(const std::string& text, const TennisOptions& options = {}) {
    Context context;
    table = TennisMatch(Csv(text), {}, options, context);
    said = Join(context.warnings, " | ");
    const std::string caption = Cells("AllCaption").front();
    result = caption.substr(caption.find("   ") + 3);
  }
  Names Cells(const char* name) const { return TextsOf(table.Find(name)); }
  bool Is(Sport sport) const {
    return Join(RecordedLines(table.facts), "\n").find("Sport: " + SportName(sport)) !=
           std::string::npos;
  }

  Table table;
  std::string said;
  std::string result;
};

TennisOptions In(Sport sport, int bestOf = 0) {
  TennisOptions options;
  options.rules.sport = sport;
  options.rules.format.bestOf = bestOf;
  return options;
}

/// The winners of sets with these results. After a run each, the sides take turns.
std::string Winners(const std::vector<Pair>& sets) {
  std::string rows = "winner\n";
  for (const auto& [first, second] : sets) {
    const int run = std::max(first, second) < 15 ? 0 : std::min({first, second, 13});
    for (int at = 0; at < 2 * run; ++at) rows += at < run ? "1\n" : "2\n";
    for (int at = run; at < std::max(first, second); ++at)
      rows += Concat(at < first ? "1\n" : "", at < second ? "2\n" : "");
  }
  return rows;
}

struct Rally {
  int set, number, server, winner;
  Pair before, after;
};

/// Plays a match by the rule books.
struct Played {
  Played(unsigned seed, Sport which) : sport(which), random(seed) {
    const bool isTable = sport == Sport::TableTennis;
    bestOf = isTable ? 3 + 2 * Pick(3) : sport == Sport::Volleyball ? 3 + 2 * Pick(2) : 3;
    int opener = 1 + Pick(2);
    for (Pair won{}; std::max(won[0], won[1]) <= bestOf / 2; opener = 3 - opener) {
      const int set = won[0] + won[1] + 1;
      const int target = isTable                                ? 11
                         : IsVolleyball(sport) && set == bestOf ? 15
                         : sport == Sport::Volleyball           ? 25
                                                                : 21;
      PlaySet(set, target, sport == Sport::Badminton && set > 1 ? rallies.back().winner : opener);
      ++won.at(rallies.back().winner - 1);
      results.push_back(PairText(rallies.back().after));
    }
  }

  int Pick(unsigned count) { return static_cast<int>(random() % count); }

  void PlaySet(int set, int target, int server) {
    // In a close set whoever is behind mostly wins, so that deuce and the cap are reached.
    const bool isClose = Pick(3) == 0;
    Pair score{};
    for (int number = 1;; ++number) {
      const int winner = isClose && score[0] != score[1] && Pick(20) > 0
                             ? (score[0] < score[1] ? 1 : 2)
                             : 1 + Pick(2);
      const Pair before = score;
      const int own = ++score.at(winner - 1);
      rallies.push_back({set, number, server, winner, before, score});
      if (own >= target && own - score.at(2 - winner) >= 2) return;
      if (sport == Sport::Badminton && own == 30) return;
      const bool changes = number % 2 == 0 || std::min(score[0], score[1]) >= 10;
      server = sport != Sport::TableTennis ? winner : changes ? 3 - server : server;
    }
  }

  template <class Line>
  std::string Rows(std::string text, const Line& line) const {
    for (const Rally& rally : rallies) text += Concat('\n', line(rally));
    return text;
  }
  std::string Winners() const {
    return Rows("winner", [](const Rally& rally) { return Concat(rally.winner); });
  }
  Names Each(int Rally::*member) const {
    Names values;
    for (const Rally& rally : rallies) values.push_back(Concat(rally.*member));
    return values;
  }
  std::string Result() const { return Join(results, "  "); }

  Sport sport;
  std::mt19937 random;
  int bestOf = 0;
  std::vector<Rally> rallies;
  Names results;
};

Played AnyMatch() {
  return {*rc::gen::resize(100, rc::gen::arbitrary<unsigned>()),
          *rc::gen::element(Sport::Volleyball, Sport::BeachVolleyball, Sport::Badminton,
                            Sport::TableTennis)};
}

std::string LinkOf(const std::string& video, const std::string& offset = "") {
  TennisOptions options;
  options.video = video;
  options.videoOffset = offset;
  const Table table = Scored("time,winner\n0:10,1\n1:05.8,2", options).table;
  return LinkTemplate(table.facts.Text(LinkTemplateFact), table).Of(1);
}

}  // namespace

RC_GTEST_PROP(Sports, TheWinnersGiveTheResultOfANamedSport, ()) {
  const Played match = AnyMatch();
  const Scored scored(match.Winners(), In(match.sport));
  RC_ASSERT(scored.result == match.Result());
  RC_ASSERT(scored.said == "");
  RC_ASSERT(scored.Cells(PartName(match.sport).c_str()) == match.Each(&Rally::set));
}

RC_GTEST_PROP(Sports, AWrongGuessAboutAWholeMatchIsNeverSilent, ()) {
  const Played match = AnyMatch();
  const Scored scored(match.Winners());
  if (scored.Is(match.sport)) {
    RC_ASSERT(scored.result == match.Result());
  } else {
    RC_ASSERT(scored.said.find(Lower(SportName(match.sport))) != std::string::npos);
  }
}

RC_GTEST_PROP(Sports, TheServersOfTheRuleBooksFit, ()) {
  const Played match = AnyMatch();
  const Scored scored(
      match.Rows("server,winner", [](const Rally& r) { return Concat(r.server, ',', r.winner); }),
      In(match.sport));
  RC_ASSERT(scored.said == "");
}

RC_GTEST_PROP(Sports, TheFirstServerOfEachSetTellsAllTheOthers, ()) {
  const Played match = AnyMatch();
  const auto line = [](const Rally& r) {
    return Concat(r.number == 1 ? r.server : 0, ',', r.winner);
  };
  const Scored scored(match.Rows("server,winner", line), In(match.sport));
  RC_ASSERT(scored.Cells("Server") == match.Each(&Rally::server));
}

RC_GTEST_PROP(Sports, ScoresBeforeOrAfterEachRallyTellItsWinner, (bool isAfter)) {
  const Played match = AnyMatch();
  // At 29 all, nothing tells who won the last rally.
  RC_PRE(isAfter || match.Result().find("30") == std::string::npos);
  const Scored scored(match.Rows("home_score,away_score",
                                 [&](const Rally& rally) {
                                   const Pair score = isAfter ? rally.after : rally.before;
                                   return Concat(score[0], ',', score[1]);
                                 }),
                      In(match.sport));
  RC_ASSERT(scored.Cells("Winner") == match.Each(&Rally::winner));
  RC_ASSERT(scored.result == match.Result());
  RC_ASSERT(scored.said == "");
}

RC_GTEST_PROP(Sports, AMatchThatStopsShortKeepsItsScores, ()) {
  Played match = AnyMatch();
  match.rallies.resize(*rc::gen::inRange<std::size_t>(1, match.rallies.size()));
  const Scored scored(match.Winners(), In(match.sport, match.bestOf));
  RC_ASSERT(scored.Cells("Score").back() == PairText(match.rallies.back().after));
  RC_ASSERT(EndsWith(scored.result, ")"));
  RC_ASSERT(scored.Cells("AllCategory").front() == "");
}

RC_GTEST_PROP(Sports, StrokesBecomeRalliesAndPausesThatFillTheTime, ()) {
  Played match = AnyMatch();
  int time = 0;
  int last = 0;
  const auto line = [&](const Rally& rally) {
    Names strokes;
    for (int left = match.Pick(4); left >= 0; --left)
      strokes.push_back(Concat(rally.set, ',', rally.number, ',', last = time++, ',',
                               left == 0 ? Concat(rally.winner) : ""));
    time += 1 + match.Pick(20);
    return Join(strokes, "\n");
  };
  const Scored scored(match.Rows("set,rally,time,winner", line), In(match.sport));
  RC_ASSERT(scored.result == match.Result());
  RC_ASSERT(scored.table.RowCount() == 2 * Count(match.rallies) - 1);
  Context context;
  const Table icicle = IntervalsToIcicle(scored.table, {}, context).front();
  RC_ASSERT(ReadNumbers(icicle.Find("Duration")).front() == last);
  RC_ASSERT(scored.said + Join(context.warnings, " | ") == "");
}

TEST(Sports, EachSportHasItsEndingsAndItsWords) {
  const Scored volleyball(Winners({{25, 23}, {24, 26}, {25, 12}, {30, 32}, {16, 14}}));
  EXPECT_EQ(volleyball.result, "25:23  24:26  25:12  30:32  16:14");
  EXPECT_EQ(volleyball.said, "");
  EXPECT_EQ(volleyball.table.facts.Text("AllKey"),
            "Scored as volleyball: sets to 25, a deciding set to 15, best of 5.");
  EXPECT_THAT(MatchDigest(volleyball.table), testing::Contains("227 points (120:107), 5 sets"));

  const Scored badminton(Winners({{30, 29}, {19, 21}, {21, 17}}));
  EXPECT_EQ(badminton.Cells("GameCaption").front(), "Game 1   30:29");
  EXPECT_EQ(MatchDigest(badminton.table).back(), "  Game 3: 38 points (21:17)");
  EXPECT_TRUE(Scored(Winners({{21, 19}, {19, 21}, {15, 13}})).Is(Sport::BeachVolleyball));
  EXPECT_TRUE(Scored(Winners({{11, 9}, {12, 14}, {11, 3}, {11, 7}})).Is(Sport::TableTennis));
}

TEST(Sports, ARivalIsNamedUnlessAHeaderSpeaksAgainstIt) {
  const Scored set(Winners({{25, 23}}));
  EXPECT_EQ(set.result, "25:23   (one set)");
  EXPECT_THAT(set.said, HasSubstr("tennis (unfinished)"));
  const std::string rows = Winners({{21, 19}, {21, 15}}).substr(6);
  EXPECT_THAT(Scored("winner" + rows).said, HasSubstr("also fit beach volleyball"));
  const Scored teams("winning_team" + rows);
  EXPECT_TRUE(teams.Is(Sport::BeachVolleyball));
  EXPECT_EQ(teams.said, "");
}

TEST(Sports, RalliesPastTheEndDoNotSilentlyMakeAnotherSport) {
  const Scored scored("winning_team" + Winners({{25, 20}, {25, 20}, {25, 20}, {10, 9}}).substr(6));
  EXPECT_TRUE(scored.Is(Sport::Volleyball));
  EXPECT_THAT(scored.said, HasSubstr("the match is won before row 135"));
}

TEST(Sports, OtherLengthsAreSet) {
  TennisOptions options = In(Sport::TableTennis, 7);
  EXPECT_THAT(Scored(Winners({{11, 9}, {11, 3}}), options).result, HasSubstr("not finished"));
  options.rules.pointsPerSet = 21;
  options.rules.format.bestOf = 1;
  EXPECT_EQ(Scored(Winners({{21, 9}}), options).result, "21:9");
}

TEST(Sports, AMissingRallyIsReportedAndTheFilesScoreHolds) {
  const Scored scored("score_a,score_b,winner\n0,1,B\n1,1,A\n2,1,A\n3,1,A\n4,2,A\n5,2,A\n6,2,A",
                      In(Sport::Badminton));
  EXPECT_EQ(scored.Cells("AllCaption").front(), "A – B   6:2   (not finished)");
  EXPECT_THAT(scored.said, HasSubstr("row 4: this rally does not lead from 3:1 to 4:2"));
}

TEST(Sports, RallyNumbersThatStartAgainDoNotReorderTheRows) {
  for (const Sport sport : {Sport::Badminton, Sport::Volleyball}) {
    const Played match(1, sport);
    const auto line = [](const Rally& rally) { return Concat(rally.number, ',', rally.winner); };
    EXPECT_EQ(Scored(match.Rows("rally,winner", line)).result, match.Result());
  }
}

TEST(Sports, PlayersMayGoByTheirIds) {
  const Scored ids("server_id,point_winner_id\n17,17\n17,4");
  EXPECT_THAT(ids.Cells("Category"), ElementsAre("won by Player 17", "won by Player 4"));
  EXPECT_THAT(ids.Cells("Server"), ElementsAre("1", "1"));
  EXPECT_THAT(Scored("server_id,winner\n17,1\n17,2").Cells("Server"), ElementsAre("0", "0"));
}

TEST(Pauses, GapsInTennisArePausesOnRequest) {
  const std::string rows = "start,end,server,winner\n0,5,A,A\n25,27,A,B\n57,60,A,A";
  EXPECT_THAT(Scored(rows).Cells("Phase"), ElementsAre("point", "point", "point"));
  TennisOptions options;
  options.gaps = Gaps::Pauses;
  const Scored scored(rows, options);
  EXPECT_THAT(scored.Cells("End"), ElementsAre("5", "25", "27", "57", "60"));
  EXPECT_EQ(scored.Cells("Category")[1], "pause before A serves");
  EXPECT_THAT(Scored("time,winner\n0,1\n9,1", options).said, HasSubstr("no gaps"));
}

TEST(VideoLinks, EachSiteGetsItsOwnFormOfTheMoment) {
  EXPECT_EQ(LinkOf("https://www.youtube.com/watch?v=abc&t=9s#x", "1:00"),
            "https://www.youtube.com/watch?v=abc&t=125s");
  EXPECT_EQ(LinkOf("https://youtu.be/abc", "-5"), "https://youtu.be/abc?t=60s");
  EXPECT_EQ(LinkOf("https://www.youtube.com/embed/abc"),
            "https://www.youtube.com/embed/abc?start=65");
  EXPECT_EQ(LinkOf("https://vimeo.com/123?share=copy#t=4"),
            "https://vimeo.com/123?share=copy#t=65s");
  EXPECT_EQ(LinkOf("https://example.org/youtube.com/a.mp4?t=key"),
            "https://example.org/youtube.com/a.mp4?t=key#t=65");
}

TEST(VideoLinks, TheAddressStaysTextAndBadSettingsAreRefused) {
  EXPECT_EQ(LinkOf("https://example.org/{Score} \"<1>'.mp4"),
            "https://example.org/%7BScore%7D%20%22%3C1%3E%27.mp4#t=65");
  EXPECT_EQ(LinkOf("https://example.org/a.mp4", "-2:00"), "");
  EXPECT_THROW(LinkOf("final.mp4"), InputError);
  EXPECT_THROW(LinkOf("https://example.org/a.mp4", "soon"), InputError);
}
