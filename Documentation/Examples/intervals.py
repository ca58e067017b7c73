"""Tennis Plots: a simulated match, with its play and pauses.

    ./run python Documentation/Examples/intervals.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
points = simple.DataTableReader(FileName=str(data / "tennis_match_simulated.csv"))
match = simple.IntervalsToIcicle(Input=simple.TennisMatch(Input=points))

view = simple.CreateView("DiagramView", ViewSize=[1000, 720])
view.Title = "A simulated match"
simple.Show(match, view)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "intervals.png"), view, Magnification=1.5)
    # The second output has, among much else, the mean pause before each player's serve.
    simple.SaveData(str(folder / "tennis_match_summary.csv"), simple.OutputPort(match, 1))
