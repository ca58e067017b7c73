"""The bracket filters."""

import math

from paraview import simple

from figures import SAMPLES, main
from pipeline import PipelineTest, columns, competitors, contests, fetch

FOUR = "round,winner,loser\nSF,A,B\nSF,C,D\nF,A,C\n"
DRAW = "position,team\n1,Ajax\n2,Benfica\n3,Celtic\n4,Dynamo\n"


class FilterRows(PipelineTest):
    def kept(self, **properties):
        table = self.table("k,year,day\na,1938,1938-06-04\nb,2022,2022-12-03\nc,,\n")
        return columns(simple.FilterRows(Input=table, **properties))["k"]

    def test_by_value_and_by_range(self):
        self.assertEqual(self.kept(Column="year", Values=["2022.0"]), ["b"])
        self.assertEqual(self.kept(Values=["a", "c"]), ["a", "c"])
        self.assertEqual(self.kept(Column="year", Minimum="1900", Maximum="1938"), ["a"])
        self.assertEqual(self.kept(Column="day", Minimum="2000-01-01"), ["b"])
        self.assertEqual(self.kept(Column="k", Values=["b"], Invert=1), ["a", "c"])

    def test_a_last_day_holds_its_hours(self):
        table = self.table("k,at\na,2022-12-18 15:00\nb,2022-12-19T00:00\nc,2023-01-01\n")
        for last, kept in (("2022-12-18", ["a"]), ("2022-12", ["a", "b"]), ("2022-12-1", [])):
            rows = simple.FilterRows(Input=table, Column="at", Maximum=last)
            self.assertEqual(columns(rows)["k"], kept)

    def test_long_whole_numbers_and_floats_are_found_as_typed(self):
        table = simple.ProgrammableSource(OutputDataSetType="vtkTable")
        table.Script = (
            "import numpy\n"
            "output.RowData.append(numpy.array([2**53, 2**53 + 1]), 'long')\n"
            "output.RowData.append(numpy.array([0.2, 0.1], 'float32'), 'short')"
        )
        for column, value in (("long", str(2**53 + 1)), ("short", "0.1")):
            rows = simple.FilterRows(Input=table, Column=column, Values=[value])
            self.assertEqual(columns(rows)["long"], [2**53 + 1])

    def test_a_value_that_no_row_holds_is_reported(self):
        self.assertEqual(self.kept(Column="day", Values=["2022-12-04"]), [])
        self.assert_one("Warning", 'nearest value is "2022-12-03"')


