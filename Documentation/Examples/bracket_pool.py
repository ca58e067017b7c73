"""AdaptiviTree: a simulated pool, with its chances to win.

    ./run python Documentation/Examples/bracket_pool.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
games = simple.DataTableReader(FileName=str(data / "world_cup_2022.csv"))
form = simple.DataTableReader(FileName=str(data / "world_cup_2022_form_simulated.csv"))
chances = simple.DataTableReader(FileName=str(data / "world_cup_2022_chances_simulated.csv"))
bracket = simple.MatchesToBracket(Input=games)
so_far = simple.AdaptiviTree(Input=bracket, Stage="Games Played", GamesPlayed=8)
forecast = simple.RoundChances(Bracket=so_far, Chances=chances)
scored = simple.ScorePicks(Bracket=forecast, Picks=form, RoundPoints=[1, 2, 4, 8])

view = simple.CreateView("DiagramView", ViewSize=[900, 440])
view.Title = "A simulated pool, after eight games"
simple.Show(scored, view, Overlay="Picks")

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "bracket_pool.png"), view, Magnification=1.5)
