"""Compares two estimates of a phylogeny by clade, and then all five of the file.

    ./run python Documentation/Examples/compare_phylogenies.py [FOLDER]
"""

import sys
from pathlib import Path

from paraview import simple

trees = str(Path(__file__).resolve().parents[2] / "Data" / "carnivores_simulated.nwk")
folder = Path(sys.argv[1] if len(sys.argv) > 1 else ".")

first = simple.HierarchyReader(FileName=trees, TreeIndex=0)
second = simple.HierarchyReader(FileName=trees, TreeIndex=1)
merged = simple.MergeTrees(First=first, Second=second)
changes = simple.StructuralUncertainty(Input=merged, SupportColumn="Support")

view = simple.CreateView("DiagramView")
view.ViewSize = [1000, 480]
view.Title = "The red panda moves from the bears to the raccoon (simulated)"
simple.Show(changes, view)
simple.ExportView(str(folder / "compare_phylogenies.png"), view, Magnification=1.5)

every = simple.HierarchyReader(FileName=trees, TreeIndex=-1)
simple.SaveData(str(folder / "tree_pairs.csv"), simple.RankTreePairs(Input=every))
annotated = simple.AnnotateTree(Reference=second, Ensemble=every)
simple.SaveData(str(folder / "clade_frequencies.csv"), annotated)
