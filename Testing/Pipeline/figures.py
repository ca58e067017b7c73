"""Reads an exported SVG, so that tests can check a figure with numbers."""

import os
import sys
import unittest
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

SVG = "{http://www.w3.org/2000/svg}"
ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "Data"
REAL = Path(os.environ.get("ESPALIER_REAL_DATA", ROOT.parent / "shared" / "data")) / "hierarchies"
needs_real_data = unittest.skipUnless(REAL.is_dir(), "the real data is not beside the checkout")


def main():
    """Runs the script's tests. If all are skipped, CTest is told so."""
    result = unittest.main(exit=False, verbosity=2).result
    sys.exit(
        1 if not result.wasSuccessful() else 77 if len(result.skipped) == result.testsRun else 0
    )


@dataclass
class Text:
    text: str
    x: float
    y: float
    size: float
    color: str
    alpha: int
    decoration: str
    in_body: bool

    @property
    def point(self):
        """A point on its first letter."""
        return self.x + 3, self.y - 0.35 * self.size


class Figure:
    def __init__(self, path):
        self.source = Path(path).read_text(encoding="utf-8")
        self.root = ElementTree.fromstring(self.source.encode())
        self.body = self.root.find(SVG + "g")
        window = self.root.find(f"{SVG}clipPath/{SVG}rect")
        self.window = [float(window.get(name)) for name in ("x", "y", "width", "height")]
        inside = set(self.body)
        self.texts = [
            Text(
                e.text,
                float(e.get("x")),
                float(e.get("y")),
                float(e.get("font-size")),
                e.get("fill"),
                round(255 * float(e.get("fill-opacity", 1))),
                e.get("text-decoration", ""),
                e in inside,
            )
            for e in self.root.iter(SVG + "text")
        ]
        self.drawn = [text for text in self.texts if text.in_body]
        self.above = [t for t in self.texts if not t.in_body and t.y < self.window[1]]
        self.below = [t for t in self.texts if not t.in_body and t.y > self.window[1]]

    def labels(self):
        return [text.text for text in self.drawn]

    def all(self, label):
        return [text for text in self.drawn if text.text == label]

    def one(self, label, among=None):
        found = [text for text in (self.drawn if among is None else among) if text.text == label]
        assert len(found) == 1, f"{label!r} is drawn {len(found)} times in {self.labels()}"
        return found[0]

    def words(self):
        """All the text outside the body."""
        return " ".join(text.text for text in self.texts if not text.in_body)

    def boxes(self, **attributes):
        """The body's rectangles that have these attributes, as (x, y, width, height)."""
        return [
            tuple(float(e.get(name)) for name in ("x", "y", "width", "height"))
            for e in self.body.iter(SVG + "rect")
            if all(e.get(name) == value for name, value in attributes.items())
        ]

    def framed(self, **attributes):
        """The texts that start inside such rectangles."""
        return [
            text
            for x, y, width, height in self.boxes(**attributes)
            for text in self.drawn
            if x <= text.point[0] <= x + width and y <= text.point[1] <= y + height
        ]
