"""The published facts of real matches, nights of sleep and the geological time scale."""

import csv
import gzip
import re
from collections import Counter

from paraview import simple

from figures import REAL, main, needs_real_data
from pipeline import PipelineTest, columns

FOLDER = REAL.parent / "intervals"
FINAL_1988 = "wimbledon_1988_final_points.csv"
WIMBLEDON = "Wimbledon_featured_matches.csv"
US_OPEN = "slam_2012_usopen_finals_points.csv"


def read(name):
    return simple.DataTableReader(FileName=str(FOLDER / name))


def records(name):
    with open(FOLDER / name, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def games(table):
    return list(zip(table["Set"], table["Game"]))


@needs_real_data
class RealIntervals(PipelineTest):
    def only(self, rows, *names):
        lines = [names] + [[row[name] for name in names] for row in rows]
        text = "".join(",".join(line) + "\n" for line in lines)
        return simple.TennisMatch(Input=self.table(text, "-".join(names) + ".csv"))

    def test_the_1988_final_gives_the_points_of_the_paper(self):
        match = simple.TennisMatch(Input=read(FINAL_1988))
        table = columns(match)
        won = Counter(zip(table["Set"], table["Winner"]))
        self.assertEqual(
            [(won[s, 2], won[s, 1]) for s in (1, 2, 3)], [(38, 46), (31, 18), (28, 14)]
        )
        self.assertEqual(len(set(games(table))), 27)
        self.show(simple.IntervalsToIcicle(Input=match))
        labels = self.figure().labels()
        self.assertIn("Duration (points)", labels)
        self.assertIn("Martina Navratilova – Steffi Graf   7:5  2:6  1:6", labels)

        rows = records(FINAL_1988)
        for less in (self.only(rows, "PtWinner"), self.only(rows[::-1], "Pt", "Pts", "Svr")):
            self.assertEqual(games(columns(less)), games(table))
            self.assertEqual(columns(less)["Winner"], table["Winner"])

    def test_every_match_has_the_games_and_sets_of_its_file(self):
        for name, count, set_column, game_column in (
            (WIMBLEDON, 31, "set_no", "game_no"),
            (US_OPEN, 3, "SetNo", "GameNo"),
        ):
            source = read(name)
            source.UpdatePipeline()
            match = simple.TennisMatch(Input=source)
            ids = match.GetProperty("Match").Available
            self.assertEqual(len(ids), count)
            for match.Match in ids:
                with self.subTest(match.Match):
                    table = columns(match)
                    self.assertEqual(games(table), list(zip(table[set_column], table[game_column])))
                    if match.Match == "2012-usopen-1125":
                        self.assert_one("Warning", "clock steps back", "row 269", "214 s")
                    self.assertEqual(self.messages(), [])

    def test_the_2023_final_follows_from_its_winners_or_from_its_scores(self):
        rows = [row for row in records(WIMBLEDON) if row["match_id"].endswith("1701")]
        for names in (("point_victor", "elapsed_time"), ("p1_score", "p2_score", "elapsed_time")):
            table = columns(self.only(rows, *names))
            self.assertEqual(list(Counter(table["Set"]).values()), [45, 94, 70, 64, 61])
            self.assertEqual(len(set(games(table))), 46)
            self.assertEqual(Counter(table["Winner"]), {1: 168, 2: 166})
            self.assertEqual(table["End"][-1], 4 * 3600 + 42 * 60 + 27)

    def test_scores_after_the_point_give_the_long_tie_break_and_the_names_come_from_beside(self):
        rows = [row for row in records(US_OPEN) if row["match_id"].endswith("1701")]
        table = columns(self.only(rows, "P1Score", "P2Score"))
        self.assertEqual(Counter(table["Winner"]), {1: 160, 2: 155})
        self.assertEqual(Counter(games(table))[1, 13], 22)
        named = columns(simple.TennisMatch(Input=read(US_OPEN), Match="2012-usopen-1701"))
        self.assertEqual(named["AllCategory"][0], "won by Andy Murray")

    def test_packed_points_find_their_packed_matches(self):
        for name in (US_OPEN.replace("points", "matches"), US_OPEN):
            packed = self.folder / f"{name}.gz"
            packed.write_bytes(gzip.compress((FOLDER / name).read_bytes()))
        points = simple.DataTableReader(FileName=str(packed))
        named = columns(simple.TennisMatch(Input=points, Match="2012-usopen-1701"))
        self.assertEqual(named["AllCategory"][0], "won by Andy Murray")

    def test_a_narrow_set_keeps_its_score_and_cuts_no_number(self):
        match = simple.TennisMatch(Input=read(WIMBLEDON), Match="2023-wimbledon-1701")
        self.show(simple.IntervalsToIcicle(Input=match))
        self.view.ViewSize = [640, 420]
        sets = [" ".join(t.text.split()) for t in self.figure().texts if t.text[:4] == "Set "]
        self.assertEqual(sets[:2], ["Set 1 1:6", "Set 2 7:6 (points 50:44)"])

    def test_a_night_between_two_points_is_cut_and_labelled(self):
        match = simple.TennisMatch(Input=read(WIMBLEDON), Match="2023-wimbledon-1303")
        self.show(simple.IntervalsToIcicle(Input=match))
        self.assertLessEqual({"24:02:12 h", "Duration (min)"}, set(self.figure().labels()))

    def assert_no_tennis_words(self):
        words = " ".join(text.text for text in self.figure().texts)
        self.assertIsNone(re.search(r"(?i)\b(game|set|match|serve|point|player|break)", words))

    def test_epochs_of_sleep_merge_into_runs(self):
        nights = simple.IntervalsToIcicle(
            Input=read("sleep_sri.csv"), CategoryColumn="reference", EpochLength=30
        )
        table = columns(nights)
        self.assertEqual(Counter(table["Depth"]), {0: 1, 1: 14, 2: 1106})
        self.assertEqual(table["Duration"][0], 10766 * 30)
        self.show(nights)
        self.assert_no_tennis_words()

    def test_the_geological_time_scale_runs_backwards_with_rows_for_its_groups(self):
        scale = simple.IntervalsToIcicle(Input=read("geotimescale_202210.csv"), TimeUnit="Ma")
        table = columns(scale)
        said = " ".join(self.messages())
        self.assertIn("2 rows stick out", said)
        self.assertEqual(len(table["Id"]), 1 + 179)
        self.assertEqual((table["Label"][1], table["Label"][-1]), ("Precambrian", "Meghalayan"))
        jurassic = table["Label"].index("Jurassic")
        self.assertEqual((table["Start"][jurassic], table["End"][jurassic]), (201.4, 145))
        # Its ages overlap in the file, so they add up to more than its span.
        self.assertIn("3 intervals overlap", said)
        self.assertAlmostEqual(table["Duration"][jurassic], 57)
        self.show(scale)
        self.assertLessEqual({"Jurassic", "Duration (Ma)"}, set(self.figure().labels()))
        self.assertLessEqual({"Norian", "Albian", "Lutetian"}, set(self.figure().labels()))
        self.assertIn("coarser beyond 80 Ma", self.figure().words())
        self.assert_no_tennis_words()


main()
