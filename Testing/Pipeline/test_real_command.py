"""The command draws the published files, and its summaries give their published facts."""

import contextlib
import csv
import io
import shlex

from espalier import _command
from figures import REAL, Figure, main, needs_real_data
from pipeline import PipelineTest


@needs_real_data
class RealCommand(PipelineTest):
    def check(self, folder, line, *facts, drawn=(), warnings=0):
        """Runs the command in this process, since starting ParaView each time would be slow."""
        out, err = io.StringIO(), io.StringIO()
        with self.subTest(line), contextlib.chdir(REAL.parent / folder):
            with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
                status = _command.main(shlex.split(line) + ["-o", str(self.folder / "a.svg")])
            self.assertEqual(status, 0, err.getvalue())
            if warnings is not None:
                self.assertEqual(len(err.getvalue().splitlines()), warnings, err.getvalue())
            for fact in facts:
                self.assertIn(fact, " ".join(out.getvalue().split()))
            self.assertLessEqual(len(out.getvalue().splitlines()), 22)
            self.assertLessEqual(set(drawn), set(Figure(self.folder / "a.svg").labels()))
        self.tearDown()

    def test_taxonomies(self):
        self.check(
            "hierarchies",
            "compare ebird_2021.csv ebird_2024.csv",
            "12,674 same, 474 moved, 300 first only, 672 second only",
            "Root Aves: uncertainty 0.132, 12,673 of 14,593 links",
            "Passeriformes uncertainty 0.126, 7,534 of 8,623 links",
            "Accipiter uncertainty 0.872, 6 of 47 links",
            drawn=["Caprimulgiformes"],
        )
        self.check(
            "hierarchies",
            "compare ncbi_aves_2013.csv ebird_2024.csv",
            "matched by label 7,537 same, 694 moved, 5,218 first only, 5,589 second only",
            "7,536 of 19,731 links",
        )
        self.check("hierarchies", "icicle ebird_2021_as_published.csv", drawn=["Passeriformes"])
        for name in ("flare.json", "flare.csv", "flare-table.json"):
            self.check("hierarchies", f"icicle {name}", "252 nodes", drawn=["vis"])

    def test_phylogenies(self):
        for pair, tips, unrooted, rooted in (
            ("pythonidae.mle.newick pythonidae.mb.con", "33", 5, 7),
            ("pythonidae.mle.newick pythonidae.beast.summary.tre", "33", 0, 3),
            ("aves_1.3_clements2023.tre aves_1.4_clements2023.tre", "9,188", 241, 241),
        ):
            for option, fact in (
                ("", f"{unrooted}, unrooted"),
                ("--rooted yes", f"{rooted}, rooted"),
            ):
                self.check(
                    "phylogenies", f"compare {pair} {option}", f"distance {fact}, on {tips} "
                )
        self.check("phylogenies", "icicle Smith_2001_angiosperms.newick", "110,811 nodes")
        self.check("phylogenies", "icicle pythonidae.mle.nex", "33 leaves")

    def test_every_dialect(self):
        facts = {
            "20000.nw": "39,999 nodes, 20,000 leaves, 19,999 levels",
            "APG_Angiosperms.nexus": "2,767 nodes, 1,566 leaves",
            "apos.nw": "9 nodes, 6 leaves",
            "comments.nw": "8 nodes, 5 leaves",
            "tiny_lengths.nw": "3 nodes, 2 leaves",
            "single_node.nw": "1 node, 1 leaf",
            "p53.nhx.txt": "397 nodes, 199 leaves",
            "primates.beast.mcct.medianh.tre": "23 nodes, 12 leaves",
            "cetaceans.mb.no-clock.mcmc.trees": "42 nodes, 22 leaves",
        }
        for path in sorted((REAL.parent / "phylogenies" / "dialects").iterdir()):
            self.check(
                path.parent, f"icicle {path.name}", facts.pop(path.name, "leaves"), warnings=None
            )
        self.assertEqual(facts, {})

    def test_folders(self):
        self.check(
            ".", "compare brackets brackets", "path and content 9 same, 0 moved", "0 files edited"
        )

    def test_brackets(self):
        for year, fact, champion in (
            (2007, "65 competitors, 64 games", "Florida"),
            (2015, "68 competitors, 67 games", "Duke"),
        ):
            for draw in ("", f"--draw ncaa_{year}_draw.csv"):
                line = f"bracket ncaa_{year}_games.csv {draw}"
                self.check("brackets", line, fact, f"{champion}, with 6 wins", drawn=[champion])
        line = "bracket ncaa_2015_draw.csv --chances fivethirtyeight_2015.tsv"
        self.check("brackets", line, "68 competitors, 0 games decided, 67 to come", warnings=1)
        line = "bracket atp_2019_indian_wells.csv"
        self.check("brackets", line, "96 competitors, 95 games", "Dominic Thiem, with 6 wins")
        cup = "bracket worldcup_fjelstul_matches.csv "
        self.check("brackets", cup + "--tournament 1938", "15 competitors", "Champion: Italy")
        for option in ("--tournament 2022", "--where tournament_id=WC-2022"):
            self.check("brackets", cup + option, "16 games", "Champion: Argentina")

    def test_picks(self):
        line = "bracket ncaa_2007_games.csv --draw ncaa_2007_draw.csv --picks ncaa_2007_picks.csv "
        standings = self.folder / "standings.csv"
        for option, fact in (
            ("", "Hindsight 63 points: 63 right, 0 wrong, 0 open Better seed 48 points"),
            ("--games-played 21", "17 right, 3 wrong, 43 open"),
            ("--games-played 41", "33 right, 7 wrong, 23 open"),
            (f"--points 1,2,4,8,16,32 --standings {standings}", "Better seed 109 points"),
        ):
            self.check("brackets", line + option, fact)
        with open(standings, newline="") as file:
            self.assertEqual([row["Score"] for row in csv.DictReader(file)], ["192", "109"])

    def test_tennis(self):
        self.check(
            "intervals",
            "intervals wimbledon_1988_final_points.csv",
            "175 points (78:97), 27 games",
            "Set 1: 84 points (46:38) Set 2: 49 points (18:31) Set 3: 42 points (14:28)",
        )
        self.check(
            "intervals",
            "intervals Wimbledon_featured_matches.csv --match 2023-wimbledon-1701",
            "This is 2023-wimbledon-1701, of 31 matches",
            "334 points (168:166), 46 games",
            *(f"Set {at}: {count} points" for at, count in enumerate((45, 94, 70, 64, 61), 1)),
            "Total duration 4:42:27",
        )
        line = "intervals slam_2012_usopen_finals_points.csv"
        self.check(
            "intervals", line + " --match 2012-usopen-1701", "Murray", "315 points (160:155)"
        )
        self.check("intervals", line, "This is 2012-usopen-1125, of 3 matches", warnings=1)

    def test_timelines(self):
        line = "intervals sleep_sri.csv --category reference --epoch 30"
        self.check("intervals", line, "1,106 intervals, under subject (14)", "duration 89:43:00")
        self.check("intervals", "intervals geotimescale_202210.csv", drawn=["Jurassic"], warnings=2)

    def test_compositions(self):
        line = "ternary nfl_2004.csv --top PassingTD --left ReceivingTD --right RushingTD"
        maxima = "PassingTD, up to 49 Left: ReceivingTD, up to 16 Right: RushingTD, up to 17"
        self.check("compositions", line, "587 rows", "245 with no place", maxima, warnings=1)
        self.check(
            "compositions", line + " --placement pull", "587 placed", drawn=["Peyton Manning"]
        )
        self.check("compositions", "ternary skye_lavas.csv", "23 rows", drawn="AFM")
        line = "ternary arctic_lake.csv --regions usda_soil_texture_classes.json"
        self.check("compositions", line, "39 rows", drawn=["Silt Loam"])


main()
