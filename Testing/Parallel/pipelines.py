"""Run by pvbatch or against a pvserver: writes the tables and figures of each technique."""

import json
import sys
from pathlib import Path

from paraview import servermanager, simple

from figures import SAMPLES
from meshes import RIGHT_CORNER, gathered, pick, selected
from pipeline import values


def split(path):
    return simple.DataTableReader(FileName=str(path), SplitMegabytes=0)


def rows_by_rank(source):
    source.UpdatePipeline()
    ranks = range(servermanager.ActiveConnection.GetNumberOfDataPartitions())
    return [source.SMProxy.GetRankDataInformation(rank).GetNumberOfRows() for rank in ranks]


def brush_a_mesh(inputs, name):
    """The states and colours, and what is selected each way, by the tags of the elements."""
    mesh = simple.OpenDataFile(str(inputs / "stresses.vti"))
    if name == "blocks":
        mesh = simple.GroupDatasets(Input=[simple.RedistributeDataSet(Input=mesh)])
    kind = "POINT" if name == "points" else "CELL"
    states = simple.StressAnisotropy(Input=mesh, Association=f"{kind.title()}s")
    rows = shown = simple.BarycentricProjection(Input=states)
    if name == "filtered":
        shown = simple.FilterRows(Input=rows, Column="tag", Minimum="30")
    simple.Show(shown, simple.CreateView("DiagramView"), Brush=[RIGHT_CORNER])
    rows.UpdatePipeline()
    if name == "ghosts":
        # As Render View does, it asks the mesh for ghosts, and the cells get other numbers.
        simple.CellDatatoPointData(Input=mesh, PieceInvariant=1).UpdatePipeline()
    brushed = selected(mesh, kind)
    arrays = (gathered(rows, array, kind, 1) for array in ("tag", "C1c", "C3c", "X", "Color"))
    found = {"values": sorted(set(map(repr, zip(*arrays)))), "brushed": brushed}
    pick(simple.SelectThresholds, mesh, [10, 40, 100, 120], "tag", FieldType=kind)
    return found | {"picked": selected(shown, "ROW")}


