"""Tennis Plots: where a simulated solver's time goes.

    ./run python Documentation/Examples/solver_timeline.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
steps = simple.DataTableReader(FileName=str(data / "solver_simulated.csv"))

view = simple.CreateView("DiagramView", ViewSize=[1000, 480])
view.Title = "Where a solver's time goes (simulated)"
simple.Show(simple.IntervalsToIcicle(Input=steps), view, ShowLines=True)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "solver_timeline.png"), view, Magnification=1.5)
