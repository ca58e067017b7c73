"""Espalier's figures from Python.

    import espalier
    figure = espalier.compare("old.nwk", "new.nwk", Title="What changed")
    espalier.save(figure.view, "changes.pdf")
    table = espalier.to_pandas(figure.source)

`compare`, `changes`, `history`, `amounts`, `icicle`, `phylogram`, `tanglegram`, `pairs`, `bracket`,
`intervals`, `timeline` and `ternary` each build a pipeline and return its ordinary ParaView
proxies. Their inputs are paths, proxies, DataFrames or NumPy tables. A keyword in capitals, such as
`Title`, sets that property on the first step that has it. Bad input raises `Error`, and what was
repaired or left out is an `InputWarning`.

Every function loads the plugin if it must. Call `load` to use its proxies by their own names.
"""

import importlib
from typing import TYPE_CHECKING

from ._errors import Error, InputWarning
from ._layout import SAMPLES
from ._version import VERSION

if TYPE_CHECKING:
    from ._bracket_figure import bracket
    from ._figures import read, ternary
    from ._interval_figures import intervals, timeline
    from ._pipeline import Figure
    from ._plugin import load
    from ._saving import save
    from ._tables import from_numpy, from_pandas, to_numpy, to_pandas
    from ._tree_figures import (
        amounts,
        changes,
        compare,
        history,
        icicle,
        pairs,
        phylogram,
        tanglegram,
    )

__version__: str = VERSION
__all__ = [
    "Error",
    "Figure",
    "InputWarning",
    "SAMPLES",
    "amounts",
    "bracket",
    "changes",
    "compare",
    "from_numpy",
    "from_pandas",
    "history",
    "icicle",
    "intervals",
    "load",
    "pairs",
    "phylogram",
    "read",
    "save",
    "tanglegram",
    "ternary",
    "timeline",
    "to_numpy",
    "to_pandas",
]

if not TYPE_CHECKING:
    # ParaView takes seconds to import, and `espalier --help` must not wait for it.
    def __getattr__(name: str) -> object:
        if name in __all__:
            figures = ("_figures", "_tree_figures", "_bracket_figure", "_interval_figures")
            for part in ("_plugin", "_tables", "_pipeline", "_saving", *figures):
                module = importlib.import_module(f"{__name__}.{part}")
                if hasattr(module, name):
                    return getattr(module, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__ + ["__version__"]
