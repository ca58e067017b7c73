"""Two CSV files to uncertainty, at ten times a million nodes: `./run bench growth_trees`."""

from growth import grow, tree_side

grow("Growth, balanced tree", tree_side("balanced"), 1_000_000, 10_000_000, turns=1)
