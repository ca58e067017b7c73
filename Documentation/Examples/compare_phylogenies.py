"""CandidTree: simulated phylogenies, matched by clade.

    ./run python Documentation/Examples/compare_phylogenies.py [FOLDER]

It draws two of the file's five trees, and measures all of them.
"""

import sys
from pathlib import Path

from paraview import simple

data = Path(__file__).resolve().parents[2] / "Data"
trees = str(data / "carnivores_simulated.nwk")
first = simple.HierarchyReader(FileName=trees, TreeIndex=0)
second = simple.HierarchyReader(FileName=trees, TreeIndex=1)
merged = simple.MergeTrees(First=first, Second=second)
changes = simple.StructuralUncertainty(Input=merged, SupportColumn="Support")

view = simple.CreateView("DiagramView", ViewSize=[1000, 480])
view.Title = "The red panda moves from the bears to the raccoon (simulated)"
simple.Show(changes, view)

every = simple.HierarchyReader(FileName=trees, TreeIndex=-1)
pairs = simple.RankTreePairs(Input=every)
annotated = simple.AnnotateTree(Reference=second, Ensemble=every)

if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")
    simple.ExportView(str(folder / "compare_phylogenies.png"), view, Magnification=1.5)
    simple.SaveData(str(folder / "tree_pairs.csv"), pairs)
    simple.SaveData(str(folder / "clade_frequencies.csv"), annotated)