class Matches(PipelineTest):
    def make(self, text, **properties):
        return simple.MatchesToBracket(Input=self.table(text), **properties)

    def test_scores_shoot_outs_and_third_place(self):
        bracket = simple.MatchesToBracket(
            Input=simple.DataTableReader(FileName=str(SAMPLES / "world_cup_2022.csv"))
        )
        final = contests(bracket)[0]
        self.assertEqual(
            [final[name] for name in ("Round", "Winner", "Loser", "Score", "Game")],
            ["Final", "Argentina", "France", "3–3 (4–2)", 16],
        )
        self.assertEqual((len(contests(bracket)), len(competitors(bracket))), (15, 16))
        self.assertEqual(competitors(simple.AdaptiviTree(Input=bracket))["Croatia"]["Wins"], 2)
        self.assertEqual(
            fetch(bracket).GetFieldData().GetAbstractArray("ThirdPlaceWinner").GetValue(0),
            "Croatia",
        )

    def test_third_place_is_found_with_no_rounds(self):
        shuffled = self.make("winner,loser\nA,B\nB,D\nC,D\nA,C\nB,E\nC,F\n")
        self.assert_refused(shuffled, "row 1 or row 2", "third place")
        bracket = self.make("winner,loser\nA,B\nC,D\nB,D\nA,C\n")
        self.assertEqual(
            [(row["Winner"], row["Loser"]) for row in contests(bracket)],
            [("A", "C"), ("A", "B"), ("C", "D")],
        )

    def test_replays_walkovers_and_byes(self):
        bracket = self.make(
            "round,home,away,score,winner\n1,A,B,2-1,\n1,C,bye,,\n2,C,A,w/o,C\n1,B,A,1-1,\n"
        )
        self.assertEqual(
            [(row["Winner"], row["Score"], row["Game"]) for row in contests(bracket)],
            [("C", "w/o", 3), ("A", "2–1 after 1–1", 2)],
        )
        self.assertEqual(competitors(simple.AdaptiviTree(Input=bracket))["C"]["Wins"], 1)

    def test_rounds_are_put_in_order_by_name_or_by_the_games(self):
        for first, last in (("semi-finals", "FINAL"), ("4", "2"), ("R1", "R2"), ("Zeta", "Alpha")):
            rows = contests(
                self.make(f"round,winner,loser\n{last},A,C\n{first},A,B\n{first},C,D\n")
            )
            self.assertEqual(
                [(row["Round"], row["RoundIndex"]) for row in rows[:2]], [(last, 2), (first, 1)]
            )

    def test_an_unplayed_final_is_pending(self):
        tree = simple.AdaptiviTree(Input=self.make("home,away,score\nA,B,1-0\nC,D,0-1\nA,D,\n"))
        self.assertEqual(
            [row["State"] for row in contests(tree)], ["pending", "decided", "decided"]
        )

    def test_each_fault_gives_one_error_with_its_row(self):
        for text, phrases in (
            (FOUR.replace("F,A,C", "F,B,C"), ['row 2: "B" plays on after losing in row 0']),
            ("winner,loser\nA,B\nB,C\nC,A\n", ["plays on after losing", "FilterRows"]),
            ("round,winner,loser\nGroup A,A,D\n", ["row 0", "no knockout"]),
            (FOUR + "SF,E,G\n", ['"A", "E"', "DrawToBracket"]),
            ("home,away,winner\nA,B,Z\n", ["row 0", '"Z"']),
            ("home,away,score\nA,B,close\n", ["row 0", '"close"']),
            ("a,b\nx,y\n", ["WinnerColumn", "FirstColumn"]),
        ):
            self.assert_refused(self.make(text), "Input (tree.csv)", *phrases)

    def test_a_saved_bracket_opens_again(self):
        for name in ("world_cup_2022", "champions_league_2019", "double_elimination_simulated"):
            games = simple.DataTableReader(FileName=str(SAMPLES / f"{name}.csv"))
            bracket = simple.MatchesToBracket(Input=games)
            saved = str(self.folder / f"{name}.csv")
            simple.SaveData(saved, bracket)
            figures = []
            for source in (bracket, simple.DataTableReader(FileName=saved)):
                self.show(simple.AdaptiviTree(Input=source, Stage="Games Played", GamesPlayed=15))
                figures.append(self.figure().source)
            self.assertEqual(*figures, name)
            self.assertEqual("Third place" in figures[1], name == "world_cup_2022")

    def test_the_tournaments_of_a_file_are_offered(self):
        games = self.table("year,winner,loser\n2023,A,B\n2024,B,A\n")
        games.UpdatePipeline()
        bracket = simple.MatchesToBracket(Input=games)
        self.assertEqual(list(bracket.GetProperty("Tournament").Available)[1:], ["2023", "2024"])
        self.assert_refused(bracket, '"2023", "2024"', "Set Tournament")
        bracket.Tournament = "2024"
        self.assertEqual(contests(bracket)[0]["Winner"], "B")


class Draws(PipelineTest):
    def draw(self, text=DRAW):
        return simple.DrawToBracket(Input=self.table(text, "draw.csv"))

    def play(self, rows, bracket=None):
        results = self.table("winner,loser\n" + rows, f"results{len(rows)}.csv")
        return simple.ApplyResults(Bracket=bracket or self.draw(), Results=results)

    def test_a_seed_list_gives_the_best_the_byes(self):
        tree = simple.AdaptiviTree(
            Input=self.draw("team,seed\n" + "".join(f"s{n},{n}\n" for n in range(6, 0, -1)))
        )
        rows = competitors(tree)
        self.assertEqual(list(rows), ["s1", "s4", "s5", "s2", "s3", "s6"])
        self.assertEqual(
            [(rows[name]["Depth"], rows[name]["Wins"]) for name in ("s1", "s4")], [(2, 0), (3, 0)]
        )

    def test_a_bye_is_not_the_same_as_not_known_yet(self):
        for name, states in (
            ("BYE", ["future", "pending"]),
            ("TBD", ["future", "future", "pending"]),
        ):
            tree = simple.AdaptiviTree(Input=self.draw(DRAW.replace("Benfica", name)))
            self.assertEqual([row["State"] for row in contests(tree)], states)

    def test_pairings_are_never_invented_silently(self):
        self.assert_refused(self.draw("team\nA\nB\nC\n"), "PositionColumn")
        self.assertEqual(len(contests(self.draw("team\nA\nB\n"))), 1)
        self.assert_one("Warning", "each row meets the next")

    def test_results_come_in_parts(self):
        self.assertEqual([row["Winner"] for row in contests(self.play(""))], ["", "", ""])
        first = self.play("Dynamo,Celtic\n")
        rows = contests(self.play("Dynamo,Ajax\nDynamo,Celtic\nAjax,Benfica\n", first))
        self.assertEqual(
            [(row["Winner"], row["Game"]) for row in rows],
            [("Dynamo", 3), ("Ajax", 2), ("Dynamo", 1)],
        )

    def test_each_fault_gives_one_error_with_its_row(self):
        self.assert_refused(
            self.play("Ajax,Benfika\n"), "Results", "row 0", 'nearest name there is "Benfica"'
        )
        self.assert_refused(self.play("Ajax,Celtic\n"), "row 0", "cannot meet")
        self.assert_refused(
            self.play("Ajax,Benfica\nCeltic,Dynamo\nBenfica,Celtic\n"),
            'row 2: "Benfica" plays on after losing in row 0',
        )
        self.assert_refused(self.draw(DRAW + "5,Ajax\n"), "twice", "row 4")


