"""Tables as people write them are read rightly, or give one message. A | is a new line."""

import math

from paraview import simple

from figures import main
from pipeline import PipelineTest, competitors, contests, fetch

SEMIS = "round,winner,loser|SF,A,B|SF,C,D|"
EIGHT = "round,winner,loser|{},A,E|{},B,F|{},C,G|{},D,H|{},A,B|{},C,D|{},A,C"


class Inputs(PipelineTest):
    def rows(self, text):
        name = f"table{len(list(self.folder.iterdir()))}.csv"
        return self.table(text.replace("|", "\n") + "\n", name)

    def matches(self, text, **properties):
        return simple.MatchesToBracket(Input=self.rows(text), **properties)

    def draw(self):
        teams = "|".join(f"{n},{team}" for n, team in enumerate("ABCDEFGH", 1))
        return simple.DrawToBracket(Input=self.rows("position,team|" + teams))


class Seeds(Inputs):
    def test_the_0_that_the_stock_reader_makes_of_a_blank_is_no_seed(self):
        for make, text in (
            (simple.MatchesToBracket, "winner,winner_seed,loser,loser_seed\nA,5,B,\nA,5,C,2\n"),
            (simple.DrawToBracket, "position,team,seed\n1,A,5\n2,B,\n"),
        ):
            rows = competitors(make(Input=simple.CSVReader(FileName=[self.write(text)])))
            self.assertEqual(rows["A"]["Seed"], 5)
            self.assertTrue(math.isnan(rows["B"]["Seed"]))


class Rounds(Inputs):
    def rounds(self, text):
        rows = contests(self.matches(text))
        return [name for _, name in sorted({(row["RoundIndex"], row["Round"]) for row in rows})]

    def test_the_games_of_a_round_share_it_and_its_name(self):
        for first, second, expected in (
            ("QF{}", "SF{}", ["QF", "SF"]),
            ("Quarter-final {}", "Semi-final {}", ["Quarter-final", "Semi-final"]),
            ("Round of 8 (game {})", "SF-{}", ["Round of 8", "SF"]),
            ("Viertelfinale {}", "Halbfinale {}", ["Viertelfinale", "Halbfinale"]),
        ):
            labels = [first.format(n) for n in (1, 2, 3, 4)] + [second.format(n) for n in (1, 2)]
            self.assertEqual(self.rounds(EIGHT.format(*labels, "F")), expected + ["F"])

    def test_numbered_rounds_in_another_language_stay_apart(self):
        labels = ["Runde 1"] * 4 + ["Runde 2"] * 2 + ["Runde 3"]
        self.assertEqual(self.rounds(EIGHT.format(*labels)), ["Runde 1", "Runde 2", "Runde 3"])

    def test_regions_and_replays_are_not_rounds(self):
        for word, common in (("semifinal", "semifinal"), ("final", "Regional final")):
            text = f"round,winner,loser|East {word},A,B|West {word},C,D|Final,A,C"
            self.assertEqual(self.rounds(text), [common, "Final"])
        text = "round,home,away,score|SF replay,B,A,0-1|SF,A,B,1-1|SF,C,D,1-0|F,A,C,1-0"
        self.assertEqual(self.rounds(text), ["SF", "F"])

    def test_third_place_is_known_by_who_plays(self):
        labels = "Third,3/4,Consolation,Small final,Petite finale,Placement,Spiel um Platz 3,F"
        texts = [SEMIS + f"{label},B,D|F,A,C" for label in labels.split(",")]
        texts += [f"round,winner,loser|{n},A,B|{n},C,D|2,A,C|2,B,D" for n in (1, 4)]
        for text in texts:
            bracket = self.matches(text)
            self.assertEqual(
                [(row["Winner"], row["Loser"], row["RoundIndex"]) for row in contests(bracket)],
                [("A", "C", 2), ("A", "B", 1), ("C", "D", 1)],
            )
            third = fetch(bracket).GetFieldData().GetAbstractArray("ThirdPlaceWinner")
            self.assertEqual(third.GetValue(0), "B")

    def test_dates_are_in_the_order_of_time(self):
        text = "day,round,winner,loser|{},SF,A,B|{},SF,C,D|,F,A,C"
        for days in (
            ("01/07/2024", "30/06/2024"),
            ("1/2/2025", "12/30/2024"),
            ("2024-6-10", "2024-6-9"),
            ("2024-06-10T18:00", "2024-06-10T09:00"),
        ):
            rows = contests(self.matches(text.format(*days), OrderColumn="day"))
            self.assertEqual([row["Game"] for row in rows], [3, 2, 1], days)
        doubtful = self.matches(text.format("01/07/2024", "02/06/2024"), OrderColumn="day")
        self.assert_refused(doubtful, "day or the month")
        contests(self.matches(text.format("Monday", "Friday"), OrderColumn="day"))
        self.assert_one("Warning", "row 0", "sorted as text")


