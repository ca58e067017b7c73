"""Times ScorePicks beside the same join in pandas: `./run bench bracket`.

Both sides start from a table in memory, and end with one row for each player.
"""

from inputs import games, picks
from sides import compare, espalier, python_peer

paths = games(64), picks(100_000)
sides = [espalier("scores", *paths), python_peer("pandas", "scores", *paths)]
compare("Scoring 100,000 brackets of 64", sides, target=0, turns=5)
