"""Serves one side of a benchmark, in a process of its own so that its memory can be told apart.

A worker in any language reads one request to a line, and replies with a line that starts with "=".

    pid        its process id, once it has loaded its libraries
    prepare    loads what the work starts from
    clear      frees the result of the last run
    run CASE   does the work; only this request is timed
    answer     numbers that sum up the last result, and that all sides must agree on
"""

import gc
import importlib
import json
import os
import sys
from dataclasses import dataclass
from typing import Any, Callable, Iterable
from zlib import crc32

import numpy


@dataclass
class Work:
    run: Callable[[str], Any]  # from the name of a case to its result
    answer: Callable[[Any], Iterable[float]] = lambda result: ()
    free: Callable[[Any], object] = lambda result: None


def checksum(values: Any) -> float:
    """A sum in which the order counts. Missing values do not."""
    return float(numpy.nansum(numpy.asarray(values) * (numpy.arange(len(values)) % 7 + 1.0)))


def keyed_checksum(keys: Iterable[object], values: Iterable[float]) -> float:
    """A sum in which each value's key counts, and the order does not."""
    return sum(crc32(str(key).encode()) % 1009 * float(value) for key, value in zip(keys, values))


def serve(prepare: Callable[[], Work]) -> None:
    result = None
    # pvpython's sys.stdin and sys.stdout are not files.
    for line in os.fdopen(0):
        request, _, case = line.strip().partition(" ")
        reply: Iterable[float] = ()
        if request == "pid":
            reply = [os.getpid()]
        elif request == "prepare":
            work = prepare()
        elif request == "run":
            result = work.run(case)
        elif request == "answer":
            reply = work.answer(result)
        elif result is not None:
            work.free(result)
            result = None
            gc.collect()
        os.write(1, f"= {' '.join(map(str, reply))}\n".encode())


if __name__ == "__main__":
    module, function, arguments = json.loads(sys.argv[1])
    make: Callable[..., Work] = getattr(importlib.import_module(module), function)
    serve(lambda: make(*arguments))
