"""Does the package's work, and writes what came of it to FOLDER/outcome.json.

    pvpython package_work.py FOLDER [PORT]

With a port, a server connects to it first.
"""

import json
import sys
import warnings
from pathlib import Path

import numpy
import pandas
from paraview import simple

import espalier

FRAME = pandas.DataFrame(
    {
        'a "name" <&> 海': ["007", "", " a\n%20 ", "海鸥😀"],
        "float": [0.1, numpy.nan, -numpy.inf, 5e-324],
        "whole": [2**53 + 1, -(2**63), 2**63 - 1, 0],
        "unsigned": numpy.array([2**64 - 1, 0, 1, 2], dtype="u8"),
        "small": numpy.array([-128, 0, 1, 127], dtype="i1"),
    }
)


def work(folder):
    pandas.testing.assert_frame_equal(
        espalier.to_pandas(espalier.from_pandas(FRAME)), FRAME, check_exact=True
    )
    samples = espalier.SAMPLES
    picks = pandas.read_csv(samples / "world_cup_2022_picks_simulated.csv")
    figures = [
        espalier.compare(samples / "birds_1998.csv", pandas.read_csv(samples / "birds_2024.csv")),
        espalier.icicle(folder / "files"),
        espalier.intervals(samples / "tennis_match_simulated.csv"),
        espalier.timeline(samples / "run_after_simulated.json", RowLimit=100, Focus="step"),
        espalier.compare(*(samples / f"run_{run}_simulated.json" for run in ("before", "after"))),
        espalier.bracket(samples / "world_cup_2022.csv", picks=picks),
    ]
    outcome = [espalier.to_pandas(figures[-1].source, 1).to_csv()]
    with warnings.catch_warnings(record=True) as heard:
        figures.append(espalier.ternary({"a": [1, 0], "b": [2, 0], "c": [3, 0]}))
    (warning,) = heard
    outcome.append(str(warning.message))
    for figure in figures:
        for name in ("figure.html", "table.csv"):
            espalier.save(figure, folder / name)
            outcome.append((folder / name).read_text())
    spread = espalier.read(folder / "long.csv", SplitMegabytes=0)
    assert espalier.to_numpy(spread)["size"].tolist() == list(range(2**53 - 50000, 2**53))
    assert espalier.to_numpy(figures[1].source)["Size"][0] == 2**33 + 1
    try:
        espalier.icicle({"id": ["r", "a", "b"], "parent": ["", "b", "a"]})
    except espalier.Error as error:
        return outcome + [str(error)]
    raise AssertionError("a cycle was accepted")


folder = Path(sys.argv[1])
if len(sys.argv) > 2:
    assert simple.ReverseConnect(sys.argv[2]).IsRemote()
    try:
        espalier.load(server_plugin=folder / "Espalier.so")
        raise AssertionError("a plugin that is not there was loaded")
    except espalier.Error as error:
        assert "server_plugin" in str(error), error
(folder / "outcome.json").write_text(json.dumps(work(folder)))
