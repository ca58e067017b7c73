"""Diversity and Depth: two simulated fantasy teams.

    ./run python Documentation/Examples/diversity.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
table = simple.DataTableReader(FileName=str(data / "football_simulated.csv"))
players = simple.BarycentricProjection(
    Input=table, Top="Passing", Left="Receiving", Right="Rushing", Placement="Pull"
)
measures = simple.SetDiversity(Input=players, SetColumn="Team")

view = simple.CreateView("DiagramView", ViewSize=[1000, 640])
view.Title = "Touchdowns of two fantasy teams (simulated)"
teams = simple.Show(players, view, SetColumn="Team", Backdrop="Color", Shape="Person")
teams.HeightColumn, teams.HeightFormula = "Height", "Paper"
teams.OpacityColumn, teams.OpacityFormula = "Age", "Paper"

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "diversity.png"), view, Magnification=1.5)
    simple.SaveData(str(folder / "teams.csv"), measures)
