"""Espalier's side of each benchmark, through its filters. Each function prepares one worker."""

import sys
from typing import Any, Callable

import numpy
from inputs import BANDWIDTH, RESOLUTION, anisotropy_of, compositions, stresses
from paraview import simple
from timing import mesh_of, rerun, source_of
from worker import Work, checksum, keyed_checksum

# Proxies, each after its inputs. The last gives the result.
Pipeline = list[Any]
SIZE = [1600, 1000]


def output(pipeline: Pipeline, port: int = 0) -> Any:
    return pipeline[-1].GetClientSideObject().GetOutputDataObject(port)


def cells(table: Any, name: str) -> Any:
    column = table.GetColumnByName(name)
    if column.IsNumeric():
        return numpy.asarray(memoryview(column))
    return list(map(column.GetValue, range(column.GetNumberOfValues())))


def update(pipeline: Pipeline) -> Pipeline:
    # The Python proxy's method would also have ParaView find the range of every column.
    pipeline[-1].SMProxy.UpdatePipeline()
    error = output(pipeline).GetFieldData().GetAbstractArray("Error")
    if error:
        raise SystemExit(error.GetValue(0))
    return pipeline


def delete(pipeline: Pipeline) -> None:
    for proxy in reversed(pipeline):
        algorithm = proxy.GetClientSideObject()
        for port in range(algorithm.GetNumberOfOutputPorts()):
            algorithm.GetOutputDataObject(port).Initialize()
        simple.Delete(proxy)


def afresh(make: Callable[[], Pipeline], answer: Callable[[Any], Any] = lambda _: ()) -> Work:
    """Every run makes new filters, so that none has a result or a buffer left from the last."""
    return Work(lambda _: update(make()), answer, delete)


def loaded_table(path: str) -> Any:
    return update([simple.DataTableReader(FileName=path)])[0]


def new_view(kind: str) -> Any:
    view = simple.CreateView(kind, ViewSize=SIZE)
    draw(view)
    return view


def draw(view: Any) -> None:
    view.SMProxy.StillRender()
    view.GetRenderWindow().WaitForCompletion()


def comparison(*paths: str) -> Pipeline:
    first, second = (simple.HierarchyReader(FileName=path) for path in paths)
    merged = simple.MergeTrees(First=first, Second=second)
    return [first, second, merged, simple.StructuralUncertainty(Input=merged)]


def changes(pipeline: Pipeline) -> list[float]:
    table = output(pipeline)
    ids, places = cells(table, "Id"), cells(table, "Location")
    codes = {"same": 1, "moved": 2, "first only": 3, "second only": 4}
    return [*map(places.count, codes), keyed_checksum(ids, map(codes.__getitem__, places))]


def uncertainty(first: str, second: str) -> Work:
    return afresh(lambda: comparison(first, second), changes)


def shown_afresh(make: Callable[[], Pipeline], answer: Callable[[Any], Any], **look: str) -> Work:
    view = new_view("DiagramView")

    def show() -> Pipeline:
        pipeline = make()
        simple.Show(pipeline[-1], view, **look)
        draw(view)
        return pipeline

    def clear(pipeline: Pipeline) -> None:
        delete(pipeline)
        draw(view)  # which lets go of the last figure

    return Work(lambda _: update(show()), answer, clear)


def first_figure(first: str, second: str) -> Work:
    return shown_afresh(lambda: comparison(first, second), changes)


def trace(path: str) -> Work:
    def make() -> Pipeline:
        reader = simple.DataTableReader(FileName=path)
        return [reader, simple.IntervalsToIcicle(Input=reader)]

    def sums(pipeline: Pipeline) -> list[float]:
        names, means, counts = (cells(output(pipeline, 2), n) for n in ("Label", "Mean", "Count"))
        return [keyed_checksum(names[1:], each[1:]) for each in (means * counts, counts)]

    return shown_afresh(make, sums, Representation="Timeline")


def nest(depth: int) -> Work:
    starts = numpy.random.default_rng(depth).permutation(depth).astype(float)
    source = source_of({"start": starts, "end": 2 * depth - starts})
    return afresh(lambda: [simple.IntervalsToIcicle(Input=source, Nesting="By Containment")])


def table(path: str) -> Work:
    def sums(pipeline: Pipeline) -> list[float]:
        read = output(pipeline)
        columns = (cells(read, read.GetColumnName(at)) for at in range(read.GetNumberOfColumns()))
        return [checksum(list(map(len, c)) if isinstance(c, list) else c) for c in columns]

    return afresh(lambda: [simple.DataTableReader(FileName=path)], sums)


