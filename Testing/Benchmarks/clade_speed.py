"""Times MergeTrees by clade beside RF.dist of the R package phangorn: `./run bench clade`.

Both sides start from two trees of 100,000 tips in memory. phangorn ends with the unrooted distance.
MergeTrees also finds a common root, pairs the clades, and writes its whole table.
"""

import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from paraview import simple
from timing import rerun

# Prints for each second tree its distance, and the median wall and processor times.
PEER = """
suppressMessages(library(phangorn))
set.seed(7)
first <- unroot(rtree(100000))
write.tree(first, "first.nwk")
near <- first
moved <- sample(100000, 100)
near$tip.label[moved] <- near$tip.label[rev(moved)]
seconds <- list(near = unroot(root(near, 777)), unrelated = unroot(rtree(100000)))
for (name in names(seconds)) {
  write.tree(seconds[[name]], paste0(name, ".nwk"))
  second <- read.tree(paste0(name, ".nwk"))
  times <- matrix(0, 3, 2)
  for (turn in 1:3) {
    taken <- system.time(distance <- RF.dist(first, second))
    times[turn, ] <- c(taken[["elapsed"]], taken[["user.self"]] + taken[["sys.self"]])
  }
  cat(name, distance, apply(times, 2, median), "\\n")
}
"""
CASES = {"near": "100 tips swapped, and another root", "unrelated": "two unrelated trees"}


def compare(folder: Path, name: str, distance: float, peer_wall: float, peer_cpu: float) -> None:
    first, second = (
        simple.HierarchyReader(FileName=str(folder / f"{stem}.nwk")) for stem in ("first", name)
    )
    merged = simple.MergeTrees(First=first, Second=second, MatchBy="Clade", Rooted="No")
    merged.UpdatePipeline()
    fields = merged.GetClientSideObject().GetOutputDataObject(0).GetFieldData()
    if fields.GetArray("RobinsonFoulds").GetValue(0) != distance:
        raise SystemExit("MergeTrees and phangorn disagree.")
    times = []
    for _ in range(7):
        start = time.perf_counter(), time.process_time()
        rerun(merged)
        times.append((time.perf_counter() - start[0], time.process_time() - start[1]))
    wall, cpu = (statistics.median(column) for column in zip(*times))
    print(f"100,000 tips, {CASES[name]}: both give {distance:,.0f}")
    for clock, own, peer in (("wall", wall, peer_wall), ("CPU", cpu, peer_cpu)):
        print(
            f"  {clock:4} MergeTrees {1000 * own:.0f} ms, phangorn {1000 * peer:.0f} ms: "
            f"{peer / own:.1f} times as fast"
        )


with tempfile.TemporaryDirectory() as scratch:
    (Path(scratch) / "peer.R").write_text(PEER)
    for line in subprocess.check_output(["Rscript", "peer.R"], cwd=scratch, text=True).splitlines():
        case, *numbers = line.split()
        compare(Path(scratch), case, *map(float, numbers))
