"""Draws what changed between two classifications of birds.

    ./run python Documentation/Examples/compare_trees.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")

old = simple.HierarchyReader(FileName=str(data / "birds_1998.csv"))
new = simple.HierarchyReader(FileName=str(data / "birds_2024.csv"))
changes = simple.StructuralUncertainty(Input=simple.MergeTrees(First=old, Second=new))

view = simple.CreateView("DiagramView")
view.ViewSize = [1000, 640]
view.Title = "How some birds were reclassified, 1998 to 2024"
display = simple.Show(changes, view)
simple.ExportView(str(folder / "compare_trees.png"), view, Magnification=1.5)
simple.ExportView(str(folder / "compare_trees.svg"), view)
simple.ExportView(str(folder / "compare_trees.pdf"), view)

# Each Focus is a visit, which the hoptree remembers.
view.Title = ""
view.ViewSize = [1000, 480]
for node in ("Ardeidae", "Setophaga", "Accipitridae"):
    display.Focus = node
simple.ExportView(str(folder / "compare_trees_focus.png"), view, Magnification=1.5)
