"""Icicle: birds, with a hoptree of three visits.

    ./run python Documentation/Examples/browse_hierarchy.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
birds = simple.HierarchyReader(FileName=str(data / "birds_2024.csv"))

view = simple.CreateView("DiagramView", ViewSize=[900, 440])
display = simple.Show(birds, view, ColorColumn="rank")
for node in ("Cygnus", "Accipiter", "Setophaga", "Passeriformes"):
    display.Focus = node

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "browse_hierarchy.png"), view, Magnification=1.5)
