"""Times a density beside NumPy, fast-histogram and SciPy: `./run bench density`.

Both sides start from three columns in memory, and end with a 512 x 512 image. Espalier also gives
each row's colour and the coloured backdrop, and corrects for the edges; the peer does not.
"""

from sides import compare, espalier, python_peer

sides = [espalier("density", 5_000_000), python_peer("NumPy and SciPy", "density", 5_000_000)]
compare("Five million rows to a density", sides, target=2, turns=9, slack=0.01)
