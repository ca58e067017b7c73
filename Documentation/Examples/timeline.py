"""Timeline: a simulated trace of a solver on two ranks.

    ./run python Documentation/Examples/timeline.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
trace = simple.DataTableReader(FileName=str(data / "run_before_simulated.json"))

view = simple.CreateView("DiagramView", ViewSize=[1000, 560])
view.Title = "A solver on two ranks (simulated)"
simple.Show(simple.IntervalsToIcicle(Input=trace), view, Representation="Timeline")

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "timeline.png"), view, Magnification=1.5)
