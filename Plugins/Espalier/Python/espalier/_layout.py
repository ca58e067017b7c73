"""Where Espalier's other parts lie. A link to the package is followed first."""

from pathlib import Path

_PREFIX = Path(__file__).resolve().parents[4]

PLUGIN = _PREFIX / "lib" / "espalier" / "Espalier" / "Espalier.so"
SAMPLES = _PREFIX / "share" / "espalier" / "data"
