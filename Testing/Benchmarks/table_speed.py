"""Times DataTableReader beside R data.table's fread on 200 MB tables: `./run bench table`.

Both read the same file from the page cache, on every core, into typed columns.
"""

from inputs import sightings
from sides import THREADS, compare, espalier, r_peer

for text in ("bare", "quoted"):
    path = sightings(text)
    sides = [espalier("table", path), r_peer("fread", "fread", path, THREADS)]
    compare(f"Reading 200 MB with {text} text", sides, target=1, turns=7)
