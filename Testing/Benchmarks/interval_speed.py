"""Times IntervalsToIcicle beside pandas and DuckDB: `./run bench interval`.

All start from a table in memory, and end with the total, count, mean, minimum and maximum of each
group at each level, also by category, and with each interval's offset in its group.
"""

from inputs import timeline
from sides import THREADS, compare, espalier, node_peer, python_peer

path = timeline(5_000_000, 10_000)
peers = [python_peer("pandas", "intervals", path), node_peer("DuckDB", "intervals", path, THREADS)]
compare("Five million intervals", [espalier("intervals", path), *peers], target=1.5, turns=5)
