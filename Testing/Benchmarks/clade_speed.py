"""Times MergeTrees by clade beside RF.dist of the R package phangorn: `./run bench clade`.

Both sides start from two trees of 100,000 tips in memory. phangorn ends with the unrooted distance.
MergeTrees also finds a common root, pairs the clades, and writes its whole table.
"""

from inputs import unrooted_trees
from sides import compare, espalier, r_peer

for name, title in {"near": "100 swapped and another root", "unrelated": "unrelated"}.items():
    pair = [unrooted_trees() / f"{stem}.nwk" for stem in ("first", name)]
    sides = [espalier("clades", *pair), r_peer("phangorn", "phangorn", *pair)]
    compare(f"Clades of 100,000 tips, {title}", sides, target=10, turns=5)
