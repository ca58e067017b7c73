"""AdaptiviTree: ties of two legs.

    ./run python Documentation/Examples/bracket_legs.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
games = simple.DataTableReader(FileName=str(data / "champions_league_2019.csv"))
tree = simple.AdaptiviTree(Input=simple.MatchesToBracket(Input=games))

view = simple.CreateView("DiagramView", ViewSize=[760, 480])
view.Title = "Champions League 2018–19"
simple.Show(tree, view)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "bracket_legs.png"), view, Magnification=1.5)
