"""Draws a tennis match with its play and pauses, and a solver's timeline. Both are simulated.

    ./run python Documentation/Examples/intervals.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")

points = simple.DataTableReader(FileName=str(data / "tennis_match_simulated.csv"))
match = simple.IntervalsToIcicle(Input=simple.TennisMatch(Input=points))
view = simple.CreateView("DiagramView")
view.ViewSize = [1000, 720]
view.Title = "A simulated match"
simple.Show(match, view)
simple.ExportView(str(folder / "intervals.png"), view, Magnification=1.5)

# The second output has, among much else, the mean pause before each player's serve.
simple.SaveData(str(folder / "tennis_match_summary.csv"), simple.OutputPort(match, 1))

steps = simple.DataTableReader(FileName=str(data / "solver_simulated.csv"))
view = simple.CreateView("DiagramView")
view.ViewSize = [1000, 480]
view.Title = "Where a solver's time goes (simulated)"
simple.Show(simple.IntervalsToIcicle(Input=steps), view, ShowLines=True)
simple.ExportView(str(folder / "solver_timeline.png"), view, Magnification=1.5)
