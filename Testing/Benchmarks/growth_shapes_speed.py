"""Two CSV files to uncertainty, for each shape of tree: `./run bench growth_shapes`."""

from growth import grow, tree_side
from inputs import SHAPES

for shape in SHAPES:
    grow(f"Growth, {shape} tree", tree_side(shape), 100_000, 1_000_000, turns=3)
