"""Opens the files in $ESPALIER_FILES, one on each line, when `./run paraview` starts the GUI."""

import os
from typing import Any

from paraview import simple

TABLES = (".csv", ".tsv", ".txt", ".tab")


def readers_for(path: str) -> list[str]:
    """The readers that File > Open would offer, each as its group, name and description."""
    factory = simple.servermanager.vtkSMProxyManager.GetProxyManager().GetReaderFactory()
    found = factory.GetReaders(path, simple.servermanager.ActiveConnection.Session)
    return [found.GetString(i) for i in range(found.GetLength())]


def open_file(path: str) -> Any:
    """A hierarchy if the file describes one, a table if it is another table, or ParaView's pick."""
    name = os.path.basename(os.path.normpath(path))
    if os.path.isdir(path):
        return simple.FolderReader(FolderName=path, registrationName=name)
    is_table = name.lower().endswith(TABLES)
    readers = readers_for(path)
    if readers and "HierarchyReader" not in readers:
        return simple.OpenDataFile(path)
    reader = simple.HierarchyReader(FileName=path, registrationName=name)
    if not is_table or reader.GetPropertyValue("IsTreeFile"):
        return reader
    simple.Delete(reader)
    return simple.DataTableReader(FileName=path, registrationName=name)


def show(source: Any) -> None:
    """Shows a source in its own kind of view, which replaces a view that is still empty."""
    old = simple.GetActiveView()
    layout = simple.GetLayout(old)
    controller = simple.servermanager.vtkSMParaViewPipelineControllerWithRendering()
    view = simple.servermanager._getPyProxy(
        controller.ShowInPreferredView(source.SMProxy, 0, old.SMProxy)
    )
    if view is None or view == old:
        return
    if len(old.Representations) == 0:
        simple.Delete(old)
    simple.AssignViewToLayout(view, layout)
    simple.SetActiveView(view)


files = os.environ["ESPALIER_FILES"].splitlines()
sources = [source for source in map(open_file, files) if source]
# The first ends up active and in view, so that MergeTrees offers it as First.
for opened in reversed(sources):
    show(opened)
    simple.SetActiveSource(opened)
simple.RenderAllViews()