class Results(Inputs):
    def final(self, header, cells):
        row = contests(self.matches(f"home,away,{header}|A,C,{cells}"))[0]
        return row["Winner"], row["Score"]

    def test_the_common_ways_to_write_a_score(self):
        for text, expected in (
            ("(4) 1–1 (2)", ("A", "1–1 (4–2)")),
            ("1 (2) - 1 (4)", ("C", "1–1 (4–2)")),
            ("1-1 (2-4)", ("C", "1–1 (4–2)")),
            ("3-3 (2-3 pens)", ("C", "3–3 (3–2)")),
            ("1-1 (0-1) 4-2 p.", ("A", "1–1 (4–2)")),
            ("1-1 aet (C won on penalties)", ("C", "1–1")),
            ("1-1 (C won 4-2 on penalties)", ("C", "1–1 (4–2)")),
            ("2-1 (0-1)", ("A", "2–1")),
            ("1½-2½", ("C", "2½–1½")),
            ("½-1½", ("C", "1½–½")),
        ):
            self.assertEqual(self.final("score", text), expected, text)
        for header, cells in (("penalties", "2-4"), ("home_so,away_so", "2,4")):
            self.assertEqual(
                self.final("home_score,away_score," + header, "1,1," + cells), ("C", "1–1 (4–2)")
            )
        self.assert_refused(self.matches("home,away,score|A,C,6-4 3-4"), "WinnerColumn")

    def test_a_draw_that_nothing_settles_is_reported(self):
        for text in ("1-1", "1-1 (0-1)", "1-1 (City won 4-2 on penalties)"):
            self.assertEqual(self.final("score", text)[0], "")
            self.assert_one("Warning", "row 0", "drew", "FirstShootOutColumn")
        early = self.matches("round,home,away,score|SF,A,B,1-1|SF,C,D,1-0|F,B,C,1-0")
        self.assert_refused(early, "row 0", "drew", "FirstShootOutColumn")

    def test_a_winner_with_the_lower_score_is_reported(self):
        self.assertEqual(self.final("home_score,away_score,winner", "3,0,C"), ("C", "0–3"))
        self.assert_one("Warning", "row 0", 'the winner is "C"')

    def test_a_misspelt_name_is_given_with_its_row_and_the_nearest(self):
        for wrong in ("Spian", "spain", "Spein"):
            self.assert_refused(
                self.matches(f"round,winner,loser|SF,Spain,B|SF,C,D|F,C,{wrong}"),
                f'row 2: "{wrong}" may be misspelt. The nearest known name is "Spain"',
            )

    def test_results_must_fit_the_draw(self):
        def apply(row):
            results = self.rows("round,home,away,winner|" + row)
            return simple.ApplyResults(Bracket=self.draw(), Results=results)

        self.assert_refused(apply("Final,C,D,C"), "row 0", 'meet in the "Quarter-finals"')
        contests(apply("QF,F,TBD,F|SF,TBD,TBD,|QF,TBD,A,A"))
        self.assert_one("Warning", "row 0 is left out", "2 such rows")

    def test_positions_that_start_again_in_each_region_are_refused(self):
        for text in (
            "region,position,team|E,1,A|W,1,C|E,2,B|W,2,D",
            "position,team|1,A|2,B|1,C|2,D",
        ):
            self.assert_refused(simple.DrawToBracket(Input=self.rows(text)), "start again")

    def test_the_champion_is_picked_to_win_the_final(self):
        scored = simple.ScorePicks(Bracket=self.draw(), Picks=self.rows("round,team|Champion,A"))
        self.assertEqual(competitors(scored)["A"]["Picked: Final"], 1)


class Chances(Inputs):
    def overlay(self, text, **properties):
        return simple.RoundChances(Bracket=self.draw(), Chances=self.rows(text), **properties)

    def test_columns_go_to_the_rounds_that_they_name(self):
        for text, named, expected in (
            ("team,QF,SF|A,.8,.5", [], [0.8, 0.5, None]),
            ("team,QF,SF|A,.8,.5", ["SF", "QF"], [0.8, 0.5, None]),
            ("team,x,y|A,.5,.2", ["x", "y"], [None, 0.5, 0.2]),
            ("team,QF,SF,Final,Champion|A,1,.8,.5,.2", [], [0.8, 0.5, 0.2]),
            ("team,make_semi,make_final,win|A,.8,.5,.2", [], [0.8, 0.5, 0.2]),
            ("team,QF,SF,Champion|A,.8,.5,.2", [], [0.8, 0.5, 0.2]),
            ("team,QF,SF,F|A,80%,50 %,1%", [], [0.8, 0.5, 0.01]),
            ("team,rd1_win,rd2_win,rd3_win|A,80,50,1", [], [0.8, 0.5, 0.01]),
        ):
            row = competitors(self.overlay(text, ChanceColumns=named))["A"]
            rounds = ("Quarter-finals", "Semi-finals", "Final")
            self.assertEqual([row.get("Chance: " + name) for name in rounds], expected, text)

    def test_doubtful_tables_are_refused(self):
        self.assert_refused(self.overlay("team,QF,SF,F|A,.8,.5,.2|B,.2,.1,2"), "row 1", '"F"')
        self.assert_refused(self.overlay("team,F,Final|A,.8,.5"), "both", "ChanceColumns")
        self.assert_refused(self.overlay("team,QF,x|A,.8,.5", ChanceColumns=["QF", "x"]), '"QF"')


main()
