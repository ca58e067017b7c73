"""Draws the 2022 World Cup as an AdaptiviTree, with picks, and a search among models.

    ./run python Documentation/Examples/bracket.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")

games = simple.DataTableReader(FileName=str(data / "world_cup_2022.csv"))
tree = simple.AdaptiviTree(Input=simple.MatchesToBracket(Input=games))

view = simple.CreateView("DiagramView")
view.ViewSize = [760, 480]
view.Title = "World Cup 2022"
simple.Show(tree, view)
simple.ExportView(str(folder / "bracket.png"), view, Magnification=1.5)

tree.Stage = "Games Played"
tree.GamesPlayed = 10
picks = simple.DataTableReader(FileName=str(data / "world_cup_2022_picks_simulated.csv"))
scored = simple.ScorePicks(Bracket=tree, Picks=picks, RoundPoints=[1, 2, 4, 8])
view.ViewSize = [900, 440]
view.Title = "Simulated picks, after ten games"
simple.Show(scored, view)
simple.ExportView(str(folder / "bracket_picks.png"), view, Magnification=1.5)

models = simple.HierarchyReader(FileName=str(data / "model_selection_simulated.csv"))
view.ViewSize = [640, 400]
view.Title = "A search among models (simulated)"
simple.Show(simple.AdaptiviTree(Input=models, MarkColumn="chosen"), view)
simple.ExportView(str(folder / "bracket_models.png"), view, Magnification=1.5)
