"""Timeline: where a simulated run got slower.

    ./run python Documentation/Examples/compare_runs.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import servermanager, simple

data = Path(__file__).resolve().parents[2] / "Data"
paths = []
for run in ("before", "after"):
    trace = simple.DataTableReader(FileName=str(data / f"run_{run}_simulated.json"))
    paths.append(servermanager.OutputPort(simple.IntervalsToIcicle(Input=trace), 3))
merged = simple.MergeTrees(First=paths[0], Second=paths[1], FirstName="before", SecondName="after")

view = simple.CreateView("DiagramView", ViewSize=[900, 560])
view.Title = "A new preconditioner costs more than it saves (simulated)"
simple.Show(simple.CompareAmounts(Input=merged), view, TopCount=4, ShowHoptree=0)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "compare_runs.png"), view, Magnification=1.5)
