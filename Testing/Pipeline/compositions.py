"""What the tests of the barycentric filters and figure share."""

import re
from dataclasses import dataclass

import numpy
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkImageData, vtkTable

from figures import REAL, SVG
from pipeline import fetch

HEIGHT = 3**0.5 / 2
COMPOSITIONS = REAL.parent / "compositions"


def filled(attributes, **arrays):
    for name, values in arrays.items():
        array = numpy_to_vtk(numpy.array(values), deep=True)
        array.SetName(name)
        attributes.AddArray(array)


def source(data):
    producer = simple.TrivialProducer()
    producer.GetClientSideObject().SetOutput(data)
    return producer


def numbers(**arrays):
    table = vtkTable()
    filled(table.GetRowData(), **arrays)
    return source(table)


def strip(cells, **arrays):
    """A row of so many cells."""
    image = vtkImageData()
    image.SetDimensions(cells + 1, 2, 1)
    filled(image.GetCellData(), **arrays)
    return image


def column(projection, name):
    return vtk_to_numpy(fetch(projection).GetColumnByName(name))


def places(projection):
    return numpy.column_stack([column(projection, "X"), column(projection, "Y")])


def nfl():
    table = simple.DataTableReader(FileName=str(COMPOSITIONS / "nfl_2004.csv"))
    return simple.BarycentricProjection(
        Input=table, Top="PassingTD", Left="ReceivingTD", Right="RushingTD", Placement="Pull"
    )


@dataclass
class Glyph:
    centre: numpy.ndarray
    size: numpy.ndarray
    fill: str
    opacity: float
    stroke: str


def points_of(path):
    return numpy.array(re.findall(r"-?[\d.]+", path.get("d")), dtype=float).reshape(-1, 2)


def glyphs(figure):
    found = []
    for path in figure.body.findall(SVG + "path"):
        if path.get("fill") != "none":
            low, high = points_of(path).min(axis=0), points_of(path).max(axis=0)
            look = path.get("fill"), float(path.get("fill-opacity", 1)), path.get("stroke")
            found.append(Glyph((low + high) / 2, high - low, *look))
    return found


def triangles(figure):
    """The top, left and right corners of each panel."""
    paths = figure.body.findall(f"{SVG}path[@stroke-width='1'][@stroke-opacity='0.8']")
    return [points_of(path)[:3] for path in paths]
