"""Makes a trace in Chrome's trace-event format from a fixed seed, as inputs.py makes the others."""

import random
from pathlib import Path
from typing import Iterator

from inputs import cached

THREADS, NAMES, DEEPEST = 16, 500, 12
CATEGORIES = ["solver", "mesh", "io", "render", "mpi"]
VERBS = ["Assemble", "Solve", "Exchange", "Read", "Update", "Interpolate", "Reduce"]


def _spans(rng: random.Random, count: int) -> Iterator[tuple[int, int, int]]:
    """The nested spans of one thread as they end: a name's number, a start and a length in ns."""
    stack: list[tuple[int, int]] = []
    now = 0
    while count or stack:
        now += rng.randrange(50, 20_000)
        if count and rng.random() >= len(stack) / DEEPEST:
            # Each function calls only a few others, so call paths repeat as they do in programs.
            caller = stack[-1][0] if stack else 0
            stack.append(((3 * caller + rng.choice((1, 1, 1, 2, 2, 3))) % NAMES, now))
            count -= 1
        else:
            name, start = stack.pop()
            yield name, start, now - start


@cached(".json")
def chrome_trace(path: Path, events: int) -> None:
    """So many complete events on 16 threads, which take turns to write a buffer of them."""
    rng = random.Random(events)
    heads = [f'{{"name":"{VERBS[name % 7]}Block{name}","cat":"{CATEGORIES[name % 5]}","ph":"X"'
             for name in range(NAMES)]
    threads = {tid: _spans(rng, (events + tid - 1) // THREADS) for tid in range(1, THREADS + 1)}
    with path.open("w") as file:
        file.write('{"traceEvents":[\n' + ",\n".join(
            f'{{"name":"thread_name","ph":"M","pid":4242,"tid":{tid},'
            f'"args":{{"name":"worker {tid}"}}}}' for tid in threads))
        while threads:
            for tid, spans in list(threads.items()):
                lines = [f',\n{heads[name]},"ts":{start / 1000:.3f},"dur":{length / 1000:.3f},'
                         f'"pid":4242,"tid":{tid}}}'
                         for _, (name, start, length) in zip(range(64), spans)]
                file.writelines(lines)
                if not lines:
                    del threads[tid]
        file.write('\n],"displayTimeUnit":"ms"}\n')
