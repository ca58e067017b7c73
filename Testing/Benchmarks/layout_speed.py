"""Times the tidy and icicle layouts beside d3-hierarchy: `./run bench layout`.

Both sides start from their own structure of a tree in memory, and end with each node's place.
"""

from inputs import ROOT, random_parents
from sides import Side, compare, node_peer

tree = random_parents(2_000_000)
for layout in ("tidy", "icicle"):
    own = Side("Espalier", ROOT / "build" / "bin" / "LayoutWork", tree)
    sides = [own, node_peer("d3-hierarchy", "layouts", tree)]
    compare(f"{layout.title()} layout of two million nodes", sides, target=10, turns=3, case=layout)
