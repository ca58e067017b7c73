"""Times a density beside NumPy, fast-histogram and SciPy: `./run bench`.

Both sides start from three columns in memory, and end with a 512 x 512 image. Espalier also gives
each row's colour and the coloured backdrop, and corrects for the edges; the peer does not.
"""

from typing import Any

import numpy
from fast_histogram import histogram2d
from paraview import simple
from scipy.ndimage import gaussian_filter
from timing import median_time, rerun, source_of

HEIGHT, SIZE, SIGMA = 3**0.5 / 2, 512, 0.015


def compositions(rows: int) -> dict[str, Any]:
    chance = numpy.random.default_rng(6)
    return {
        name: chance.gamma(shape, 1, rows)
        for name, shape in (("top", 4), ("left", 6), ("right", 5))
    }


def peer_density(top: Any, left: Any, right: Any) -> Any:
    total = top + left + right
    x, y = (top / 2 + right) / total, top / total * HEIGHT
    dx, dy = 1 / (SIZE - 2), HEIGHT / (SIZE - 2)
    counts = histogram2d(y, x, bins=SIZE, range=[[-dy, HEIGHT + dy], [-dx, 1 + dx]])
    return gaussian_filter(counts, [SIGMA / dy, SIGMA / dx], mode="constant") / (dx * dy)


parts = compositions(5_000_000)
projection = simple.BarycentricProjection(Input=source_of(parts))
density = simple.BarycentricDensity(Input=projection, Resolution=SIZE, Bandwidth=SIGMA)
density.UpdatePipeline()
image = density.GetClientSideObject().GetOutputDataObject(0).GetPointData().GetArray("Density")
expected = peer_density(**parts).ravel()
if abs(numpy.asarray(memoryview(image)) - expected).max() > 0.01 * expected.max():
    raise SystemExit("BarycentricDensity and its peer disagree.")
own = median_time(lambda: rerun(projection, density), 9)
peer = median_time(lambda: peer_density(**parts), 9)
print("Five million rows to a 512 x 512 density, with the same image from both")
print(f"  Espalier {1000 * own:.0f} ms; NumPy, fast-histogram and SciPy {1000 * peer:.0f} ms")
print(f"  {peer / own:.1f} times as fast")
