"""Times the Diagram View beside an empty stock chart view, in one run: `./run bench`.

A frame runs from the mouse event to the end of OpenGL's work. Each figure is a median, and the
cases take turns, so that a busy spell on the machine falls on all alike.
"""

import os
import random
import statistics
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

from paraview import simple

ROOT = Path(__file__).resolve().parents[2]
REAL = Path(os.environ.get("ESPALIER_REAL_DATA", ROOT.parent / "shared" / "data")) / "hierarchies"
SIZE = [1600, 1000]
TURNS = 60

Case = Callable[[int], None]


def simulate_pair(folder: Path, nodes: int) -> list[Path]:
    """A tree with ten children to a node, and a copy with 4% of its nodes moved and 4% added."""
    chance = random.Random(2007)
    first = {node: (node - 1) // 10 for node in range(1, nodes)}
    second = dict(first)
    for node in chance.sample(range(2, nodes), nodes // 25):
        second[node] = max(0, first[node] - chance.randint(1, 50))
        second[nodes + node] = first[node]
    paths = [folder / f"{nodes}_{name}.csv" for name in ("first", "second")]
    for path, parents in zip(paths, (first, second)):
        rows = (f"n{node},n{parent},Taxon {node}\n" for node, parent in parents.items())
        path.write_text("id,parent,name\nn0,,Root\n" + "".join(rows))
    return paths


def new_view(kind: str) -> Any:
    view = simple.CreateView(kind)
    view.ViewSize = SIZE
    return view


def draw(view: Any) -> None:
    view.SMProxy.StillRender()
    view.GetRenderWindow().WaitForCompletion()


def send(view: Any, event: str, x: int, y: int) -> None:
    view.GetInteractor().SetEventPosition(x, y)
    view.GetInteractor().InvokeEvent(event)
    view.GetRenderWindow().WaitForCompletion()


def pointer_case(source: Any, panning: bool, zoom: float = 1) -> Case:
    view = new_view("DiagramView")
    simple.Show(source, view)
    view.Zoom = zoom
    draw(view)
    frames: list[int] = []
    view.GetRenderWindow().AddObserver("EndEvent", lambda *_: frames.append(1))
    if panning:
        send(view, "MiddleButtonPressEvent", 800, 500)

    def move(turn: int) -> None:
        frames.clear()
        if panning:
            send(view, "MouseMoveEvent", 800 + turn, 510 + turn)
        else:
            send(view, "MouseMoveEvent", 100 + 23 * turn, 200 + 11 * turn)
        # Over empty ground nothing needs drawing, but a frame is what is being timed.
        if not frames:
            draw(view)

    return move


def focus_case(source: Any) -> Case:
    """Goes to inner nodes picked at random, each for the first time."""
    view = new_view("DiagramView")
    display = simple.Show(source, view)
    draw(view)
    parents = source.GetClientSideObject().GetOutputDataObject(0).GetColumnByName("SecondParent")
    chance = random.Random(2013)
    ids = [
        parents.GetValue(chance.randrange(parents.GetNumberOfValues())) for _ in range(9 * TURNS)
    ]
    ids = list(dict.fromkeys(filter(None, ids)))

    def focus(turn: int) -> None:
        display.Focus = ids[turn]
        draw(view)

    return focus


def measure(cases: dict[str, Case], yardstick: str) -> None:
    times: dict[str, list[float]] = {name: [] for name in cases}
    for turn in range(TURNS):
        for name, case in cases.items():
            start = time.perf_counter()
            case(turn)
            times[name].append(time.perf_counter() - start)
    for name, taken in times.items():
        median = statistics.median(taken)
        print(
            f"{name:44}{1000 * median:8.1f} ms{median / statistics.median(times[yardstick]):8.2f}"
        )
    print()


def main(folder: Path) -> None:
    small = ("eBird", [REAL / "ebird_2021.csv", REAL / "ebird_2024.csv"])
    if not REAL.is_dir():
        small = ("14,000 simulated", simulate_pair(folder, 14_000))
    chart = new_view("XYChartView")
    frames: dict[str, Case] = {"Empty stock chart view": lambda _: draw(chart)}
    focuses: dict[str, Case] = {}
    for name, paths in (small, ("1,000,000 simulated", simulate_pair(folder, 1_000_000))):
        first, second = (simple.HierarchyReader(FileName=str(path)) for path in paths)
        compared = simple.StructuralUncertainty(Input=simple.MergeTrees(First=first, Second=second))
        frames[f"CandidTree, pan, {name}"] = pointer_case(compared, True)
        frames[f"CandidTree, hover, {name}"] = pointer_case(compared, False)
        frames[f"Icicle, pan, {name}"] = pointer_case(second, True, zoom=2)
        frames[f"Icicle, hover, {name}"] = pointer_case(second, False)
        focuses[f"CandidTree, new focus, {name}"] = focus_case(compared)
    print(f"{'At 1600 x 1000':44}{'median':>11}{'ratio':>8}")
    measure(frames, "Empty stock chart view")
    measure(focuses, next(iter(focuses)))


with tempfile.TemporaryDirectory() as scratch:
    main(Path(scratch))
