"""Times each representation beside an empty stock chart view: `./run bench view`.

A frame is 1600 x 1000 pixels, and runs from the mouse event to the end of OpenGL's work.
"""

from typing import Any

from inputs import games, large_phylogeny, pair_in, timeline, tree_pair
from report import report
from sides import Side, python_side, take_turns
from trace_inputs import chrome_trace

TURNS = 21


def view(name: str, function: str, *arguments: object) -> Side:
    return python_side(name, "pvpython", "own_frames", function, *arguments)


small, large = (pair_in(tree_pair("balanced", nodes)) for nodes in (14_000, 1_000_000))
FIGURES: dict[str, tuple[Any, ...]] = {
    "CandidTree, a million nodes": ("candidtree", *large),
    "Icicle, a million nodes": ("icicle", large[1]),
    "Phylogram, a million tips": ("phylogram", large_phylogeny(1_000_000), "Rectangular"),
    "Circular phylogram, the same": ("phylogram", large_phylogeny(1_000_000), "Circular"),
    "Bracket, a million entrants": ("bracket", games(2**20)),
    "Interval plot, ten million": ("interval_plot", timeline(10_000_000, 100)),
    "Timeline, ten million": ("wall_clock", chrome_trace(10_000_000)),
    "Barycentric, five million": ("barycentric", 5_000_000),
}

with view("Empty stock chart", "stock_chart") as chart:
    for title, call in FIGURES.items():
        with view("Espalier", *call) as own:
            report(f"{title}: hover", list(take_turns([(own, "hover"), (chart, "")], TURNS)), 1)
            own.run("grab")
            report(f"{title}: pan", list(take_turns([(own, "pan"), (chart, "")], TURNS)), 1)

with view("Espalier", "focus", *large) as own, view("14,000 nodes", "focus", *small) as other:
    timings = list(take_turns([(own, ""), (other, "")], TURNS))
    report("CandidTree, a million nodes: new focus", timings, 0)
