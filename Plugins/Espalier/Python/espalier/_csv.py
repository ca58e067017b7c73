"""Writes columns as CSV that is safe to open in a spreadsheet."""

import contextlib
import csv
import os
import re
import shutil
import uuid
from typing import Any, Iterable, Mapping

from ._errors import Error
from ._tables import Column

_FORMULA = re.compile(r"[\t\r]|\s*[-=+@]")
_NEGATIVE_NUMBER = re.compile(r"-(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


def _as_text(text: str) -> str:
    """An apostrophe stops a spreadsheet from running the text as a formula."""
    return "'" + text if _FORMULA.match(text) and not _NEGATIVE_NUMBER.fullmatch(text) else text


def _cells(values: Column) -> Iterable[Any]:
    if values.dtype == object:
        return map(_as_text, values)
    if values.dtype.kind != "f":
        return map(int, values)
    return ("" if value != value else str(value).removesuffix(".0") for value in values)


def write_csv(columns: Mapping[str, Column], path: str) -> None:
    """Replaces a file only once the new one is whole. A name in .tsv gives tabs."""
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".espalier-{uuid.uuid4().hex}")
    try:
        with open(draft, "x", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, delimiter="\t" if path.lower().endswith(".tsv") else ",")
            writer.writerow(map(_as_text, columns))
            writer.writerows(zip(*map(_cells, columns.values())))
            file.flush()
            os.fsync(file.fileno())
        if os.path.exists(target):
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        raise Error(f"{path}: the file cannot be written: {error.strerror}.") from error
    finally:
        with contextlib.suppress(OSError):
            os.remove(draft)
