"""Intervals, densities and brackets at two sizes, from memory: `./run bench growth_rows`."""

from growth import grow
from inputs import games, timeline
from sides import espalier

grow(
    "Growth, intervals",
    lambda n: espalier("intervals", timeline(n, 100)),
    10**6,
    10**7,
    turns=3,
)
grow("Growth, density", lambda n: espalier("density", n), 5 * 10**6, 5 * 10**7, turns=3)
grow("Growth, bracket", lambda n: espalier("bracket", games(n)), 2**17, 2**20, turns=3)
