"""The call for a tournament's figure."""

from __future__ import annotations

from typing import Any

from ._errors import Error
from ._pipeline import Figure, Input, Pipeline, Where
from ._readers import open_table
from ._sources import HIERARCHY_COLUMNS, Proxy, guessed_columns, has_columns


def _bracket_of(steps: Pipeline, table: Proxy) -> Proxy:
    """Tells games, a draw and a hierarchy apart by their headers."""
    if has_columns(table, *HIERARCHY_COLUMNS):
        return table
    named_games = steps.wants("MatchesToBracket", unlike="ScorePicks")
    if not named_games and not guessed_columns("MatchesToBracket", table):
        if "ParentColumn" in guessed_columns("TableToHierarchy", table):
            return steps.add("TableToHierarchy", Input=table)
        placed = guessed_columns("DrawToBracket", table) & {"PositionColumn", "SeedColumn"}
        if placed or steps.wants("DrawToBracket", unlike="MatchesToBracket"):
            return steps.add("DrawToBracket", Input=table)
    return steps.add("MatchesToBracket", Input=table)


def bracket(
    games: Input | None = None,
    *,
    draw: Input | None = None,
    picks: Input | None = None,
    chances: Input | None = None,
    aliases: Input | None = None,
    where: Where = None,
    **properties: Any,
) -> Figure:
    """Draws a knockout tournament as an AdaptiviTree, from its games, its draw or both.

    The games may be ties of several, a double elimination or a whole season; `Tournament` says
    which of several to draw.
    A draw by itself, or a hierarchy with a marked child of each parent, may stand for `games`.
    `picks` are scored, with the standings as the source's second output. `chances` has each
    competitor's chance to win each round, and `aliases` pairs its spellings with the bracket's.
    `where` keeps the games that have a value, or one of a list, in each column that it names.
    A name may end in `!=`, `>=` or `<=`, as in `{"year>=": 2000}`.

    The steps are the reader; MatchesToBracket, or DrawToBracket and ApplyResults; AdaptiviTree;
    RoundChances; and ScorePicks. `GamesPlayed` needs no `Stage`.
    """
    if games is None and draw is None:
        raise Error("a bracket needs games, a draw or both.")
    if aliases is not None and chances is None:
        raise Error("aliases pair the names in a table of chances, and none is given.")
    if properties.get("GamesPlayed") is not None:
        properties.setdefault("Stage", "Games Played")
    makers = ("TableToHierarchy", "MatchesToBracket", "DrawToBracket", "ApplyResults")
    kinds = ("AdaptiviTree", "RoundChances", "ScorePicks", "BracketRepresentation", "DiagramView")
    with Pipeline(properties, "DataTableReader", *makers, *kinds) as steps:
        main = steps.read(draw if games is None else games, "games", open_table)
        table = steps.keep(main, where)
        if games is None:
            tree = steps.add("DrawToBracket", Input=table)
        elif draw is None:
            tree = _bracket_of(steps, table)
        else:
            unplayed = steps.add("DrawToBracket", Input=steps.beside(Draw=draw)["Draw"])
            tree = steps.add("ApplyResults", Bracket=unplayed, Results=table)
        tree = steps.add("AdaptiviTree", Input=tree)
        if chances is not None:
            others = steps.beside(Chances=chances, Aliases=aliases)
            tree = steps.add("RoundChances", Bracket=tree, **others)
        if picks is not None:
            tree = steps.add("ScorePicks", Bracket=tree, **steps.beside(Picks=picks))
        return steps.show(tree)
