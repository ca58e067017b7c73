"""The calls for the figures of timed intervals."""

from __future__ import annotations

from typing import Any

from ._pipeline import Figure, Input, Pipeline, Where
from ._readers import open_table
from ._sources import Proxy, guessed_columns, has_columns

_STEPS = (
    *("DataTableReader", "TennisMatch", "IntervalsToIcicle"),
    *("IntervalPlotRepresentation", "DiagramView"),
)


def _is_tennis(steps: Pipeline, table: Proxy) -> bool:
    """A column "winner" or "score" is not enough where the table is a timeline by itself."""
    if has_columns(table, "Set", "Game", "Point", "Phase", "Score", "Start", "End"):
        return False
    if steps.wants("TennisMatch", unlike="IntervalsToIcicle"):
        return True
    found = guessed_columns("TennisMatch", table)
    if found & {"ServerColumn", "PointColumn", "FirstScoreColumn", "RallyColumn"}:
        return True
    if {"SetColumn", "GameColumn"} <= found:
        return True
    if "WinnerColumn" in found and found & {"SetColumn", "GameColumn"}:
        return True
    return "WinnerColumn" in found and not found & {"StartColumn", "DurationColumn"}


def _grouped(steps: Pipeline, table: Input, tennis: bool | None, where: Where) -> Proxy:
    rows = steps.keep(steps.read(table, "table", open_table), where)
    if _is_tennis(steps, rows) if tennis is None else tennis:
        rows = steps.add("TennisMatch", Input=rows)
    return steps.add("IntervalsToIcicle", Input=rows)


def intervals(
    table: Input, *, tennis: bool | None = None, where: Where = None, **properties: Any
) -> Figure:
    """Draws timed intervals, or the points of a match, as a Tennis Plot.

    The columns say whether the rows are points of tennis, volleyball, badminton or table tennis,
    unless `tennis` does; `Sport` says which. `where` is as for `bracket`. The steps are the reader,
    TennisMatch for points, and IntervalsToIcicle, whose second output has the totals of each group.
    """
    with Pipeline(properties, *_STEPS) as steps:
        return steps.show(_grouped(steps, table, tennis, where))


def timeline(
    table: Input, *, tennis: bool | None = None, where: Where = None, **properties: Any
) -> Figure:
    """Draws a trace, a log of jobs or any timed intervals in lanes on the wall clock.

    The steps are those of `intervals`. The source's third and fourth outputs are the totals by name
    and by call path.
    """
    with Pipeline(properties, *_STEPS) as steps:
        steps.defaults["ReportGaps"] = False
        return steps.show(_grouped(steps, table, tennis, where), Representation="Timeline")
