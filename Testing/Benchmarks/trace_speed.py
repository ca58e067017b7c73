"""Times a trace of five million events from its file to a figure: `./run bench trace`.

Espalier makes a new pipeline, which reads, nests and totals the spans, and draws the timeline at
1600 x 1000. The peer is `json.load` and a pandas groupby of the durations by thread and name, which
nests and draws nothing. Then nesting alone is timed at two sizes, on one chain of that depth.
"""

from growth import grow
from sides import compare, espalier, python_peer
from trace_inputs import chrome_trace

path = chrome_trace(5_000_000)
sides = [espalier("trace", path), python_peer("json and pandas", "trace", path)]
compare("A trace of five million events", sides, target=5, turns=3, slack=1e-9)
grow("Growth, a nest as deep as it is large", lambda n: espalier("nest", n), 10**5, 10**6, turns=3)
