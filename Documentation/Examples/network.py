"""Diversity and Depth: simulated traffic on a network.

    ./run python Documentation/Examples/network.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
table = simple.DataTableReader(FileName=str(data / "network_simulated.csv"))
computers = simple.BarycentricProjection(
    Input=table, Top="Web", Left="Other", Right="Chat", CornerColors="Red Green Blue"
)

view = simple.CreateView("DiagramView", ViewSize=[800, 760])
view.Title = "Traffic on a network, in megabytes (simulated)"
hosts = simple.Show(computers, view, Shape="Computer", SizeColumn="Total")
hosts.OpacityColumn, hosts.InvertOpacity = "Idle minutes", True

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "network.png"), view, Magnification=1.5)
