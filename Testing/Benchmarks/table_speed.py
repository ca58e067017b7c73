"""Times DataTableReader beside R data.table's fread on 200 MB tables: `./run bench table`.

Both read the same file from the page cache, on every core, into typed columns. They take turns, and
neither is timed while it frees its last table. Sums of each column must agree.
"""

import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy
from paraview import simple

THREADS = len(os.sched_getaffinity(0))
TURNS = 7

WRITE = """
library(data.table); set.seed(8); n <- 3400000L
genera <- c("Anser", "Accipiter", "Larus", "Phylloscopus", "Turdus", "Caprimulgus", "Sylvia")
table <- data.table(
  record = seq_len(n), year = sample(1950:2024, n, TRUE), count = rgeom(n, 0.02),
  latitude = round(runif(n, -90, 90), 5), longitude = round(runif(n, -180, 180), 5),
  mass = ifelse(runif(n) < 0.05, NA, round(rlnorm(n, 4), 2)),
  genus = sample(genera, n, TRUE), site = sprintf("site-%d", sample(20000L, n, TRUE)))
fwrite(table, commandArgs(TRUE)[1], quote = as.logical(commandArgs(TRUE)[2]), scipen = 20)
"""

# Each line of input asks for one read. Rows are weighted so that their order counts.
READ = """
library(data.table); setDTthreads(as.integer(commandArgs(TRUE)[2]))
requests <- file("stdin", "r")
while (length(request <- readLines(requests, 1))) {
  table <- NULL; invisible(gc())
  took <- system.time(table <- fread(commandArgs(TRUE)[1], showProgress = FALSE))
  total <- function(column) {
    if (is.character(column)) column <- nchar(column)
    sum(column * (seq_along(column) %% 7 + 1), na.rm = TRUE)
  }
  sums <- if (request == "sums") sprintf("%.17g", sapply(table, total))
  cat(took[["elapsed"]], took[["user.self"]] + took[["sys.self"]], sums, "\\n"); flush(stdout())
}
"""


def sums(table: Any) -> list[float]:
    weights = numpy.arange(1, table.GetNumberOfRows() + 1) % 7 + 1
    totals = []
    for column in map(table.GetColumn, range(table.GetNumberOfColumns())):
        if column.IsNumeric():
            values = numpy.asarray(memoryview(column))
        else:
            values = numpy.array([len(column.GetValue(row)) for row in range(len(weights))])
        totals.append(float(numpy.nansum(values * weights)))
    return totals


def read_own(path: Path, with_sums: bool) -> list[float]:
    """Seconds on the clock, seconds of processor time, and perhaps the sums."""
    reader = simple.DataTableReader(FileName=str(path))
    wall, processor = time.perf_counter(), time.process_time()
    reader.UpdatePipeline()
    result = [time.perf_counter() - wall, time.process_time() - processor]
    if with_sums:
        result += sums(reader.GetClientSideObject().GetOutputDataObject(0))
    reader.GetClientSideObject().GetOutputDataObject(0).Initialize()
    simple.Delete(reader)
    return result


def compare(folder: Path, quoted: bool) -> None:
    path = folder / "table.csv"
    (folder / "write.R").write_text(WRITE)
    (folder / "read.R").write_text(READ)
    subprocess.run(["Rscript", folder / "write.R", path, str(quoted).upper()], check=True)
    command = ["Rscript", str(folder / "read.R"), str(path), str(THREADS)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as r:

        def read_peer(request: str) -> list[float]:
            assert r.stdin and r.stdout
            print(request, file=r.stdin, flush=True)
            return [float(word) for word in r.stdout.readline().split()]

        if not numpy.allclose(read_own(path, True)[2:], read_peer("sums")[2:], rtol=1e-11, atol=0):
            raise SystemExit("DataTableReader and fread disagree.")
        turns = [read_own(path, False) + read_peer("time") for _ in range(TURNS)]
    wall, processor, peer_wall, peer_processor = (1000 * statistics.median(t) for t in zip(*turns))
    kind = "quoted" if quoted else "bare"
    print(f"Reading {path.stat().st_size / 1e6:.0f} MB with {kind} text, on {THREADS} threads")
    print(f"  DataTableReader {wall:.0f} ms ({processor:.0f} ms of processor time)")
    print(f"  fread           {peer_wall:.0f} ms ({peer_processor:.0f} ms)")
    print(f"  {peer_wall / wall:.2f} times as fast, with the same answers from both")


with tempfile.TemporaryDirectory() as scratch:
    compare(Path(scratch), quoted=False)
    compare(Path(scratch), quoted=True)
