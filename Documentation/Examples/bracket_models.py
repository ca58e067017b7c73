"""AdaptiviTree: a simulated search among models.

    ./run python Documentation/Examples/bracket_models.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
models = simple.HierarchyReader(FileName=str(data / "model_selection_simulated.csv"))

view = simple.CreateView("DiagramView", ViewSize=[640, 400])
view.Title = "A search among models (simulated)"
simple.Show(simple.AdaptiviTree(Input=models, MarkColumn="chosen"), view)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "bracket_models.png"), view, Magnification=1.5)
