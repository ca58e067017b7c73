"""The espalier command."""

import argparse
import io
import os
import re
import signal
import sys
import warnings
from contextlib import contextmanager
from typing import Any, Iterator

from ._arguments import INPUTS, option_for, parse
from ._console import Console, one_line
from ._errors import Error, InputWarning
from ._outputs import FIGURES, TABLES, check_output

_STOPS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
# The reader may have taken another table than the user meant.
_OTHER_TABLE = re.compile(r"\b(Set Sheet|HeaderLine)\b")


class _Stopped(BaseException):
    """Carries a signal's number out of a write."""


def _stop(number: int, _: object) -> None:
    raise _Stopped(number)


@contextmanager
def _stopping_cleanly() -> Iterator[None]:
    """Elsewhere a signal ends the process at once, even in C++. Here drafts are removed first."""
    numbers = [number for number in _STOPS if signal.getsignal(number) == signal.SIG_DFL]
    try:
        for number in numbers:
            signal.signal(number, _stop)
        yield
    except _Stopped as stopped:
        signal.signal(stopped.args[0], signal.SIG_DFL)
        signal.raise_signal(stopped.args[0])
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)


def _start_paraview() -> None:
    if "paraview.simple" in sys.modules:
        return
    os.environ.pop("DISPLAY", None)
    # The command uses the plugin beside it, whichever others ParaView would load.
    os.environ.pop("PV_PLUGIN_PATH", None)
    os.environ.pop("PV_PLUGIN_CONFIG_FILE", None)
    # ParaView's logger takes over these signals, and answers them with a stack trace.
    handlers = {number: signal.getsignal(number) for number in _STOPS}
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, _STOPS)
    try:
        from paraview.modules.vtkRemotingApplication import vtkInitializationHelper

        # A user's saved defaults must not change the figure.
        vtkInitializationHelper.SetLoadSettingsFilesDuringInitialization(False)
        import paraview.simple  # noqa: F401
    except ImportError as error:
        raise Error(f"{sys.executable} cannot import ParaView: {error}.") from error
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _outputs(options: argparse.Namespace) -> list[tuple[str, int | None]]:
    """Each path, with the source's port if it is for a table."""
    given = vars(options)
    if options.figure == "bracket" and options.beside and not options.picks:
        raise Error("--standings needs --picks.")
    outputs: list[tuple[str, int | None]] = [(path, None) for path in options.output]
    for port, path in enumerate(map(given.get, ("result", "beside", "third", "fourth"))):
        if path is not None:
            outputs.append((path, port))
    taken = {os.path.realpath(given[name]) for name in INPUTS if given.get(name)}
    taken.update(map(os.path.realpath, given.get("many", ())))
    for path, table in outputs:
        check_output(path, FIGURES if table is None else TABLES)
        if os.path.realpath(path) in taken:
            raise Error(f"{path}: this is also an input or another output. Choose another name.")
        taken.add(os.path.realpath(path))
    return outputs


def _keywords(options: argparse.Namespace) -> dict[str, Any]:
    """The arguments of the figure's function."""
    from ._properties import Typed

    given = {name: value for name, value in vars(options).items() if value is not None}
    properties = [(name, value) for name, value in given.items() if name[0].isupper()] + options.set
    if options.size:
        properties.insert(0, options.size)
    for name, _ in options.set:
        if not name[0].isupper():
            raise Error(f'"{name}" is not a property. Their names are written as in FontSize.')
    keywords: dict[str, Any] = {name: Typed(value) for name, value in properties}
    parameters = (*INPUTS, "trees", "tennis", "consensus", "classify", "overlays")
    keywords.update({name: given[name] for name in parameters if name in given})
    for column, value in given.get("where", ()):
        keywords.setdefault("where", {}).setdefault(column, []).append(value)
    return keywords


def _with_remedy(figure: str, message: str) -> str:
    """The filters name properties and steps. This adds how to say them on the command line."""
    if "Set PageSize" in message:
        return f"{message} (Use --size, as in --size 180mm.)"
    own_words = re.sub(r'"[^"]*"', "", message)
    if "FilterRows" in own_words:
        return f"{message} (Use --where COLUMN=VALUE, or 'COLUMN!=VALUE'.)"
    word = r"([A-Z][A-Za-z]+)\b"
    verb = r"\b(?:[Ss]et|[Tt]urn (?:on|off))"
    advice = re.search(rf"{verb} {word}(?: (?:or|and) {word})?.*", own_words)
    if not advice:
        return message
    value = advice[0].split()[1] if advice[0].lower().startswith("turn") else "VALUE"
    options = [option_for(figure, word) for word in re.findall(r"\w+", advice[0])]
    options[:0] = (
        option_for(figure, name) or f"--set {name}={value}" for name in advice.groups() if name
    )
    return f"{message} (Use {', '.join(dict.fromkeys(filter(None, options)))}.)"


def _run(options: argparse.Namespace, console: Console) -> list[str]:
    outputs = _outputs(options)
    if console.shows_progress:
        console.progress("Starting", 0)
    _start_paraview()
    import espalier

    from . import _saving, _sources, _summaries

    if console.shows_progress:
        _sources.watchers.append(console.progress)
    figure = getattr(espalier, options.figure)(*vars(options).get("many", ()), **_keywords(options))
    summary = [] if options.quiet else _summaries.summary(options.figure, *figure[:2])
    with _stopping_cleanly():
        for path, port in outputs:
            _saving.save(figure, path, magnification=options.magnification, port=port)
    return summary


def main(arguments: list[str]) -> int:
    """Returns 0, or 1 after bad input. A mistake in the arguments exits with 2."""
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    options = parse(arguments)
    console = Console(options.quiet)
    # Warnings wait for the end, so that a failure is one line, unless one may be its cause.
    with warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", InputWarning)
        try:
            summary = _run(options, console)
        except (Error, MemoryError) as error:
            message = str(error) or "there is not enough memory for this input."
            console.clear()
            for said in (str(warning.message) for warning in heard):
                if _OTHER_TABLE.search(said):
                    console.say("warning", _with_remedy(options.figure, said))
            console.say("error", _with_remedy(options.figure, message))
            return 1
    console.clear()
    # ParaView's start may have set it to be ignored.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    for warning in heard:
        if warning.category is InputWarning:
            console.say("warning", _with_remedy(options.figure, str(warning.message)))
    for line in summary:
        print(one_line(line))
    return 0
