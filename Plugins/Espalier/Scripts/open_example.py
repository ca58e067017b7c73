"""Opens an example for the GUI's Espalier menu, beside whatever is open already."""

from pathlib import Path
from typing import Any

from paraview import simple


def open_example(script: str, place_on_server: str, title: str) -> None:
    """Runs the script up to its exports, and gives its `view` or its `layout` a tab."""
    if not hasattr(simple, "MergeTrees"):
        # The plugin was loaded after Python had started. This only takes in its names.
        simple.LoadPlugins()
    own_sources = list(simple.GetSources().values())
    clock = simple.GetTimeKeeper()
    has_own_times = len(clock.TimestepValues) > 0

    # An example finds the samples from its own path, and it is the server that reads them.
    made: dict[str, Any] = {"__name__": "example", "__file__": place_on_server}
    exec(compile(Path(script).read_text(encoding="utf-8"), script, "exec"), made)

    view = made["view"]
    layout = made.get("layout") or simple.CreateLayout()
    if "layout" not in made:
        layout.AssignView(0, view)
    simple.RenameLayout(title.split(":")[0], layout)

    for source in simple.GetSources().values():
        if source in own_sources:
            continue
        if source.GetProperty("FileName") is not None:
            simple.RenameSource(
                Path(source.SMProxy.GetProperty("FileName").GetElement(0)).name, source
            )
        if has_own_times:
            # The games of a bracket are time steps, which would join those of the user's data.
            simple.servermanager.vtkSMTimeKeeperProxy.SetSuppressTimeSource(
                clock.SMProxy, source.SMProxy, True
            )
    simple.SetActiveView(view)
    simple.SetActiveSource(view.Representations[0].Input)
