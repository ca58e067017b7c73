"""The state files, traces and written files of each release, which record.py made."""

import json
from pathlib import Path

RELEASES = sorted((Path(__file__).resolve().parent / "Saved").iterdir())
STATES = [state for release in RELEASES for state in sorted(release.glob("*.pvsm"))]

# Words that each figure has only if its display properties have taken effect.
WORDS = {
    "compare": ["Old list", "Sulidae", "Pelecanus", "Ardeidae"],
    "icicle": ["Anseriformes", "Parulidae", "Setophaga", "genus"],
    "bracket": ["Zoë", "Favourites"],
    "intervals": ["Mean of each column", "Share of the column", "pass the filters"],
    "ternary": ["QB", "RB", "Height", "Age"],
}


def recorded(state):
    """The representation's type, and the properties that were not at their defaults in the GUI."""
    return json.loads(state.with_suffix(".values.json").read_text())


def assert_figure(test, state, figure):
    words = " ".join(text.text for text in figure.texts)
    for phrase in (recorded(state)["view"]["Title"], *WORDS[state.stem]):
        test.assertIn(phrase, words)
