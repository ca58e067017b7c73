"""CandidTree: how birds were reclassified.

    ./run python Documentation/Examples/compare_trees.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
old = simple.HierarchyReader(FileName=str(data / "birds_1998.csv"))
new = simple.HierarchyReader(FileName=str(data / "birds_2024.csv"))
changes = simple.StructuralUncertainty(Input=simple.MergeTrees(First=old, Second=new))

view = simple.CreateView("DiagramView", ViewSize=[1000, 640])
view.Title = "How some birds were reclassified, 1998 to 2024"
simple.Show(changes, view)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "compare_trees.png"), view, Magnification=1.5)
    simple.ExportView(str(folder / "compare_trees.svg"), view)
    simple.ExportView(str(folder / "compare_trees.pdf"), view)
