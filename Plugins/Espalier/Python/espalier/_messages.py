"""Turns what VTK prints into Python's exceptions and warnings."""

import os
import re
import sys
import warnings
from contextlib import contextmanager
from typing import Iterator

from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow

from ._errors import Error, InputWarning

_START = re.compile(r"(?m)^(ERROR|Warning|Generic Warning): In .*, line \d+\n")
_SPEAKER = re.compile(r"^\w+ \((?:0x)?[0-9a-fA-F]+\): ")


def _warn(message: str) -> None:
    """Warns at the line that called the package."""
    frame, level = sys._getframe(), 1
    own = (os.path.dirname(__file__) + os.sep, contextmanager.__code__.co_filename)
    while frame.f_back and frame.f_code.co_filename.startswith(own):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, InputWarning, level)


@contextmanager
def checked(warn: bool = True) -> Iterator[None]:
    """Keeps VTK quiet meanwhile. Then gives each warning once, and raises the first error."""
    window, usual = vtkStringOutputWindow(), vtkOutputWindow.GetInstance()
    verbosity = min(vtkLogger.GetCurrentVerbosityCutoff(), vtkLogger.VERBOSITY_INFO)
    vtkOutputWindow.SetInstance(window)
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    try:
        yield
    finally:
        vtkLogger.SetStderrVerbosity(vtkLogger.ConvertToVerbosity(int(verbosity)))
        vtkOutputWindow.SetInstance(usual)
    output = window.GetOutput()
    parts = _START.split(output if isinstance(output, str) else output.decode(errors="replace"))
    texts = [_SPEAKER.sub("", text).strip() for text in parts[2::2]]
    for kind, text in dict.fromkeys(zip(parts[1::2], texts)):
        if kind == "ERROR":
            raise Error(text)
        if warn:
            _warn(text)
