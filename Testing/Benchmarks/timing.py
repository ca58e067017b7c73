"""What the benchmarks of filters share."""

import statistics
import time
from typing import Any, Callable

from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkTable


def median_time(work: Callable[[], object], turns: int = 5) -> float:
    times = []
    for _ in range(turns):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def rerun(*filters: Any) -> None:
    filters[0].GetClientSideObject().Modified()
    filters[-1].GetClientSideObject().Update()


def source_of(columns: dict[str, Any]) -> Any:
    """A table that points into the NumPy arrays."""
    table = vtkTable()
    for name, values in columns.items():
        column = numpy_to_vtk(values)
        column.SetName(name)
        table.AddColumn(column)
    producer = simple.TrivialProducer()
    producer.GetClientSideObject().SetOutput(table)
    return producer
