"""What the command prints about a figure: the core's digest, and the flags that show more."""

from paraview import servermanager

from ._sources import Proxy, fetch, field, guessed_columns, internal, update
from ._tables import column_values

_KINDS = {
    "compare": "merged",
    "changes": "merged",
    "tanglegram": "merged",
    "amounts": "hierarchy",
    "icicle": "hierarchy",
    "phylogram": "hierarchy",
    "timeline": "intervals",
    "ternary": "projected",
}


def _before(step: Proxy) -> list[Proxy]:
    names = ("Input", "First", "Second", "Reference", "Bracket", "Results")
    own = step.ListProperties()
    return [source for name in names if name in own for source in step.GetProperty(name)]


def _which_tree(step: Proxy) -> list[str]:
    """A line if the figure is of one tree from a file of many."""
    while step.GetXMLName() != "ConsensusTree" and (before := _before(step)):
        step = before[0]
    if step.GetXMLName() == "ConsensusTree":
        return [f"This is the consensus of {field(fetch(step), 'EnsembleSize'):,} trees"]
    trees = field(fetch(step), "TreeCount") or 1
    if trees == 1:
        return []
    return [f"This is tree {step.TreeIndex} of 0 to {trees - 1}; --tree picks another"]


def _decisions(step: Proxy, lines: dict[str, list[str]]) -> dict[str, list[str]]:
    """What every step up to this one chose for each property, each value once."""
    for before in _before(step):
        _decisions(before, lines)
    if record := step.SMProxy.GetProperty("Decisions"):
        step.SMProxy.UpdatePropertyInformation(record)
        own = record.GetElement(0)
        for line in (own.decode(errors="replace") if isinstance(own, bytes) else own).splitlines():
            about, _, value = line.removesuffix(" (guessed)").partition(": ")
            if value and about != "Note" and value not in lines.setdefault(about, []):
                lines[about].append(value)
    return lines


def summary(figure: str, source: Proxy, display: Proxy) -> list[str]:
    if source.GetXMLName() == "CompareAmounts":
        figure = "amounts"
    is_timed = source.GetXMLName() == "IntervalsToIcicle" and figure != "icicle"
    is_tennis = is_timed and source.Input.GetXMLName() == "TennisMatch"
    digest = internal("EspalierTableDigest")
    digest.Input, digest.Kind = source, _KINDS.get(figure, figure)
    if is_tennis:
        digest.Beside = source.Input
    elif figure == "timeline":
        digest.Beside = servermanager.OutputPort(source, 2)
    elif source.GetXMLName() in ("ScorePicks", "ChangeReport", "TreeHistory"):
        digest.Beside = servermanager.OutputPort(source, 1)
    if figure == "history":
        digest.Focus = display.Focus
    update(digest)
    lines = [str(line) for line in column_values(fetch(digest).GetColumn(0))]

    if figure in ("icicle", "phylogram"):
        lines[1:1] = _which_tree(source)
    if is_tennis and len(matches := list(source.Input.GetProperty("Match").Available)) > 1:
        shown = source.Input.GetProperty("Match").GetData() or matches[0]
        lines.insert(1, f"This is {shown}, of {len(matches)} matches; --match picks another")
    if lines[-1] == "No categories":
        lines[-1] += "; see --category"
        if "WinnerColumn" in guessed_columns("TennisMatch", source.Input):
            lines[-1] += ", or --tennis if the rows are the points of a match"
    if decisions := _decisions(source, {}):
        said = (f"{about} {', '.join(values)}" for about, values in decisions.items())
        lines.append(f"Read with {'; '.join(said)}")
    return lines
