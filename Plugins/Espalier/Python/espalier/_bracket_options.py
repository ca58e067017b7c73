"""The arguments of `espalier bracket`."""

from typing import Any

# What it does, and the options that stand for one property each.
OPTIONS: tuple[Any, ...] = (
    "draw a knockout tournament, with picks or chances",
    ("--tournament", "Tournament", "NAME", "which tournament of the file, by words of its name"),
    ("--ties", "Ties", "HOW", "single game, aggregate or series; told from the rows by default"),
    ("--away-goals", "AwayGoals", "yes|no", "whether away goals settle two legs that are level"),
    ("--best-of", "BestOf", "N", "the length of the series that are still being played"),
    ("--elimination", "Elimination", "KIND", "single or double; told from the rows by default"),
    ("--games-played", "GamesPlayed", "N", "the tournament as it stood after N games"),
    ("--points", "RoundPoints", "A,B,...", "what a right pick scores in each round"),
    ("--style", "Style", "STYLE", "adaptivitree, the default, or classic"),
    ("--beaten", "Beaten", "HOW", "grey, the default, shrunk or removed"),
    ("--show-standings", "ShowStandings", "yes|no", "list the best players beside the bracket"),
)


def add_inputs(add: Any) -> None:
    add("games", metavar="GAMES", nargs="?", help="a table of games, or a draw by itself")
    add("--draw", metavar="FILE", help="the draw, for its order and the games to come")
    add("--picks", metavar="FILE", help="players' picks: a row for each, or a form's table")
    add("--standings", metavar="FILE", dest="beside", help="write the players' standings")
    add("--chances", metavar="FILE", help="a table of the chance to win each round")
    add("--aliases", metavar="FILE", help="pairs the spellings of --chances with the games'")
