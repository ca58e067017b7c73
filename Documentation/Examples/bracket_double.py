"""AdaptiviTree: a simulated double elimination.

    ./run python Documentation/Examples/bracket_double.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
games = simple.DataTableReader(FileName=str(data / "double_elimination_simulated.csv"))
tree = simple.AdaptiviTree(Input=simple.MatchesToBracket(Input=games))

view = simple.CreateView("DiagramView", ViewSize=[900, 520])
view.Title = "A double elimination (simulated)"
simple.Show(tree, view)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "bracket_double.png"), view, Magnification=1.5)
