"""AdaptiviTree: the 2022 World Cup.

    ./run python Documentation/Examples/bracket.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
games = simple.DataTableReader(FileName=str(data / "world_cup_2022.csv"))
tree = simple.AdaptiviTree(Input=simple.MatchesToBracket(Input=games))

view = simple.CreateView("DiagramView", ViewSize=[760, 480])
view.Title = "World Cup 2022"
simple.Show(tree, view)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "bracket.png"), view, Magnification=1.5)
