"""The peers that Python can call. Each function prepares one worker."""

import csv
import ctypes
import ctypes.util
import json
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Callable

import numpy
import pandas
from fast_histogram import histogram2d
from inputs import BANDWIDTH, RESOLUTION, anisotropy_of, compositions, stresses
from scipy.ndimage import gaussian_filter
from worker import Work, checksum, keyed_checksum


def outer_merge(read: Callable[[str], Any], first: str, second: str) -> Work:
    """pandas neither checks that the rows form trees nor counts the links below each node."""

    def changes(merged: Any) -> list[float]:
        side, old, new = merged["_merge"], merged["parent_x"], merged["parent_y"]
        moved = (old != new) & (old.notna() | new.notna())
        codes = numpy.select([side == "left_only", side == "right_only", moved], [3, 4, 2], 1)
        return [*numpy.bincount(codes, minlength=5)[1:], keyed_checksum(merged["id"], codes)]

    return Work(lambda _: read(first).merge(read(second), "outer", "id", indicator=True), changes)


def merge_csv(first: str, second: str) -> Work:
    return outer_merge(pandas.read_csv, first, second)


def read_dump(path: Path, columns: dict[int, str]) -> Any:
    """Splitting at tabs keeps pandas on its fast parser. Every other field is then a bar."""
    options = {"header": None, "quoting": csv.QUOTE_NONE, "na_filter": False}
    return pandas.read_csv(path, sep="\t", usecols=list(columns), **options).rename(columns=columns)


def read_taxonomy(path: str) -> Any:
    nodes = read_dump(Path(path), {0: "id", 2: "parent", 4: "rank"})
    names = read_dump(Path(path).with_name("names.dmp"), {0: "id", 2: "name", 6: "kind"})
    return nodes.merge(names.loc[names["kind"] == "scientific name", ["id", "name"]], "left", "id")


def merge_taxonomies(first: str, second: str) -> Work:
    return outer_merge(read_taxonomy, first, second)


def trace(path: str) -> Work:
    def group(_: str) -> Any:
        with open(path, "rb") as file:
            events = pandas.DataFrame(json.load(file)["traceEvents"])
        return events[events["ph"] == "X"].groupby(["tid", "name"])["dur"].agg(["sum", "count"])

    def sums(totals: Any) -> list[float]:
        names = totals.index.get_level_values("name")
        return [keyed_checksum(names, each) for each in (totals["sum"] / 1e6, totals["count"])]

    return Work(group, sums)


def intervals(path: str) -> Work:
    table = pandas.read_csv(path)

    def group(_: str) -> Any:
        timed = table.assign(duration=table["end"] - table["start"])
        summaries = [
            timed.groupby(keys, sort=False)["duration"].agg(["sum", "count", "mean", "min", "max"])
            for keys in (["run"], ["run", "step"], ["run", "phase"], ["run", "step", "phase"])
        ]
        offsets = timed.groupby(["run", "step"])["duration"].cumsum() - timed["duration"]
        return summaries[0]["sum"], summaries[1]["sum"], offsets

    return Work(group, lambda columns: map(checksum, columns))


def scores(games: str, picks: str) -> Work:
    played, picked = pandas.read_csv(games), pandas.read_csv(picks)
    points = played["round"].map({f"Round of {64 >> index}": 2**index for index in range(6)})
    results = played.assign(team=played["winner"], points=points)[["round", "team", "points"]]

    def join(_: str) -> Any:
        joined = picked.merge(results, on=["round", "team"], how="left")
        return joined.groupby("player", sort=False)["points"].agg(["count", "sum"])

    return Work(join, lambda totals: [keyed_checksum(totals.index, totals["sum"])])


def anisotropy(count: int) -> Work:
    tensors = stresses(count)
    return Work(lambda _: anisotropy_of(tensors), lambda all: numpy.array(all)[:, :10_000].ravel())


def density(rows: int) -> Work:
    top, left, right = compositions(rows).values()
    height = 3**0.5 / 2
    dx, dy = 1 / (RESOLUTION - 2), height / (RESOLUTION - 2)

    def estimate(_: str) -> Any:
        total = top + left + right
        x, y = (top / 2 + right) / total, top / total * height
        counts = histogram2d(y, x, bins=RESOLUTION, range=[[-dy, height + dy], [-dx, 1 + dx]])
        widths = [BANDWIDTH / dy, BANDWIDTH / dx]
        return gaussian_filter(counts, widths, mode="constant") / (dx * dy)

    return Work(estimate, numpy.ravel)


class PllNode(ctypes.Structure):
    _fields_ = [("label", ctypes.c_char_p), ("length", ctypes.c_double)]


class PllTree(ctypes.Structure):
    _fields_ = [
        *((count, ctypes.c_uint) for count in ("tips", "inner", "edges")),
        ("nodes", ctypes.POINTER(ctypes.POINTER(PllNode))),
    ]


def libpll(path: str) -> Work:
    pll = ctypes.CDLL(ctypes.util.find_library("pll"))
    pll.pll_rtree_parse_newick.restype = ctypes.POINTER(PllTree)

    def sums(parsed: Any) -> list[float]:
        tree = parsed.contents
        size = tree.tips + tree.inner
        return [size, sum(tree.nodes[node].contents.length for node in range(size))]

    return Work(
        lambda _: pll.pll_rtree_parse_newick(path.encode()),
        sums,
        lambda parsed: pll.pll_rtree_destroy(parsed, None),
    )


def raxml(path: str) -> Work:
    def run(_: str) -> "TemporaryDirectory[str]":
        folder = TemporaryDirectory()
        command = ["raxmlHPC", "-f", "r", "-m", "GTRCAT", "-n", "all", "-z", path]
        subprocess.run([*command, "-w", folder.name], stdout=subprocess.DEVNULL, check=True)
        return folder

    def answer(folder: "TemporaryDirectory[str]") -> list[float]:
        lines = Path(folder.name, "RAxML_RF-Distances.all").read_text().splitlines()
        fields = [line.replace(":", "").split() for line in lines]
        return [len(fields), sum(int(row[1]) * int(row[2]) for row in fields)]

    return Work(run, answer, lambda folder: folder.cleanup())
