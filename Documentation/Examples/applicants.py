"""Diversity and Depth: six years of simulated applicants.

    ./run python Documentation/Examples/applicants.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
table = simple.DataTableReader(FileName=str(data / "applicants_simulated.csv"))
applicants = simple.BarycentricProjection(
    Input=table, Top="Analytic", Left="Verbal", Right="Quantitative"
)

view = simple.CreateView("DiagramView", ViewSize=[1000, 760])
view.Title = "Six years of applicants (simulated)"
years = simple.Show(applicants, view, SetColumn="Year", ColorColumn="Country", ShapeColumn="Sex")
years.SizeColumn, years.OpacityColumn = "Degree", "Total"
years.CategoryColors = ["US", "#0072b2", "China", "#d55e00", "India", "#009e73", "Other", "gold"]
years.CategoryShapes = ["M", "square", "F", "triangle"]

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "applicants.png"), view, Magnification=1.5)