def newick(path: str) -> Work:
    def sums(pipeline: Pipeline) -> list[float]:
        tree = output(pipeline)
        return [tree.GetNumberOfRows(), numpy.nansum(cells(tree, "BranchLength"))]

    return afresh(lambda: [simple.HierarchyReader(FileName=path)], sums)


def intervals(path: str) -> Work:
    source = loaded_table(path)

    def sums(pipeline: Pipeline) -> list[float]:
        depth, time, offset = (cells(output(pipeline), n) for n in ("Depth", "Duration", "Offset"))
        return [checksum(c) for c in (time[depth == 1], time[depth == 2], offset[depth == 3])]

    return afresh(lambda: [simple.IntervalsToIcicle(Input=source)], sums)


def bracket_from(source: Any) -> Pipeline:
    matches = simple.MatchesToBracket(Input=source)
    return [matches, simple.AdaptiviTree(Input=matches)]


def bracket(path: str) -> Work:
    pipeline = update(bracket_from(loaded_table(path)))
    return Work(lambda _: rerun(*pipeline))


def scores(games: str, picks: str) -> Work:
    played = update([simple.MatchesToBracket(Input=loaded_table(games))])[0]
    inputs = {"Bracket": played, "Picks": loaded_table(picks)}

    def sums(pipeline: Pipeline) -> list[float]:
        return [keyed_checksum(*(cells(output(pipeline, 1), n) for n in ("Player", "Score")))]

    return afresh(lambda: [simple.ScorePicks(RoundPoints=[1, 2, 4, 8, 16, 32], **inputs)], sums)


def clades(*paths: str) -> Work:
    first, second = (update([simple.HierarchyReader(FileName=path)])[0] for path in paths)
    pipeline = update([simple.MergeTrees(First=first, Second=second, MatchBy="Clade", Rooted="No")])
    return Work(
        lambda _: rerun(*pipeline),
        lambda _: [output(pipeline).GetFieldData().GetArray("RobinsonFoulds").GetValue(0)],
    )


def distances(path: str, measures: list[str]) -> Work:
    def run(_: str) -> Pipeline:
        trees = simple.HierarchyReader(FileName=path, TreeIndex=-1)
        return update([trees, simple.RankTreePairs(Input=trees, Measures=measures)])

    def answer(pipeline: Pipeline) -> list[float]:
        second, distance = (cells(output(pipeline), name) for name in ("Second", "RobinsonFoulds"))
        return [len(distance), distance @ second]

    return Work(run, answer, delete)


def history(*paths: str) -> Work:
    def make() -> Pipeline:
        readers = [simple.HierarchyReader(FileName=path) for path in paths]
        return [*readers, simple.TreeHistory(Input=readers)]

    return afresh(make)


def surface(rows: int) -> Work:
    """A surface and the contours of eight sets, which a new bandwidth makes anew."""
    table = compositions(rows)
    table.update(value=table["top"], set=numpy.arange(rows) % 8)
    placed = simple.BarycentricProjection(Input=source_of(table))
    view = new_view("DiagramView")
    display = simple.Show(placed, view, SetColumn="set", Arrangement="Together", ShowSetContours=1)
    display.SurfaceColumn, display.Bandwidth = "value", BANDWIDTH
    draw(view)

    def run(_: str) -> None:
        display.Bandwidth *= 1.001
        draw(view)

    return Work(run)


def anisotropy(count: int) -> Work:
    tensors = stresses(count)
    mesh = simple.StressAnisotropy(Input=mesh_of({"R": tensors.reshape(-1, 9)}))
    pipeline = update([mesh])

    def answer(_: object) -> Any:
        arrays = output(pipeline).GetCellData()
        own = numpy.array([memoryview(arrays.GetArray(name)) for name in ("C1c", "C2c", "C3c")])
        gap = numpy.abs(own - anisotropy_of(tensors)).max()
        print(f"  The largest difference from NumPy is {gap:.1e}.", file=sys.__stdout__, flush=True)
        if not gap <= 1e-9:
            raise SystemExit(1)
        return own[:, :10_000].ravel()

    return Work(lambda _: rerun(*pipeline), answer)


def density(rows: int) -> Work:
    projection = simple.BarycentricProjection(Input=source_of(compositions(rows)))
    image = simple.BarycentricDensity(Input=projection, Resolution=RESOLUTION, Bandwidth=BANDWIDTH)
    pipeline = update([projection, image])
    return Work(
        lambda _: rerun(*pipeline),
        lambda _: memoryview(output(pipeline).GetPointData().GetArray("Density")).tolist(),
    )
