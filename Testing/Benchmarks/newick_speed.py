"""Times HierarchyReader on a Newick file of a million tips, beside R's ape and libpll."""

import ctypes
import ctypes.util
import random
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Callable

from paraview import simple

TIPS = 1_000_000
TURNS = 3

APE = """
suppressMessages(library(ape))
for (turn in seq_len({turns})) {{
  took <- system.time(tree <- read.tree("{path}"))
  stopifnot(Ntip(tree) == {tips})
  cat(took[["elapsed"]], took[["user.self"]] + took[["sys.self"]], "\\n")
}}
"""

Times = list[tuple[float, float]]


def random_newick(tips: int) -> str:
    """Joins clades at random, which gives the shape of a Yule tree."""
    rng = random.Random(2007)
    clades = [f"taxon_{tip}" for tip in range(tips)]

    def take() -> str:
        at = rng.randrange(len(clades))
        clades[at], clades[-1] = clades[-1], clades[at]
        return f"{clades.pop()}:{rng.random():.6f}"

    while len(clades) > 1:
        clades.append(f"({take()},{take()})")
    return clades[0] + ";\n"


def measure(work: Callable[[], object]) -> tuple[float, float]:
    """Wall time, and the CPU time of all threads."""
    wall, cpu = time.perf_counter(), time.process_time()
    work()
    return time.perf_counter() - wall, time.process_time() - cpu


def time_espalier(path: Path) -> Times:
    times = []
    for _ in range(TURNS):
        reader = simple.HierarchyReader(FileName=str(path))
        algorithm = reader.GetClientSideObject()
        times.append(measure(algorithm.Update))
        assert algorithm.GetOutputDataObject(0).GetNumberOfRows() == 2 * TIPS - 1
        simple.Delete(reader)
    return times


def time_ape(path: Path) -> Times:
    script = APE.format(turns=TURNS, path=path, tips=TIPS)
    lines = subprocess.check_output(["Rscript", "-"], input=script, text=True).splitlines()
    return [(float(wall), float(cpu)) for wall, cpu in map(str.split, lines)]


def time_libpll(path: Path) -> Times:
    pll = ctypes.CDLL(ctypes.util.find_library("pll"))
    pll.pll_rtree_parse_newick.restype = ctypes.c_void_p
    pll.pll_rtree_destroy.argtypes = [ctypes.c_void_p, ctypes.c_void_p]
    trees: list[int] = []
    times = []
    for _ in range(TURNS):
        times.append(measure(lambda: trees.append(pll.pll_rtree_parse_newick(bytes(path)))))
        assert trees[-1]
        pll.pll_rtree_destroy(trees.pop(), None)
    return times


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "million.nwk"
        path.write_text(random_newick(TIPS))
        print(f"Newick, {TIPS:,} tips, {path.stat().st_size / 1e6:.0f} MB; median of {TURNS}")
        readers = {"Espalier": time_espalier, "ape": time_ape, "libpll": time_libpll}
        medians = {
            name: [statistics.median(column) for column in zip(*timer(path))]
            for name, timer in readers.items()
        }
    own_wall, own_cpu = medians["Espalier"]
    for name, (wall, cpu) in medians.items():
        print(
            f"{name:10} wall {wall:6.2f} s ({wall / own_wall:4.1f} x)"
            f"   CPU {cpu:6.2f} s ({cpu / own_cpu:4.1f} x)"
        )


main()
