"""Readers, clades and layouts at ten times the size of their rows: `./run bench growth_files`."""

from pathlib import Path

from growth import grow
from inputs import ROOT, forest, phylogeny, random_parents, repeated_sightings, sightings
from inputs import swapped_phylogeny
from sides import Side, espalier

SIGHTINGS, TIPS = 3_400_000, 1_000_000


def table(rows: int) -> Path:
    return sightings("bare") if rows == SIGHTINGS else repeated_sightings(rows // SIGHTINGS)


def layouts(nodes: int) -> Side:
    return Side("Espalier", ROOT / "build" / "bin" / "LayoutWork", random_parents(nodes))


def clades(tips: int) -> Side:
    return espalier("clades", phylogeny(tips), swapped_phylogeny(tips))


grow("Growth, table", lambda n: espalier("table", table(n)), SIGHTINGS, 10 * SIGHTINGS, turns=3)
grow("Growth, Newick", lambda n: espalier("newick", forest(n // TIPS)), TIPS, 10 * TIPS, turns=3)
grow("Growth, clades", clades, 100_000, 1_000_000, turns=3)
for layout in ("tidy", "icicle"):
    grow(f"Growth, {layout} layout", layouts, 2_000_000, 20_000_000, turns=3, case=layout)
