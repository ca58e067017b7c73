"""Timeline: ParaView's own timers on every rank, for some work that it does now.

    ./run python Documentation/Examples/timer_log.py [FOLDER]

Run it with `mpiexec -n 2 pvbatch` for a lane for each rank. A server must see the same folder for
temporary files as its client.
"""

import sys
import tempfile
from pathlib import Path

from paraview import servermanager, simple
from paraview.benchmark import logbase

session = servermanager.ActiveConnection.Session
logbase.maximize_logs()
servermanager.misc.TimerLog().SMProxy.InvokeCommand("ResetLog")

waves = simple.Wavelet(WholeExtent=[-24, 24] * 3)
surfaces = simple.Contour(waves, ContourBy=["POINTS", "RTData"], Isosurfaces=[100, 150, 200])
half = simple.Clip(surfaces)
smooth = simple.Smooth(simple.ExtractSurface(half), NumberofIterations=8)
smooth.UpdatePipeline()

timers = servermanager.vtkPVTimerInformation()
timers.SetLogThreshold(0)
session.GatherInformation(session.SERVERS, timers, 0)
with tempfile.NamedTemporaryFile("w", prefix="timers_", suffix=".txt", delete=False) as log:
    for rank in range(timers.GetNumberOfLogs()):
        log.write(f"Process {rank}\n{timers.GetLog(rank)}\n")

view = simple.CreateView("DiagramView", ViewSize=[1000, 500])
view.Title = "Where ParaView's time went"
spans = simple.IntervalsToIcicle(Input=simple.DataTableReader(FileName=log.name))
simple.Show(spans, view, Representation="Timeline")

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "timer_log.png"), view, Magnification=1.5)
    Path(log.name).unlink()
