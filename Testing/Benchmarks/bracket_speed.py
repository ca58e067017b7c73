"""Times the bracket filters, and ScorePicks beside the same join in pandas: `./run bench`.

Both sides start from a table in memory, and end with one row for each player.
"""

import tempfile
from pathlib import Path
from typing import Any

import numpy
import pandas
from paraview import simple
from timing import median_time, read, rerun

PLAYERS = 100_000


def play(entrants: int, copies: int, seed: int) -> pandas.DataFrame:
    """Plays a tournament out at random, `copies` times over."""
    chance = numpy.random.default_rng(seed)
    field = numpy.tile(numpy.arange(entrants), (copies, 1))
    rounds = []
    while field.shape[1] > 1:
        upper = chance.random((copies, field.shape[1] // 2)) < 0.5
        winners = numpy.where(upper, field[:, ::2], field[:, 1::2])
        losers = numpy.where(upper, field[:, 1::2], field[:, ::2])
        copy = numpy.repeat(numpy.arange(copies), winners.shape[1])
        name = f"Round of {field.shape[1]}"
        rounds.append(
            pandas.DataFrame(
                {"copy": copy, "round": name, "winner": winners.ravel(), "loser": losers.ravel()}
            )
        )
        field = winners
    games = pandas.concat(rounds).sort_values("copy", kind="stable")
    names = numpy.array([f"Team {number}" for number in range(entrants)], dtype=object)
    return games.assign(winner=names[games["winner"]], loser=names[games["loser"]])


def time_growth(folder: Path) -> None:
    print("MatchesToBracket and AdaptiviTree, rows shuffled")
    for entrants in (2**14, 2**16, 2**18, 2**19, 2**20):
        games = play(entrants, 1, 1).drop(columns="copy").sample(frac=1, random_state=1)
        bracket = simple.MatchesToBracket(Input=read(games, folder / "games.csv"))
        tree = simple.AdaptiviTree(Input=bracket)
        tree.UpdatePipeline()
        taken = median_time(lambda: rerun(bracket, tree))
        print(
            f"{entrants:>12,} entrants{1000 * taken:10.0f} ms{1e6 * taken / entrants:8.2f} us each"
        )


def time_scoring(folder: Path) -> None:
    games = play(64, 1, 2).drop(columns="copy")
    picks = play(64, PLAYERS, 3)
    picks = pandas.DataFrame(
        {
            "player": "Player " + picks["copy"].astype(str),
            "round": picks["round"],
            "team": picks["winner"],
        }
    )
    points = {f"Round of {64 >> index}": 2**index for index in range(6)}
    scored = simple.ScorePicks(
        Bracket=simple.MatchesToBracket(Input=read(games, folder / "64.csv")),
        Picks=read(picks, folder / "picks.csv"),
        RoundPoints=list(points.values()),
    )
    scored.UpdatePipeline()
    picks = pandas.read_csv(folder / "picks.csv")
    results = games.assign(team=games["winner"], points=games["round"].map(points))

    def join() -> Any:
        joined = picks.merge(results[["round", "team", "points"]], on=["round", "team"], how="left")
        return joined.groupby("player", sort=False)["points"].agg(["count", "sum"])

    standings = scored.GetClientSideObject().GetOutputDataObject(1)
    players, scores = (standings.GetColumnByName(name) for name in ("Player", "Score"))
    ours = {players.GetValue(row): scores.GetValue(row) for row in range(PLAYERS)}
    if ours != join()["sum"].to_dict():
        raise SystemExit("ScorePicks and pandas disagree.")
    own, peer = median_time(lambda: rerun(scored)), median_time(join)
    print(f"\nScoring {PLAYERS:,} full brackets of 64, with the same scores from both")
    print(f"  ScorePicks {1000 * own:.0f} ms, pandas {1000 * peer:.0f} ms")
    print(f"  {peer / own:.1f} times as fast")


with tempfile.TemporaryDirectory() as scratch:
    time_growth(Path(scratch))
    time_scoring(Path(scratch))
