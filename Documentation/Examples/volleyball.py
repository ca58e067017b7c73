"""Volleyball: a simulated match, with each team's mean pause.

    ./run python Documentation/Examples/volleyball.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
rallies = simple.DataTableReader(FileName=str(data / "volleyball_simulated.csv"))
match = simple.IntervalsToIcicle(Input=simple.TennisMatch(Input=rallies))

view = simple.CreateView("DiagramView", ViewSize=[1000, 720])
simple.Show(match, view).Means = "Pauses"

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "volleyball.png"), view, Magnification=1.5)
