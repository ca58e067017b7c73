"""The published facts of five tournaments."""

from paraview import simple

from figures import REAL, main, needs_real_data
from pipeline import PipelineTest, columns, competitors, contests, set_properties


def read(name):
    return simple.DataTableReader(FileName=str(REAL.parent / "brackets" / name))


def ncaa(year):
    draw = simple.DrawToBracket(Input=read(f"ncaa_{year}_draw.csv"))
    return simple.ApplyResults(Bracket=draw, Results=read(f"ncaa_{year}_games.csv"))


@needs_real_data
class RealBrackets(PipelineTest):
    def check(self, bracket, entrants, champion, wins):
        tree = simple.AdaptiviTree(Input=bracket)
        rows = competitors(tree)
        self.assertEqual((len(rows), len(contests(tree))), (entrants, entrants - 1))
        self.assertEqual(
            [(name, row["Wins"]) for name, row in rows.items() if row["State"] == "alive"],
            [(champion, wins)],
        )
        self.show(tree)
        self.assertLessEqual(set(rows), set(self.figure().labels()))
        return contests(tree)

    def test_ncaa_from_the_draw_and_from_the_games_alone(self):
        for year, entrants, champion in ((2007, 65, "Florida"), (2015, 68, "Duke")):
            self.check(ncaa(year), entrants, champion, 6)
            self.check(
                simple.MatchesToBracket(Input=read(f"ncaa_{year}_games.csv")), entrants, champion, 6
            )

    def test_the_world_cups(self):
        for year, entrants, champion, mark, count in (
            (1938, 15, "Italy", "after", 3),
            (2022, 16, "Argentina", "(", 5),
        ):
            cup = simple.MatchesToBracket(
                Input=read("worldcup_fjelstul_matches.csv"), Tournament=str(year)
            )
            games = self.check(cup, entrants, champion, 4)
            self.assertEqual(sum(mark in game["Score"] for game in games), count)

    def test_indian_wells_with_and_without_its_rounds(self):
        matches = read("atp_2019_indian_wells.csv")
        shapes = [
            [
                (game["Winner"], game["Loser"])
                for game in self.check(
                    simple.MatchesToBracket(Input=matches, **properties), 96, "Dominic Thiem", 6
                )
            ]
            for properties in ({}, {"RoundColumn": "(none)", "OrderColumn": "(none)"})
        ]
        self.assertEqual(shapes[0], shapes[1])

    def test_a_small_view_names_the_longest_runs(self):
        bracket = simple.MatchesToBracket(Input=read("atp_2019_indian_wells.csv"))
        self.show(bracket)
        self.assertNotIn("named", self.figure().words())
        self.view.ViewSize = [640, 420]
        labels = set(self.figure().labels())
        last_eight = {game["Loser"] for game in contests(bracket) if game["Round"] == "QF"}
        self.assertLessEqual(last_eight | {"Dominic Thiem"}, labels)
        self.assertRegex(" ".join(labels), r"\d+ (are not |un)named")

    def test_the_pool_of_2007(self):
        tree = simple.AdaptiviTree(Input=ncaa(2007))
        scored = simple.ScorePicks(Bracket=tree, Picks=read("ncaa_2007_picks.csv"))
        self.assertEqual(columns(scored, 1)["Correct"], [63, 48])
        scored.RoundPoints = [1, 2, 4, 8, 16, 32]
        self.assertEqual(columns(scored, 1)["Score"], [192, 109])
        tree.Stage = "Games Played"
        for tree.GamesPlayed, expected in ((21, [17, 3, 43]), (41, [33, 7, 23])):
            self.assertEqual(
                [columns(scored, 1)[name][1] for name in ("Correct", "Wrong", "Open")], expected
            )

    def test_the_field_fits_the_papers_480_by_600_with_10_point_names(self):
        bracket = ncaa(2007)
        self.show(bracket)
        set_properties(self.view, ViewSize=[480, 600], FontSize=10)
        names = [self.figure().one(name) for name in competitors(bracket)]
        self.assertEqual({name.size for name in names}, {10})
        for half in (
            [name.y for name in names if name.x < 240],
            [name.y for name in names if name.x > 240],
        ):
            self.assertGreater(min(b - a for a, b in zip(half, half[1:])), 11)

    def test_the_classic_style_keeps_its_names_in_a_small_view(self):
        tree = simple.AdaptiviTree(Input=ncaa(2007), Stage="Games Played", GamesPlayed=21)
        scored = simple.ScorePicks(Bracket=tree, Picks=read("ncaa_2007_picks.csv"))
        display = self.show(scored, Style="Classic")
        self.view.ViewSize = [480, 600]
        self.assertLessEqual({"Florida", "Kansas", "Duke"}, set(self.figure().labels()))
        self.assertEqual(sum("points" in label for label in self.figure().labels()), 1)
        display.Players = ["Hindsight", "Better seed"]
        self.assertEqual(len(self.figure().all("Florida")), 2)

    def test_the_forecast_of_2015(self):
        overlaid = simple.RoundChances(Bracket=ncaa(2015), Chances=read("fivethirtyeight_2015.tsv"))
        self.assertAlmostEqual(competitors(overlaid)["Kentucky"]["Chance: Final"], 0.407023645321)
        self.assert_one("Warning", "21 names", '"Ole Miss"', '"Mississippi"')


main()
