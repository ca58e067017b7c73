"""The published answers for the eBird and NCBI taxonomies, and for the flare hierarchy."""

from collections import Counter

from paraview import simple

from figures import REAL, main, needs_real_data
from pipeline import PipelineTest, columns, compare, rows_by_id

LOCATIONS = ("same", "moved", "first only", "second only")


@needs_real_data
class RealData(PipelineTest):
    def check(self, result, counts, nodes):
        rows = rows_by_id(result)
        self.assertEqual(
            Counter(row["Location"] for row in rows.values()), dict(zip(LOCATIONS, counts))
        )
        for name, (location, shared, union, uncertainty) in nodes.items():
            row = rows[name]
            self.assertEqual(
                (row["Location"], row["SharedLinks"], row["UnionLinks"]), (location, shared, union)
            )
            self.assertAlmostEqual(row["Uncertainty"], uncertainty, places=6)
        self.show(result)
        self.assertIn(
            "same place {:,} moved from moved to {:,} first only {:,} second only {:,}".format(
                *counts
            ),
            self.figure().words(),
        )

    def test_ebird_2021_against_2024(self):
        for match in ("Automatic", "Id"):
            self.check(
                compare(REAL / "ebird_2021.csv", REAL / "ebird_2024.csv", MatchBy=match),
                (12674, 474, 300, 672),
                {
                    "Aves": ("same", 12673, 14593, 0.131570),
                    "Passeriformes": ("same", 7534, 8623, 0.126290),
                    "Accipiter": ("same", 6, 47, 0.872340),
                    "Trochilidae": ("moved", 453, 487, 0.069815),
                    "coohaw": ("moved", 0, 0, 0),
                    "Astur": ("second only", 0, 9, 1),
                },
            )
        self.assertLessEqual(
            {"Aves", "Caprimulgiformes", "Passeriformes", "Muscicapidae"},
            set(self.figure().labels()),
        )

    def test_ncbi_against_ebird(self):
        for match in ("Automatic", "Label"):
            self.check(
                compare(REAL / "ncbi_aves_2013.csv", REAL / "ebird_2024.csv", MatchBy=match),
                (7537, 694, 5218, 5589),
                {"Aves": ("same", 7536, 19731, 1 - 7536 / 19731)},
            )

    def test_flare_from_its_dotted_paths(self):
        reader = simple.HierarchyReader(FileName=str(REAL / "flare.csv"))
        self.assertEqual(len(columns(reader)["Id"]), 252)
        self.show(reader, SizeColumn="value")
        self.assertIn("956,129", self.figure().labels())

    def test_ebird_as_published_from_its_levels(self):
        path = str(REAL / "ebird_2021_as_published.csv")
        names = columns(simple.DataTableReader(FileName=path))["SCI_NAME"]
        tree = columns(simple.HierarchyReader(FileName=path))
        self.assertEqual(
            sorted(
                label for label, level in zip(tree["Label"], tree["Level"]) if level == "SCI_NAME"
            ),
            sorted(names),
        )


main()
