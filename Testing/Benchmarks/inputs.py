"""Makes the benchmarks' inputs from fixed seeds, and keeps them under build/bench/."""

import functools
import random
import re
import shutil
import subprocess
from pathlib import Path
from typing import Any, Callable

import numpy

ROOT = Path(__file__).resolve().parents[2]
CACHE = ROOT / "build" / "bench"
TAXONOMY = Path("/usr/share/EMBOSS/data/TAXONOMY")
RESOLUTION, BANDWIDTH = 512, 0.015  # of a density
SHAPES: dict[str, Callable[[int], int]] = {
    "balanced": lambda node: (node - 1) // 10,
    "chain": lambda node: node - 1,
    "star": lambda node: 0,
}


def cached(suffix: str) -> Callable[[Callable[..., None]], Callable[..., Path]]:
    """Turns a function that writes to a path into one that gives the path."""

    def decorate(write: Callable[..., None]) -> Callable[..., Path]:
        @functools.wraps(write)
        def find(*arguments: object) -> Path:
            path = CACHE / ("_".join([write.__name__, *map(str, arguments)]) + suffix)
            if not path.exists():
                CACHE.mkdir(parents=True, exist_ok=True)
                write(path.with_suffix(".part"), *arguments)
                path.with_suffix(".part").rename(path)
            return path

        return find

    return decorate


def write_csv(path: Path, columns: dict[str, Any]) -> None:
    line = ",".join("{}" for _ in columns) + "\n"
    with path.open("w") as file:
        file.write(line.format(*columns))
        for start in range(0, len(next(iter(columns.values()))), 100_000):
            part = slice(start, start + 100_000)
            file.writelines(map(line.format, *(cells[part].tolist() for cells in columns.values())))


