"""Draws a classification of birds as an icicle, with a hoptree of three visits.

    ./run python Documentation/Examples/browse_hierarchy.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")

birds = simple.HierarchyReader(FileName=str(data / "birds_2024.csv"))

view = simple.CreateView("DiagramView")
view.ViewSize = [900, 440]
display = simple.Show(birds, view)
display.ColorColumn = "rank"
for node in ("Cygnus", "Accipiter", "Setophaga", "Passeriformes"):
    display.Focus = node
simple.ExportView(str(folder / "browse_hierarchy.png"), view, Magnification=1.5)
