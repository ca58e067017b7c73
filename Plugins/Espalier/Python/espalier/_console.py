"""What the command prints."""

import os
import re
import sys

# A label must not be able to move the cursor, or to break a line.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")


def one_line(text: str) -> str:
    return _CONTROL.sub(" ", text)


class Console:
    """Standard error: a line of progress if it is a terminal, and each message once."""

    def __init__(self, quiet: bool) -> None:
        self.shows_progress = not quiet and os.isatty(2) and os.environ.get("TERM") != "dumb"
        self._shown = ""
        self._said: set[str] = set()

    def _show(self, line: str) -> None:
        if line != self._shown:
            print(f"\r\x1b[K{line}", end="", file=sys.stderr, flush=True)
            self._shown = line

    def progress(self, step: str, done: float) -> None:
        width = os.get_terminal_size(2).columns or 80
        self._show(f"{one_line(step)[: max(width - 8, 1)]} {f'{done:.0%}' if done else '...'}")

    def clear(self) -> None:
        self._show("")

    def say(self, kind: str, message: str) -> None:
        self.clear()
        if message not in self._said:
            self._said.add(message)
            print(f"espalier: {kind}: {one_line(message)}", file=sys.stderr, flush=True)
