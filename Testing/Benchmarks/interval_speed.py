"""Times IntervalsToIcicle beside pandas, and frames of the interval plot: `./run bench`.

Both sides start from a table in memory, and end with the total, count, mean, minimum and maximum of
each group at each level, also by category, and with each interval's offset in its group.
"""

import tempfile
from pathlib import Path
from typing import Any

import numpy
import pandas
from paraview import simple
from timing import median_time, read, rerun

PHASES = numpy.array(["assemble", "solve", "exchange", "write"], dtype=object)


def timeline(size: int, steps: int) -> pandas.DataFrame:
    chance = numpy.random.default_rng(5)
    ends = numpy.cumsum(chance.integers(1, 100, size)) / 8
    step = numpy.arange(size) * steps // size
    return pandas.DataFrame(
        {
            "run": step * 10 // steps,
            "step": step,
            "phase": PHASES[chance.integers(0, 4, size)],
            "start": numpy.concatenate([[0], ends[:-1]]),
            "end": ends,
        }
    )


def time_grouping(folder: Path) -> None:
    table = timeline(5_000_000, 10_000)
    result = simple.IntervalsToIcicle(Input=read(table, folder / "intervals.csv"))
    result.UpdatePipeline()

    def group() -> Any:
        timed = table.assign(duration=table["end"] - table["start"])
        summaries = [
            timed.groupby(keys, sort=False)["duration"].agg(["sum", "count", "mean", "min", "max"])
            for keys in (["run"], ["run", "phase"], ["run", "step"], ["run", "step", "phase"])
        ]
        return summaries, timed.groupby(["run", "step"])["duration"].cumsum() - timed["duration"]

    output = result.GetClientSideObject().GetOutputDataObject(0)
    depth, duration, offset = (
        numpy.asarray(memoryview(output.GetColumnByName(name)))
        for name in ("Depth", "Duration", "Offset")
    )
    summaries, offsets = group()
    if (duration[depth == 2] != summaries[2]["sum"]).any() or (offset[depth == 3] != offsets).any():
        raise SystemExit("IntervalsToIcicle and pandas disagree.")
    del depth, duration, offset
    own, peer = median_time(lambda: rerun(result)), median_time(group)
    print("Grouping and stacking 5,000,000 intervals, with the same answers from both")
    print(f"  IntervalsToIcicle {1000 * own:.0f} ms, pandas {1000 * peer:.0f} ms")
    print(f"  {peer / own:.1f} times as fast, with {output.GetActualMemorySize() >> 10} MB out")


def time_frames(folder: Path) -> None:
    print("\nA frame of the interval plot at 1600 x 1000 with 100 columns, after a pan")
    for size in (10_000, 10_000_000):
        result = simple.IntervalsToIcicle(Input=read(timeline(size, 100), folder / f"{size}.csv"))
        view = simple.CreateView("DiagramView", ViewSize=[1600, 1000], Zoom=1.1, Animate=False)
        simple.Show(result, view)
        simple.Render(view)

        def pan() -> None:
            view.Pan = [0, -1 - view.Pan[1]]
            view.StillRender()

        print(f"{size:>12,} intervals{1000 * median_time(pan, 21):8.0f} ms")


with tempfile.TemporaryDirectory() as scratch:
    time_grouping(Path(scratch))
    time_frames(Path(scratch))