@cached("")
def tree_pair(folder: Path, shape: str, nodes: int) -> None:
    """first.csv, and second.csv with 4% of its nodes moved and 4% added."""
    folder.mkdir(exist_ok=True)
    chance = random.Random(2007)
    parents = {node: SHAPES[shape](node) for node in range(1, nodes)}
    for name in ("first", "second"):
        with (folder / f"{name}.csv").open("w") as file:
            file.write("id,parent,name\nn0,,Root\n")
            file.writelines(f"n{node},n{up},Taxon {node}\n" for node, up in parents.items())
        for node in chance.sample(range(2, nodes), nodes // 25):
            parents[nodes + node] = parents[node]
            parents[node] = max(1, parents[node] - chance.randint(1, 50))


def pair_in(folder: Path) -> list[Path]:
    return [folder / "first.csv", folder / "second.csv"]


@cached("")
def edited_taxonomy(folder: Path) -> None:
    """NCBI's dump. 2% of its nodes move up a level, 2% gain a child, and 2% of its leaves go."""
    folder.mkdir(exist_ok=True)
    chance = random.Random(2013)
    rows = [line.split("\t|\t", 2) for line in (TAXONOMY / "nodes.dmp").open()]
    parents = {node: parent for node, parent, _ in rows}
    inner, gone, added = set(parents.values()), set(), []
    with (folder / "nodes.dmp").open("w") as nodes:
        for node, parent, rest in rows:
            luck = chance.random()
            if luck < 0.02 and node not in inner:
                gone.add(node)
                continue
            nodes.write("\t|\t".join([node, parents[parent] if luck > 0.98 else parent, rest]))
            if 0.5 < luck < 0.52:
                added.append(str(10_000_000 + int(node)))
                nodes.write("\t|\t".join([added[-1], node, rest]))
    with (folder / "names.dmp").open("w") as names:
        lines = (TAXONOMY / "names.dmp").open()
        names.writelines(line for line in lines if line.partition("\t")[0] not in gone)
        names.writelines(f"{new}\t|\tTaxon {new}\t|\t\t|\tscientific name\t|\n" for new in added)
    shutil.copy(TAXONOMY / "merged.dmp", folder)


@cached(".int32")
def random_parents(path: Path, nodes: int) -> None:
    """Each node hangs from any one of those before it."""
    parents = (numpy.random.default_rng(4).random(nodes) * numpy.arange(nodes)).astype(numpy.int32)
    parents[0] = -1
    parents.tofile(path)


@cached(".nwk")
def phylogeny(path: Path, tips: int) -> None:
    """Joins clades at random, which gives the shape of a Yule tree."""
    chance = random.Random(2007)
    clades = [f"taxon_{tip}" for tip in range(tips)]

    def take() -> str:
        at = chance.randrange(len(clades))
        clades[at], clades[-1] = clades[-1], clades[at]
        return f"{clades.pop()}:{chance.random():.6f}"

    while len(clades) > 1:
        clades.append(f"({take()},{take()})")
    path.write_text(clades[0] + ";\n")


@cached(".nwk")
def forest(path: Path, copies: int) -> None:
    """So many copies of the tree of a million tips, under one root."""
    tree = phylogeny(1_000_000).read_text().rstrip(";\n")
    path.write_text(f"({','.join([tree + ':1'] * copies)});\n")


@cached(".nwk")
def swapped_phylogeny(path: Path, tips: int) -> None:
    """The first hundred tips have traded names."""
    text = phylogeny(tips).read_text()
    path.write_text(re.sub(r"_(\d\d?):", lambda found: f"_{99 - int(found[1])}:", text))


UNROOTED = """
library(ape); setwd(commandArgs(TRUE)[1]); set.seed(7)
near <- unroot(rtree(100000))
write.tree(near, "first.nwk")
moved <- sample(100000, 100)
near$tip.label[moved] <- near$tip.label[rev(moved)]
write.tree(unroot(root(near, 777)), "near.nwk")
write.tree(unroot(rtree(100000)), "unrelated.nwk")
"""


@cached("")
def unrooted_trees(folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    subprocess.run(["Rscript", "-", str(folder)], input=UNROOTED, text=True, check=True)


SAMPLE = """
library(phangorn); set.seed(19); base <- rtree(200, rooted = FALSE)
one <- function(i) if (commandArgs(TRUE)[2] == "alike") rNNI(base, 10) else rtree(200, FALSE)
write.tree(do.call(c, lapply(1:1000, one)), commandArgs(TRUE)[1])
"""


@cached(".nwk")
def tree_sample(path: Path, kind: str) -> None:
    """1,000 trees of 200 tips: "alike", each ten swaps from one, or "unrelated"."""
    subprocess.run(["Rscript", "-", str(path), kind], input=SAMPLE, text=True, check=True)


@cached("")
def releases(folder: Path, count: int) -> None:
    """Lineages of 100,000 nodes, with no ids. Each moves 1% of the species, and 20 genera."""
    folder.mkdir(exist_ok=True)
    chance = random.Random(20)
    letters = str.maketrans("0123456789", "bcdfghklmn")
    genus_of = [species // 10 for species in range(90_000)]
    family_of = [genus // 9 for genus in range(9000)]
    for release in range(count):
        lines = (
            f"F{family_of[genus]}idae,G{genus}a,G{genus}a e{species}ensis\n".translate(letters)
            for species, genus in enumerate(genus_of)
        )
        (folder / f"{release:02}.csv").write_text("family,genus,species\n" + "".join(lines))
        for species in chance.sample(range(90_000), 900):
            genus_of[species] = genus_of[species] // 9 * 9 + chance.randrange(9)
        for genus in chance.sample(range(9000), 20):
            family_of[genus] = chance.randrange(1000)


@cached(".nwk")
def large_phylogeny(path: Path, tips: int) -> None:
    script = f"set.seed(19); ape::write.tree(ape::rtree({tips}), commandArgs(TRUE)[1], digits = 3)"
    subprocess.run(["Rscript", "-", str(path)], input=script, text=True, check=True)


SIGHTINGS = """
library(data.table); set.seed(8); n <- 3400000L
genera <- c("Anser", "Accipiter", "Larus", "Phylloscopus", "Turdus", "Caprimulgus", "Sylvia")
table <- data.table(
  record = seq_len(n), year = sample(1950:2024, n, TRUE), count = rgeom(n, 0.02),
  latitude = round(runif(n, -90, 90), 5), longitude = round(runif(n, -180, 180), 5),
  mass = ifelse(runif(n) < 0.05, NA, round(rlnorm(n, 4), 2)),
  genus = sample(genera, n, TRUE), site = sprintf("site-%d", sample(20000L, n, TRUE)))
fwrite(table, commandArgs(TRUE)[1], quote = commandArgs(TRUE)[2] == "quoted", scipen = 20)
"""


@cached(".csv")
def sightings(path: Path, text: str) -> None:
    """200 MB of numbers and of text, which is "bare" or "quoted"."""
    subprocess.run(["Rscript", "-", str(path), text], input=SIGHTINGS, text=True, check=True)


@cached(".csv")
def repeated_sightings(path: Path, copies: int) -> None:
    header, _, rows = sightings("bare").read_bytes().partition(b"\n")
    with path.open("wb") as file:
        file.writelines([header + b"\n", *[rows] * copies])


@cached(".csv")
def timeline(path: Path, size: int, steps: int) -> None:
    chance = numpy.random.default_rng(5)
    phases = numpy.array(["assemble", "solve", "exchange", "write"], dtype=object)
    ends = numpy.cumsum(chance.integers(1, 100, size)) / 8
    step = numpy.arange(size) * steps // size
    groups = {"run": step * 10 // steps, "step": step, "phase": phases[chance.integers(0, 4, size)]}
    write_csv(path, {**groups, "start": numpy.concatenate([[0], ends[:-1]]), "end": ends})


def play(entrants: int, copies: int, seed: int) -> dict[str, Any]:
    """Plays a tournament out at random, `copies` times over. Each column has a line for a copy."""
    chance = numpy.random.default_rng(seed)
    names = numpy.array([f"Team {number}" for number in range(entrants)], dtype=object)
    field = numpy.tile(names, (copies, 1))
    rounds = []
    while field.shape[1] > 1:
        upper = chance.random((copies, field.shape[1] // 2)) < 0.5
        name = numpy.full(upper.shape, f"Round of {field.shape[1]}", dtype=object)
        losers = numpy.where(upper, field[:, 1::2], field[:, ::2])
        field = numpy.where(upper, field[:, ::2], field[:, 1::2])
        rounds.append((name, field, losers))
    return dict(zip(("round", "winner", "loser"), map(numpy.hstack, zip(*rounds))))


@cached(".csv")
def games(path: Path, entrants: int) -> None:
    order = numpy.random.default_rng(1).permutation(entrants - 1)
    write_csv(path, {name: cells[0, order] for name, cells in play(entrants, 1, 1).items()})


@cached(".csv")
def two_legs(path: Path, rows: int) -> None:
    """Shuffled. Each tie is won 3-1 at home and lost 1-0 away."""
    played = {name: cells[0] for name, cells in play(rows // 2, 1, 1).items()}
    winners, losers = played["winner"], played["loser"]
    columns = {
        "round": numpy.tile(played["round"], 2),
        "home": numpy.concatenate([winners, losers]),
        "away": numpy.concatenate([losers, winners]),
        "score": numpy.array(["3-1", "1-0"], dtype=object).repeat(len(winners)),
    }
    order = numpy.random.default_rng(1).permutation(2 * len(winners))
    write_csv(path, {name: cells[order] for name, cells in columns.items()})


@cached(".csv")
def double_elimination(path: Path, rows: int) -> None:
    """Shuffled, with the names of its rounds."""
    chance = numpy.random.default_rng(1)
    rounds: list[Any] = []

    def meet(name: str, first: Any, second: Any) -> tuple[Any, Any]:
        wins = chance.random(len(first)) < 0.5
        results = numpy.where(wins, first, second), numpy.where(wins, second, first)
        rounds.append((numpy.full(len(first), name, dtype=object), *results))
        return results

    upper = numpy.array([f"Team {number}" for number in range(rows // 2)], dtype=object)
    upper, lower = meet("Winners 1", upper[::2], upper[1::2])
    for level in range(1, len(upper).bit_length()):
        lower, _ = meet(f"Losers {2 * level - 1}", lower[::2], lower[1::2])
        upper, dropped = meet(f"Winners {level + 1}", upper[::2], upper[1::2])
        lower, _ = meet(f"Losers {2 * level}", lower, dropped[::-1])
    meet("Grand final", upper, lower)
    order = chance.permutation(rows - 2)
    cells = (numpy.concatenate(parts)[order] for parts in zip(*rounds))
    write_csv(path, dict(zip(("round", "winner", "loser"), cells)))


@cached(".csv")
def picks(path: Path, players: int) -> None:
    played = play(64, players, 3)
    names = numpy.array([f"Player {number}" for number in range(players)], dtype=object)
    columns = {"player": names.repeat(63), "round": played["round"], "team": played["winner"]}
    write_csv(path, {name: cells.ravel() for name, cells in columns.items()})


def stresses(cells: int) -> Any:
    """Tensors of 3 x 3. Every fourth is symmetric about an axis, and some are isotropic."""
    chance = numpy.random.default_rng(8)
    roots = chance.normal(size=(cells, 3, 3))
    tensors = numpy.einsum("nik,njk->nij", roots, roots)
    axes = roots[::4, 0] / numpy.linalg.norm(roots[::4, 0], axis=1, keepdims=True)
    stretch = chance.choice([-1, -0.5, 0, 1e-8, 2, 1e6], size=(len(axes), 1, 1))
    tensors[::4] = numpy.eye(3) + stretch * numpy.einsum("ni,nj->nij", axes, axes)
    return tensors


def anisotropy_of(tensors: Any) -> Any:
    """C1c, C2c and C3c, by their definition."""
    trace = numpy.einsum("nii->n", tensors)
    low, middle, high = numpy.linalg.eigvalsh(tensors).T / trace - 1 / 3
    return high - middle, 2 * (middle - low), 3 * low + 1


def compositions(rows: int) -> dict[str, Any]:
    chance = numpy.random.default_rng(6)
    shapes = {"top": 4, "left": 6, "right": 5}
    return {name: chance.gamma(shape, 1, rows) for name, shape in shapes.items()}
