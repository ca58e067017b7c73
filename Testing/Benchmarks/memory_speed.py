"""The memory that each reader and filter needs for each row of input: `./run bench memory`.

A step's figure is its own peak, and what the steps above it keep. A row is a node of one tree, a
tip of one phylogeny, an entrant, an interval or a composition.
"""

import ctypes
import importlib
import sys
from pathlib import Path
from typing import Any

from inputs import ROOT, cached
from sides import memory

sys.path.append(str(ROOT / "Testing" / "Pipeline"))
every_step = importlib.import_module("every_step")
ROWS = 2**20


@cached("")
def step_inputs(folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    every_step.write_inputs(folder, ROWS)


def upstream(proxy: Any) -> set[Any]:
    above = {proxy.GetProducerProxy(at) for at in range(proxy.GetNumberOfProducers())}
    return above.union(*map(upstream, above))


def resident() -> int:
    """Without the freed blocks that the C library would keep, and so hide from the next step."""
    ctypes.CDLL(None).malloc_trim(0)
    return memory("self", "VmRSS")


def measure(name: str, step: Any) -> None:
    before = resident()
    Path("/proc/self/clear_refs").write_text("5")  # resets the peak
    step.SMProxy.UpdatePipeline()
    peak = memory("self", "VmHWM") - before
    kept[step.SMProxy] = resident() - before
    above = sum(kept.get(proxy, 0) for proxy in upstream(step.SMProxy))
    print(f"  {name:24}{(above + peak) / ROWS:6,.0f}   it keeps{kept[step.SMProxy] / ROWS:6,.0f}")


print("Memory, in bytes for each row")
kept: dict[Any, int] = {}
every_step.make_steps(step_inputs(), measure)