def run(inputs, folder):
    def draw(name, source, **properties):
        view = simple.CreateView("DiagramView")
        simple.Show(source, view, **properties)
        simple.ExportView(str(folder / f"{name}.svg"), view)

    def save(name, source):
        simple.SaveData(str(folder / f"{name}.csv"), source, Precision=17)

    def save_image(name, density):
        density.UpdatePipeline()
        density.SMProxy.MarkDirty(None)
        density.UpdatePipeline()
        mover = servermanager.misc.DataMover(Producer=density, SourceRanks=[0])
        mover.SMProxy.InvokeCommand("Execute")
        image = mover.GetClientSideObject().GetDataSetAtIndex(0).GetPointData()
        (folder / f"{name}.json").write_text(json.dumps(values(image.GetArray("Density"))))

    table = split(SAMPLES / "football_simulated.csv")
    players = simple.BarycentricProjection(
        Input=table, Top="Passing", Left="Receiving", Right="Rushing", Placement="Pull"
    )
    save("players", players)
    save("teams", simple.SetDiversity(Input=players, SetColumn="Position"))
    save_image("ages", simple.BarycentricDensity(Input=players, Resolution=64, WeightColumn="Age"))
    draw("players", players, SetColumn="Position", SizeColumn="Age", GlyphLimit=60)
    draw("all", players)
    draw("piles", simple.BarycentricProjection(Input=split(inputs / "piles.csv")), GlyphLimit=4)
    parts = dict(Top="Age", Left="Height", Right="Age+Rushing")
    shares = simple.BarycentricProjection(Input=table, **parts)
    sets = dict(SetColumn="Position", ShowPrediction=1, ShowTrend=1, ShowSetContours=1)
    draw("sets", shares, FitLimits=1, BackdropColumn="Position", OrderColumn="Age", **sets)
    for method, overlay in (("Mean", table), ("Interpolation", simple.GroupDatasets(Input=table))):
        draw(method, shares, SurfaceColumn="Receiving", SurfaceMethod=method, Overlays=[overlay])
    soils = split(SAMPLES / "soils_simulated.csv")
    save("soils", simple.ClassifyRegions(Input=soils))
    simple.QuerySelect(QueryString="Age > 30", FieldType="ROW", Source=players)
    simple.ExportView(str(folder / "selected.svg"), simple.GetActiveView())

    # One row leaves the other ranks empty, whether they have columns or not.
    for name, row in (
        ("split", split),
        ("whole", lambda p: simple.DataTableReader(FileName=str(p))),
    ):
        draw(name, simple.BarycentricProjection(Input=row(inputs / "one.csv")), ColorColumn="a")

    mesh = simple.Calculator(
        Input=simple.Wavelet(), Function="coords + RTData * (iHat+jHat+kHat) / 3"
    )
    for name, data in (("points", mesh), ("cells", simple.PointDatatoCellData(Input=mesh))):
        rows = simple.BarycentricProjection(Input=data, Top="Result")
        save_image(name, simple.BarycentricDensity(Input=rows, Resolution=64))
        draw(name, rows, ShowContours=1)

    for name in ("points", "cells", "blocks", "filtered", "ghosts"):
        (folder / f"brushed_{name}.json").write_text(json.dumps(brush_a_mesh(inputs, name)))

    levels = simple.OpenDataFile(str(inputs / "levels.vthb"))
    levels.DefaultNumberOfLevels = 0
    states = simple.StressAnisotropy(Input=levels, Association="Cells")
    rows = simple.BarycentricProjection(Input=states)
    rows.UpdatePipeline()
    (folder / "refined").write_text(str(rows.GetDataInformation().GetNumberOfRows()))

    old, new = (
        simple.TableToHierarchy(Input=split(SAMPLES / f"birds_{year}.csv")) for year in (1998, 2024)
    )
    changes = simple.StructuralUncertainty(Input=simple.MergeTrees(First=old, Second=new))
    save("changes", changes)
    draw("changes", changes)
    links = dict(FirstSizeColumn="UnionLinks", SizeColumn="SharedLinks", InnerValues="Totals")
    draw("amounts", simple.CompareAmounts(Input=changes, **links))
    save("report", simple.ChangeReport(Input=changes))
    draw("history", simple.TreeHistory(Input=[old, new, old], ReleaseNames=["a", "b", "c"]))
    draw("icicle", new)
    simple.SaveData(str(folder / "birds.nwk"), new)
    save(
        "pairs",
        simple.RankTreePairs(Input=simple.HierarchyReader(FileName=str(inputs / "many.nwk"))),
    )
    save("pair", simple.RankTreePairs(Input=[old, new]))
    bracket = simple.MatchesToBracket(Input=split(SAMPLES / "world_cup_2022.csv"))
    draw("bracket", simple.AdaptiviTree(Input=bracket))
    intervals = simple.IntervalsToIcicle(Input=split(SAMPLES / "solver_simulated.csv"))
    save("intervals", intervals)
    draw("intervals", intervals)

    # The fault is in the last row, and so on the last rank.
    refused = simple.BarycentricProjection(
        Input=split(inputs / "text.csv"), Top="a", Left="b", Right="c"
    )
    failures = [refused, split(inputs / "ragged.csv"), split(inputs / "absent.csv")]
    facts = {"rows": rows_by_rank(table), "refused": [rows_by_rank(step) for step in failures]}
    simple.BarycentricDensity(Input=refused).UpdatePipeline()
    (folder / "facts").write_text(json.dumps(facts))


if __name__ == "__main__":
    from vtkmodules.vtkCommonCore import vtkLogger

    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_WARNING)
    if len(sys.argv) > 3:
        simple.ReverseConnect(sys.argv[3])
    run(Path(sys.argv[1]), Path(sys.argv[2]))
