"""Opens the files in $ESPALIER_FILES, one on each line, when `./run paraview` starts the GUI."""

import os
from typing import Any

from paraview import simple

from espalier._readers import open_file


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
