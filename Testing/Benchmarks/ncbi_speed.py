"""Times NCBI's taxonomy against an edited copy, beside pandas: `./run bench ncbi`.

Espalier goes from the files to the first frame, in a view that is already open. pandas reads the
nodes, joins their names and merges the two tables; it draws nothing.
"""

from inputs import TAXONOMY, edited_taxonomy
from sides import compare, espalier, python_peer

pair = [folder / "nodes.dmp" for folder in (TAXONOMY, edited_taxonomy())]
sides = [espalier("first_figure", *pair), python_peer("pandas", "merge_taxonomies", *pair)]
compare("NCBI's dump and a copy to the first figure", sides, target=5, turns=3)
