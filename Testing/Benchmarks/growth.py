"""Measures how the time and the memory for each row of input rise with the number of rows."""

import math
from typing import Callable

from inputs import pair_in, tree_pair
from report import print_timing, record
from sides import Side, espalier, take_turns


def tree_side(shape: str) -> Callable[[int], Side]:
    return lambda nodes: espalier("uncertainty", *pair_in(tree_pair(shape, nodes)))


def grow(
    title: str, side_for: Callable[[int], Side], small: int, large: int, turns: int, case: str = ""
) -> None:
    """Memory is counted above that of the idle process. The target is the rise of n log n."""
    print(title)
    timings, costs = [], []
    for rows in (small, large):
        with side_for(rows) as side:
            (timing,) = take_turns([(side, case)], turns)
        timing.name = f"{rows:,} rows"
        time, memory = timing.wall / rows, (timing.peak - side.idle) / rows
        print_timing(timing, f"{1e9 * time:,.0f} ns and {memory:,.0f} bytes for each")
        timings.append(timing)
        costs.append((time, memory))
    rises = [after / before for before, after in zip(*costs)]
    allowed = math.log(large) / math.log(small)
    title, ratio = f"{title}: {large:,} rows", "; ".join(f"{rise:.2f}" for rise in rises)
    record(title, timings[1], timings[0], ratio, f"at most {allowed:.2f}", max(rises) <= allowed)