class Stages(PipelineTest):
    def test_time_steps_and_the_slide_between_them(self):
        tree = simple.AdaptiviTree(
            Input=simple.MatchesToBracket(Input=self.table(FOUR)), Stage="Animation Time"
        )
        self.assertEqual(list(tree.TimestepValues), [0, 1, 2, 3])
        seen = []
        for time in (0, 0.5, 1):
            tree.UpdatePipeline(time)
            table = tree.GetClientSideObject().GetOutput()
            seen.append(
                [table.GetColumnByName(name).GetValue(1) for name in ("Y", "State", "Winner")]
            )
        self.assertEqual(seen, [[0.5, "pending", ""], [0.25, "pending", ""], [0, "decided", "A"]])

    def test_any_hierarchy_with_marks(self):
        models = simple.HierarchyReader(FileName=str(SAMPLES / "model_selection_simulated.csv"))
        tree = simple.AdaptiviTree(Input=models)
        best = competitors(tree)["Depth 6"]
        self.assertEqual(
            (best["Wins"], best["State"], best["Y"]), (3, "alive", contests(tree)[0]["Y"])
        )
        twice = self.hierarchy("id,parent,best\nr,,\na,r,1\nb,r,1\n")
        self.assert_refused(simple.AdaptiviTree(Input=twice), '"a" (row 1)', '"b" (row 2)')


class Picks(PipelineTest):
    def score(self, rows, games=3, **properties):
        tree = simple.AdaptiviTree(
            Input=simple.MatchesToBracket(Input=self.table(FOUR)),
            Stage="Games Played",
            GamesPlayed=games,
        )
        return simple.ScorePicks(
            Bracket=tree, Picks=self.table("player,round,team\n" + rows, "picks.csv"), **properties
        )

    def test_standings_follow_the_stage_and_answer_the_papers_questions(self):
        rows = "p,SF,B\np,SF,C\np,F,B\nq,SF,A\nq,SF,C\nq,Final,C\n"
        scored = self.score(rows, games=1, RoundPoints=[1, 3])
        standings = columns(scored, 1)
        for name, expected in dict(
            Player=["q", "p"],
            Correct=[1, 0],
            Wrong=[0, 2],
            Open=[2, 1],
            Score=[1, 0],
            MaxScore=[5, 1],
            BestPick=["A", ""],
            MostOpen=["C", "C"],
            MostOpenPoints=[4, 1],
            BiggestUpset=["", "B"],
        ).items():
            self.assertEqual(standings[name], expected, name)
        self.assertEqual(
            [row["Picked: SF"] for row in competitors(scored).values()], [0.5, 0.5, 1, 0]
        )

    def test_picks_that_contradict_themselves_are_named_and_the_rest_scored(self):
        standings = columns(self.score("p,SF,A\np,F,B\nq,F,A\nr,SF,C\nr,SF,D\n"), 1)
        self.assert_one("Warning", '"p", "r"', "row 0", "row 1")
        self.assertEqual((standings["Player"][0], standings["Score"][0]), ("q", 1))
        self.assertTrue(math.isnan(standings["Score"][1]))

    def test_unknown_names_rounds_and_points_are_errors(self):
        self.assert_refused(
            self.score("p,SF,Ax\n"), "Picks (picks.csv)", "row 0", 'nearest name there is "A"'
        )
        self.assert_refused(self.score("p,QF,A\n"), "row 0", '"QF"')
        self.assert_refused(self.score("p,F,A\n", RoundPoints=[1, 2, 4]), "RoundPoints", "2 rounds")

    def test_chances_with_aliases(self):
        bracket = simple.DrawToBracket(Input=self.table(DRAW))
        chances = self.table("team,SF,final\nAFC Ajax,60,40\nCeltic,50,10\n", "chances.csv")
        overlaid = simple.RoundChances(Bracket=bracket, Chances=chances)
        self.assertEqual(competitors(overlaid)["Celtic"]["Chance: Final"], 0.1)
        self.assert_one("Warning", '"AFC Ajax"', "Aliases")
        overlaid.Aliases = self.table("ours,theirs\nAjax,AFC Ajax\n", "aliases.csv")
        self.assertEqual(competitors(overlaid)["Ajax"]["Chance: Semi-finals"], 0.6)


main()
