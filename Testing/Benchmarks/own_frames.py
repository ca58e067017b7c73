"""Prepares a view of each representation. A run is a frame after a pan, a hover or a new focus."""

import itertools
import random
from typing import Any

from inputs import compositions
from own_work import bracket_from, comparison, draw, loaded_table, new_view, output
from paraview import simple
from timing import source_of
from worker import Work


def send(view: Any, event: str, x: int, y: int) -> None:
    view.GetInteractor().SetEventPosition(x, y)
    view.GetInteractor().InvokeEvent(event)
    view.GetRenderWindow().WaitForCompletion()


def frames(source: Any, zoom: float, **display: str) -> Work:
    view = new_view("DiagramView")
    simple.Show(source, view, **display)
    view.Zoom = zoom
    draw(view)
    drawn: list[int] = []
    view.GetRenderWindow().AddObserver("EndEvent", lambda *_: drawn.append(1))
    turns = itertools.cycle(range(60))

    def move(case: str) -> None:
        drawn.clear()
        turn = next(turns)
        if case == "grab":
            send(view, "MiddleButtonPressEvent", 800, 500)
        elif case == "pan":
            send(view, "MouseMoveEvent", 800 + turn, 510 + turn)
        else:
            send(view, "MouseMoveEvent", 100 + 23 * turn, 200 + 11 * turn)
        # Over empty ground nothing needs drawing, but a frame is what is being timed.
        if not drawn:
            draw(view)

    return Work(move)


def stock_chart() -> Work:
    view = new_view("XYChartView")
    return Work(lambda _: draw(view))


def candidtree(first: str, second: str) -> Work:
    return frames(comparison(first, second)[-1], 1)


def icicle(path: str) -> Work:
    return frames(simple.HierarchyReader(FileName=path), 2)


def phylogram(path: str, layout: str) -> Work:
    tree = simple.HierarchyReader(FileName=path)
    return frames(tree, 1.1, representationType="PhylogramRepresentation", Layout=layout)


def bracket(path: str) -> Work:
    return frames(bracket_from(loaded_table(path))[-1], 1.1)


def interval_plot(path: str) -> Work:
    return frames(simple.IntervalsToIcicle(Input=loaded_table(path)), 1.1)


def wall_clock(path: str) -> Work:
    spans = simple.IntervalsToIcicle(Input=loaded_table(path))
    return frames(spans, 1.1, Representation="Timeline")


def barycentric(rows: int) -> Work:
    return frames(simple.BarycentricProjection(Input=source_of(compositions(rows))), 1.1)


def focus(first: str, second: str) -> Work:
    """Goes to inner nodes picked at random, each for the first time."""
    pipeline = comparison(first, second)
    view = new_view("DiagramView")
    display = simple.Show(pipeline[-1], view)
    draw(view)
    parents = output(pipeline).GetColumnByName("SecondParent")
    rows = random.Random(2013).sample(range(parents.GetNumberOfValues()), 1000)
    ids = iter(dict.fromkeys(filter(None, map(parents.GetValue, rows))))

    def go(_: str) -> None:
        display.Focus = next(ids)
        draw(view)

    return Work(go)
