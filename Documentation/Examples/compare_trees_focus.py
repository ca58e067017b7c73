"""CandidTree: one moved family, and the way there.

    ./run python Documentation/Examples/compare_trees_focus.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
old = simple.HierarchyReader(FileName=str(data / "birds_1998.csv"))
new = simple.HierarchyReader(FileName=str(data / "birds_2024.csv"))

view = simple.CreateView("DiagramView", ViewSize=[1000, 480])
display = simple.Show(simple.MergeTrees(First=old, Second=new), view)
# Each Focus is a visit, which the hoptree remembers.
for node in ("Ardeidae", "Setophaga", "Accipitridae"):
    display.Focus = node

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "compare_trees_focus.png"), view, Magnification=1.5)
