"""Run by pvbatch or against a pvserver: notes all that the interval filter and figure give."""

import json
import re
import sys
from pathlib import Path

from paraview import servermanager, simple
from vtkmodules.vtkCommonCore import vtkOutputWindow, vtkStringOutputWindow

from figures import SAMPLES
from pipeline import values
from timelines import FORMS, REFUSED


def pieces(source, port=0):
    """The table of each rank, with the type and the exact values of each column."""
    ranks = range(servermanager.ActiveConnection.GetNumberOfDataPartitions())
    mover = servermanager.misc.DataMover(Producer=source, PortNumber=port, SourceRanks=list(ranks))
    mover.SMProxy.InvokeCommand("Execute")
    tables = [mover.GetClientSideObject().GetDataSetFromRank(rank) for rank in ranks]
    return [
        [
            (column.GetName(), column.GetDataTypeAsString(), list(map(repr, values(column))))
            for column in map(table.GetColumn, range(table.GetNumberOfColumns()))
        ]
        for table in tables
        if table and table.GetNumberOfRows()
    ]


def thread_counts():
    script = (
        "import os, numpy\n"
        "output.FieldData.append(numpy.array([len(os.listdir('/proc/self/task'))]), 'threads')"
    )
    counter = simple.ProgrammableFilter(Input=simple.Sphere(), Script=script)
    counter.UpdatePipeline()
    ranks = range(servermanager.ActiveConnection.GetNumberOfDataPartitions())
    fields = [counter.SMProxy.GetRankDataInformation(r).GetFieldDataInformation() for r in ranks]
    return [int(field.GetArrayInformation("threads").GetComponentRange(0)[0]) for field in fields]


class Steps:
    def __init__(self, folder):
        self.folder = folder
        self.view = simple.CreateView("DiagramView")

    def intervals(self, table, split=0, **properties):
        path = self.folder / "input.csv"
        path.write_text(table)
        reader = simple.DataTableReader(FileName=str(path), SplitMegabytes=split)
        return simple.IntervalsToIcicle(Input=reader, **properties)

    def svg(self):
        simple.ExportView(str(self.folder / "figure.svg"), self.view)
        return (self.folder / "figure.svg").read_text(encoding="utf-8")

    def form(self, result):
        window = vtkStringOutputWindow()
        vtkOutputWindow.SetInstance(window)
        result.UpdatePipeline()
        said = re.findall(r"\(0x\w+\): (.*)", window.GetOutput())
        simple.Show(result, self.view, "IntervalPlotRepresentation")
        facts = {"pieces": pieces(result), "summary": pieces(result, 1), "svg": self.svg()}
        simple.Hide(result, self.view)
        return {"said": said, **facts}

    def forms(self):
        found = {
            name: self.form(self.intervals(table, **properties))
            for name, (table, properties, *_) in {**FORMS, **REFUSED}.items()
        }
        # In these, rank 0 has all the input.
        found["not split"] = self.form(self.intervals(FORMS["shuffled"][0], split=16))
        points = simple.DataTableReader(FileName=str(SAMPLES / "tennis_match_simulated.csv"))
        match = simple.TennisMatch(Input=points)
        found["tennis"] = self.form(simple.IntervalsToIcicle(Input=match))
        return found


if __name__ == "__main__":
    if len(sys.argv) > 2:
        simple.ReverseConnect(sys.argv[2])
    steps = Steps(Path(sys.argv[1]))
    before = thread_counts()
    results = {"forms": steps.forms()}
    results["new threads"] = [now - then for now, then in zip(thread_counts(), before)]
    (steps.folder / "results.json").write_text(json.dumps(results))
