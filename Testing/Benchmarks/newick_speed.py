"""Times HierarchyReader on a million tips beside R's ape and libpll: `./run bench newick`."""

from inputs import phylogeny
from sides import compare, espalier, python_peer, r_peer

path = phylogeny(1_000_000)
peers = [r_peer("ape", "ape", path), python_peer("libpll", "libpll", path)]
compare("Newick of a million tips", [espalier("newick", path), *peers], target=4, turns=3)
