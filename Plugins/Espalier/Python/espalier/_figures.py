"""The calls that open any file, and that draw three parts on a triangle."""

from __future__ import annotations

import os
from typing import Any, Sequence

from ._errors import Error
from ._pipeline import Figure, Input, Pipeline, Where
from ._readers import open_file, open_table_or_mesh, open_tree
from ._sources import Proxy


def read(path: str | os.PathLike[str], **properties: Any) -> Proxy:
    """Opens a file or a folder with the reader that suits it, and returns that reader.

    Trees and folders give a hierarchy table, and other tables a plain one. ParaView's own
    readers open the rest.
    """
    with Pipeline(properties, "HierarchyReader", "FolderReader", "DataTableReader") as steps:
        is_tree = steps.wants("HierarchyReader", unlike="DataTableReader")
        reader = steps.read(path, "the file", open_tree if is_tree else open_file)
        steps.finish()
        return reader


def ternary(
    table: Input,
    *,
    regions: Input | None = None,
    overlays: Sequence[Input] = (),
    classify: bool = False,
    where: Where = None,
    **properties: Any,
) -> Figure:
    """Draws three parts of each row of a table, or of each cell or point of a mesh, on a triangle.

    `regions` are named polygons and lines to draw under the glyphs, and `overlays` a list of other
    tables to draw on top. With `classify` or a `Scheme`, each row gets the name of its region.
    With a `Tensor`, which may be "Automatic", it is the anisotropy map of that stress. `where` is
    as for `bracket`. The steps are the reader, StressAnisotropy, BarycentricProjection and
    ClassifyRegions.
    """
    kinds = ("BarycentricProjection", "ClassifyRegions", "BarycentricRepresentation", "DiagramView")
    with Pipeline(properties, "DataTableReader", *kinds, "StressAnisotropy") as steps:
        rows = steps.keep(steps.read(table, "table", open_table_or_mesh), where)
        if steps.wants("StressAnisotropy", unlike="BarycentricProjection"):
            rows = steps.add("StressAnisotropy", Input=rows)
        try:
            source = steps.add("BarycentricProjection", Input=rows)
        except Error as error:
            if not str(error).endswith("apply StressAnisotropy first."):
                raise
            raise Error(f"{error} The setting Tensor=Automatic adds that step.") from None
        inputs: dict[str, Any] = steps.beside(Regions=regions)
        if classify or properties.get("Scheme") is not None:
            source, inputs = steps.add("ClassifyRegions", Input=source, **inputs), {}
        others = overlays if isinstance(overlays, (list, tuple)) else [overlays]
        if others:
            inputs["Overlays"] = [steps.beside(Overlay=other)["Overlay"] for other in others]
        return steps.show(source, **inputs)
