"""Runs the view's exporters, with no window and no display."""

from paraview import servermanager

from ._messages import checked
from ._properties import assign
from ._sources import Proxy


def export(view: Proxy, path: str | None, magnification: float = 1) -> None:
    """Raises Error if the view has a message in place of a figure. With no path, that is all."""
    kind = path.rpartition(".")[2].upper() if path else "SVG"
    exporter = servermanager._getPyProxy(
        servermanager.CreateProxy("exporters", f"DiagramExporter{kind}")
    )
    exporter.SetView(view.SMProxy)
    assign(exporter, "FileName", path or "")
    assign(exporter, "RequireFigure", True)
    if kind == "PNG":
        assign(exporter, "Magnification", magnification)
    with checked():
        view.Update()
        exporter.Write()
