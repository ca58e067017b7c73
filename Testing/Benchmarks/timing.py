"""What the benchmarks of filters share."""

from typing import Any

from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkTable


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
