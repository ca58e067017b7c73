"""Ties and double elimination at two sizes, from memory: `./run bench growth_formats`."""

from growth import grow
from inputs import double_elimination, two_legs
from sides import espalier

grow("Growth, two legs", lambda n: espalier("bracket", two_legs(n)), 2**17, 2**20, turns=3)
grow(
    "Growth, double elimination",
    lambda n: espalier("bracket", double_elimination(n)),
    2**17,
    2**20,
    turns=3,
)
