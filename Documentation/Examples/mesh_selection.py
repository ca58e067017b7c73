"""Diversity and Depth: selecting the cells of a simulated flame.

    ./run python Documentation/Examples/mesh_selection.py [FOLDER]

In the GUI a box or a lasso makes the selection. Render View needs a display, so without one only
the triangle is drawn.
"""

import os
import sys
from pathlib import Path

from paraview import simple

# A jet of fuel widens along x, and burns where it meets the air.
mesh = simple.Plane(Origin=[0, -1, 0], Point1=[3, -1, 0], Point2=[0, 1, 0])
mesh.XResolution, mesh.YResolution = 150, 100
jet = "exp(-((coordsY - 0.1 * coordsX * sin(4 * coordsX)) / (0.16 + 0.22 * coordsX))^2)"
for name, formula in {
    "Mixture": f"{jet} / (1 + 0.2 * coordsX)",
    "Products": "min(Mixture / 0.4, (1 - Mixture) / 0.6) * 0.9 * (1 - exp(-coordsX))",
    "Fuel": "Mixture - 0.4 * Products",
    "Air": "1 - Fuel - Products",
}.items():
    mesh = simple.Calculator(Input=mesh, ResultArrayName=name, Function=formula)
flame = simple.PointDatatoCellData(Input=mesh)

cells = simple.BarycentricProjection(Input=flame, Top="Products", Left="Air", Right="Fuel")
view = simple.CreateView("DiagramView", ViewSize=[640, 640])
view.Title = "The cells of a flame (simulated)"
simple.Show(cells, view, Backdrop="Color")
simple.SelectThresholds([0.4, 0.62], "Mixture", FieldType="ROW", Source=cells)

has_display = bool(os.environ.get("DISPLAY")) or __name__ != "__main__"
if has_display:
    scene = simple.CreateView("RenderView", OrientationAxesVisibility=False)
    scene.UseColorPaletteForBackground, scene.Background = False, [1, 1, 1]
    surface = simple.Show(flame, scene, Ambient=1, Diffuse=0)
    simple.ColorBy(surface, ("CELLS", "Products"), separate=True)
    surface.LookupTable.ApplyPreset("X Ray", True)
    layout = simple.CreateLayout()
    layout.SplitHorizontal(0, 0.5)
    layout.AssignView(1, view)
    layout.AssignView(2, scene)
    simple.ResetCamera(scene)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    if has_display:
        layout.SetSize(1280, 640)
        simple.SaveScreenshot(str(folder / "mesh_selection.png"), layout)
    else:
        simple.ExportView(str(folder / "mesh_selection.png"), view, Magnification=1.5)
