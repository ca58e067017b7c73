"""AdaptiviTree: simulated picks, after ten games.

    ./run python Documentation/Examples/bracket_picks.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
games = simple.DataTableReader(FileName=str(data / "world_cup_2022.csv"))
picks = simple.DataTableReader(FileName=str(data / "world_cup_2022_picks_simulated.csv"))
bracket = simple.MatchesToBracket(Input=games)
so_far = simple.AdaptiviTree(Input=bracket, Stage="Games Played", GamesPlayed=10)
scored = simple.ScorePicks(Bracket=so_far, Picks=picks, RoundPoints=[1, 2, 4, 8])

view = simple.CreateView("DiagramView", ViewSize=[900, 440])
view.Title = "Simulated picks, after ten games"
simple.Show(scored, view)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "bracket_picks.png"), view, Magnification=1.5)
