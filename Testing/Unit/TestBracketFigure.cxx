#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "BracketDiagram.h"
#include "BracketOverlays.h"
#include "Labels.h"
#include "PlayedFormats.h"

namespace espalier {
namespace {

using testing::HasSubstr;

struct Drawn {
  Drawn(const Table& table, const BracketOptions& options = {}, Size size = {1000, 700})
      : figure(std::make_shared<BracketDiagram>(std::make_shared<ShownBracket>(table), options), "",
               {Type(), Theme()}, {}, size),
        picture(figure.Draw({})) {}

  static Typesetter& Type() {
    static Typesetter type("Arial");
    return type;
  }

  std::vector<TextMark> All(std::string_view text) const {
    std::vector<TextMark> found;
    for (const Mark& mark : picture.body.marks) {
      const auto* own = std::get_if<TextMark>(&mark.shape);
      if (own && own->text == text) found.push_back(*own);
    }
    return found;
  }

  const Target& TargetOf(Row row) const {
    const auto& targets = picture.body.targets;
    return *std::find_if(targets.begin(), targets.end(), [&](auto& own) { return own.row == row; });
  }

  Figure figure;
  Picture picture;
};

Table After(const Table& games, std::optional<double> played = std::nullopt) {
  Context context;
  return AdaptiviTree(MatchesToBracket(games, {}, context), {}, played, context);
}

std::vector<PathMark> PathsIn(const Scene& scene) {
  std::vector<PathMark> paths;
  for (const Mark& mark : scene.marks) {
    if (const auto* path = std::get_if<PathMark>(&mark.shape)) paths.push_back(*path);
  }
  return paths;
}

RC_GTEST_PROP(BracketFigure, LabelsNeverOverlapInAnyFormatOrVariant, (unsigned seed)) {
  Organizer organizer(seed);
  const Row size = 7 + organizer.Below(40);
  const Row kind = organizer.Below(3);
  const PlayedOut played = kind == 0   ? organizer.Cup(size)
                           : kind == 1 ? organizer.PlayOffs(size, 3)
                                       : organizer.DoubleElimination(size);
  BracketOptions options{static_cast<BracketStyle>(organizer.Below(2)),
                         static_cast<BracketSides>(organizer.Below(3))};
  options.beaten = static_cast<Beaten>(organizer.Below(3));
  const Drawn drawn(After(played.AsTable(), organizer.Below(Count(played.lines) * 5 / 4)), options,
                    {400.0 + organizer.Below(1200), 300.0 + organizer.Below(800)});
  RC_ASSERT(FirstClash(drawn.picture) == "");
}

RC_GTEST_PROP(BracketFigure, EachHasOneNameAndOneLineThatDropsAndEnds, (unsigned seed)) {
  Organizer organizer(seed);
  const Row size = 5 + organizer.Below(12);
  const Table table = After(organizer.DoubleElimination(size).AsTable());
  const Drawn drawn(table);
  const std::vector<PathMark> paths = PathsIn(drawn.picture.body);
  const ShownBracket shown(table);
  for (Row node = 0; node < table.RowCount(); ++node) {
    if (!shown.bracket.IsCompetitor(node)) continue;
    const auto names = drawn.All(shown.Name(node));
    RC_ASSERT(Count(names) == 1);
    Point end{0, names[0].at.y};
    for (const PathMark& path : paths) {
      if (path.points.size() == 2 && path.points[0].y == end.y && path.points[1].y == end.y)
        end.x = std::max(end.x, path.points[1].x);
    }
    const auto drop = std::find_if(paths.begin(), paths.end(), [&](const PathMark& path) {
      return path.points.size() == 4 && path.points[0].x == end.x && path.points[0].y == end.y;
    });
    RC_ASSERT((drop != paths.end()) == (shown.others[node] != NoRow));
    if (drop == paths.end()) continue;
    RC_ASSERT(drop->points[3].y > end.y);
    // It ends at the upright of the second loss, or at the far end of the last round.
    const Row last = shown.bracket.tree.parent[shown.reach[shown.others[node]]];
    const double x = last == NoRow ? drawn.TargetOf(0).rect.x + 4 : drawn.TargetOf(last).rect.x + 3;
    const double beyond = drop->points[3].x - x;
    RC_ASSERT((last == NoRow ? beyond > 0 : std::abs(beyond) < 1e-6));
  }
}

TEST(BracketFigure, ATieShowsItsGamesOneByOne) {
  const Table games = Csv("round,home,away,score\nF 1st leg,A,B,4-3\nF 2nd leg,B,A,5-0\n");
  const Drawn half(After(games, 1));
  EXPECT_EQ(half.All("4").at(0).at.y, half.All("A").at(0).at.y);
  EXPECT_EQ(half.All("3").at(0).at.y, half.All("B").at(0).at.y);
  EXPECT_EQ(half.TargetOf(0).toolTip(), "F\nA against B\nLeg 1: A won 4–3");
  EXPECT_THAT(Drawn(After(games)).TargetOf(0).toolTip(),
              HasSubstr("B beat A, 8–4\nLeg 1: A won 4–3\nLeg 2: B won 5–0"));
}

TEST(BracketFigure, TheBeatenShrinkOrGo) {
  const Table table = After(Csv("winner,loser\nA,B\nC,D\nA,C\n"), 1);
  BracketOptions options;
  options.beaten = Beaten::Shrunk;
  const Drawn shrunk(table, options);
  EXPECT_NEAR(shrunk.All("B").at(0).font.size / shrunk.All("A").at(0).font.size, 0.7, 1e-9);
  options.beaten = Beaten::Removed;
  const Drawn removed(table, options);
  const auto y = [&](const char* name) { return removed.All(name).at(0).at.y; };
  EXPECT_TRUE(removed.All("B").empty());
  EXPECT_NEAR(y("C") - y("A"), y("D") - y("C"), 1e-9);
}

TEST(BracketFigure, LinesFollowANameThatIsDragged) {
  const Table table = After(Csv("winner,loser\nA,B\nC,D\nA,C\n"), 0);
  const Drawn drawn(table);
  const double start = drawn.TargetOf(1).rect.x + 3;
  const double width = drawn.TargetOf(0).rect.x + 3 - start;
  const auto semiFinalY = [&](const Scene& scene, double x) {
    for (const PathMark& path : PathsIn(scene)) {
      if (path.pen.dotted && path.points[0].x == x && path.points[1].x > x) return path.points[0].y;
    }
    return 0.0;
  };
  const auto dragged = [&](double share) {
    return semiFinalY(drawn.TargetOf(3).dragged({start + share * width, 0}), start);
  };
  const double a = drawn.All("A").at(0).at.y;
  const double b = drawn.All("B").at(0).at.y;
  EXPECT_NEAR(dragged(-0.1), (a + b) / 2, 1e-9);
  EXPECT_NEAR(dragged(0.2), (a + 3 * b) / 4, 1e-9);
  EXPECT_NEAR(dragged(0.9), b, 1e-9);
  BracketOptions options;
  options.picks = drawn.TargetOf(3).drop({start + width / 2, 0}).edits.at(0).values;
  const Drawn dropped(table, options);
  EXPECT_NEAR(semiFinalY(dropped.picture.body, dropped.TargetOf(1).rect.x + 3),
              dropped.All("B").at(0).at.y, 1e-9);
}

TEST(BracketFigure, ADrawOf128HasAllItsScoresOfFiveSets) {
  const char* score = "7-6(3) 6-7(3) 6-4 3-6 6-4";
  std::string text = "round,winner,loser,score\n";
  for (Row step = 1; step < 128; step *= 2) {
    for (Row at = 0; at < 128; at += 2 * step)
      text += Concat('R', 128 / step, ",Some Player ", at, ",Some Player ", at + step, ',', score,
                     '\n');
  }
  const Drawn drawn(After(Csv(text)), {}, {1600, 1100});
  EXPECT_EQ(drawn.All(score).size(), 127);
  EXPECT_EQ(FirstClash(drawn.picture), "");
}

TEST(BracketFigure, ChancesThatAreGoneTurnGreyAndTheScoresStay) {
  Context context;
  const Table games = Csv("home,away,score\nA,B,3-1\nC,D,2-0\nA,C,1-0\n");
  const Table chances = Csv("team,SF,Final\nA,0.5,0.25\nB,0.5,0.25\nC,0.5,0.25\nD,0.5,0.25\n");
  const Drawn drawn(RoundChances(After(games, 1), chances, {}, {}, {}, context));
  const auto isGrey = [](const Mark& mark) {
    const auto* box = std::get_if<BoxMark>(&mark.shape);
    return box && box->fill.red == LostValueColor(Theme()).red;
  };
  EXPECT_EQ(std::count_if(drawn.picture.body.marks.begin(), drawn.picture.body.marks.end(), isGrey),
            2);
  EXPECT_EQ(drawn.All("3–1").size(), 1);
}

TEST(BracketFigure, ANoteNamesThePlayersWhoAreNotScored) {
  Context context;
  const Table scored = ScorePicks(After(Csv("winner,loser\nA,B\nC,D\nA,C\n"), 2),
                                  Csv("name,champion\nAl,A\nBo,Nobody\n"), {}, {}, context)[0];
  const BracketDiagram diagram(std::make_shared<ShownBracket>(scored), {});
  EXPECT_THAT(Join(diagram.Notes({Drawn::Type(), Theme()}), " "), HasSubstr("picks: \"Bo\""));
}

TEST(BracketFigure, ANarrowRoundWithANameOfItsOwnKeepsItsInitials) {
  const std::string first = "Opening" + std::string(200, 'g');
  const std::string second = "Closing " + std::string(200, 's');
  const Drawn drawn(After(
      Csv(Concat("round,winner,loser\n", first, ",A,B\n", first, ",C,D\n", second, ",A,C\n"))));
  Names texts;
  for (const Scene* scene : {&drawn.picture.body, &drawn.picture.fixed}) {
    for (const Mark& mark : scene->marks) {
      if (const auto* text = std::get_if<TextMark>(&mark.shape)) texts.push_back(text->text);
    }
  }
  EXPECT_THAT(texts, testing::IsSupersetOf({"R1", "CS"}));
}

TEST(BracketFigure, StandingsStandBesideAPoolOfThree) {
  Context context;
  const Table scored = ScorePicks(After(Csv("winner,loser\nA,B\nC,D\nA,C\n"), 2),
                                  Csv("name,champion\nAl,A\nBo,C\nCy,B\n"), {}, {}, context)[0];
  const Drawn drawn(scored);
  EXPECT_EQ(drawn.All("50%").size(), 2);
  EXPECT_EQ(drawn.All("0%").at(0).at.y, drawn.All("Cy").at(0).at.y);
  EXPECT_EQ(TargetAt(drawn.picture, drawn.All("Bo").at(0).at)->action.edits.at(0).values,
            Names{"Bo"});
  EXPECT_EQ(FirstClash(drawn.picture), "");
  BracketOptions options;
  options.showStandings = YesOrNo::No;
  EXPECT_TRUE(Drawn(scored, options).All("Standings").empty());
}

}  // namespace
}  // namespace espalier
