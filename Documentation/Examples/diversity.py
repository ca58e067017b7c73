"""Draws the three applications of Diversity and Depth. All the samples are simulated.

    ./run python Documentation/Examples/diversity.py [FOLDER]
"""

import sys
from pathlib import Path
from typing import Any

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")


def project(sample: str, **properties: Any) -> Any:
    table = simple.DataTableReader(FileName=str(data / f"{sample}_simulated.csv"))
    return simple.BarycentricProjection(Input=table, **properties)


players = project("football", Top="Passing", Left="Receiving", Right="Rushing", Placement="Pull")
view = simple.CreateView("DiagramView", ViewSize=[1000, 640])
view.Title = "Touchdowns of two fantasy teams (simulated)"
teams = simple.Show(players, view, SetColumn="Team", Backdrop="Color", Shape="Person")
teams.HeightColumn, teams.HeightFormula = "Height", "Paper"
teams.OpacityColumn, teams.OpacityFormula = "Age", "Paper"
simple.ExportView(str(folder / "diversity.png"), view, Magnification=1.5)
simple.SaveData(str(folder / "teams.csv"), simple.SetDiversity(Input=players, SetColumn="Team"))

applicants = project("applicants", Top="Analytic", Left="Verbal", Right="Quantitative")
view = simple.CreateView("DiagramView", ViewSize=[1000, 760])
view.Title = "Six years of applicants (simulated)"
years = simple.Show(applicants, view, SetColumn="Year", ColorColumn="Country", ShapeColumn="Sex")
years.SizeColumn, years.OpacityColumn = "Degree", "Total"
years.CategoryColors = ["US", "#0072b2", "China", "#d55e00", "India", "#009e73", "Other", "gold"]
years.CategoryShapes = ["M", "square", "F", "triangle"]
simple.ExportView(str(folder / "applicants.png"), view, Magnification=1.5)

computers = project("network", Top="Web", Left="Other", Right="Chat", CornerColors="Red Green Blue")
view = simple.CreateView("DiagramView", ViewSize=[800, 760])
view.Title = "Traffic on a network, in megabytes (simulated)"
hosts = simple.Show(computers, view, Shape="Computer", SizeColumn="Total")
hosts.OpacityColumn, hosts.InvertOpacity = "Idle minutes", True
simple.ExportView(str(folder / "network.png"), view, Magnification=1.5)
