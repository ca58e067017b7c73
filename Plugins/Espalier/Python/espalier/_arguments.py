"""The command's arguments. This needs no ParaView, so help comes at once."""

import argparse
import os
import re
from typing import Any, NoReturn

from . import _bracket_options
from ._version import VERSION

# For each figure: what it does, and the options that stand for one property each.
_FOCUS = ("--focus", "Focus", "NODE", "open the way to this id or label")
_COLOR = ("--color-by", "ColorColumn", "COLUMN", "colour by a column")
_LEVELS = ("--levels", "LevelColumns", "A,B,...", "the columns of the levels, top first")
_TREE = ("--tree", "TreeIndex", "N", "which tree of the file, from 0")
_MATCH = ("--match-by", "MatchBy", "HOW", "id, label or clade; chosen from the trees by default")
_ROOTED = ("--rooted", "Rooted", "yes|no", "compare phylogenies as rooted; by default as they say")
_SHARED = ("--shared-tips", "SharedTipsOnly", "yes|no", "leave out the tips that one tree lacks")
_OUTGROUP = ("--outgroup", "Outgroup", "A,B,...", "root on the branch to these tips")
_RANKS = ("--rank-column", "RankColumn", "COLUMN", "the column that holds each node's rank")
_BURN_IN = ("--burn-in", "BurnIn", "N", "leave out the first N trees of a sample")
_UNIT = ("--unit", "TimeUnit", "UNIT", "the unit of plain numbers, such as ms or Ma")
_WEB = (
    ("--web-columns", "WebColumns", "A,B,...", "the only columns in a web page, or (none)"),
    ("--web-limit", "WebNodeLimit", "N", "up to how many nodes a web page holds the whole tree"),
)
_SWAP = ("--swap-colors", "SwapColors", "yes|no", "make the first blue and the second red")
_CELLS = (
    ("--form", "Representation", "FORM", "icicle, the default, or sunburst"),
    ("--order", "CellOrder", "HOW", "siblings by size, by label, or as in the table"),
    ("--depth", "LevelCount", "N", "draw N levels below the focus; those that fit by default"),
    ("--skip-chains", "SkipChains", "yes|no", "draw only the last of nodes that hold no other"),
    ("--top", "TopCount", "N", "list the N largest under the focus"),
    ("--search", "Search", "TEXT", "outline the nodes whose labels hold this"),
    _FOCUS,
)
_FIGURES: dict[str, tuple[Any, ...]] = {
    "compare": (
        "show what changed between two trees, phylogenies, folders or traces",
        _MATCH,
        _ROOTED,
        _OUTGROUP,
        _SHARED,
        ("--exclude", "Exclude", "A,B,...", "names or wildcards to leave out of folders"),
        _SWAP,
        _FOCUS,
        *_WEB,
    ),
    "changes": (
        "list what changed between two releases of a hierarchy, in a curator's words",
        _MATCH,
        _LEVELS,
        _RANKS,
        ("--infer", "InferChanges", "yes|no", "find renames, splits and merges; yes by default"),
        ("--feed-back", "InferRenames", "yes|no", "merge nodes renamed so; yes for lineages"),
        _SWAP,
        _FOCUS,
        *_WEB,
    ),
    "history": (
        "follow a hierarchy through its releases, and draw the flows between its groups",
        ("--rank", "Rank", "RANK", "the rank or depth of the groups, such as family"),
        ("--focus", "Focus", "NODE", "tell the story of this id or label"),
        ("--names", "ReleaseNames", "A,B,...", "what to call the releases"),
        _MATCH,
        _LEVELS,
        _RANKS,
    ),
    "amounts": (
        "compare the amounts of two samples, profiles or folders on one hierarchy",
        ("--size-by", "SizeColumn", "COLUMN", "the amounts; what the format counts by default"),
        ("--first-size-by", "FirstSizeColumn", "COLUMN", "the first amounts, if in another column"),
        ("--measure", "Measure", "HOW", "difference, the default, or ratio"),
        ("--basis", "Basis", "HOW", "values or shares; by default shares of reads, else values"),
        ("--follow-moves", "FollowMoves", "yes|no", "take a move as no change; yes by default"),
        _MATCH,
        _LEVELS,
        ("--exclude", "Exclude", "A,B,...", "names or wildcards to leave out of folders"),
        _SWAP,
        *_CELLS,
        *_WEB,
    ),
    "icicle": (
        "draw a tree or a folder as an icicle or a sunburst",
        _TREE,
        _LEVELS,
        ("--exclude", "Exclude", "A,B,...", "names or wildcards to leave out of a folder"),
        ("--size-by", "SizeColumn", "COLUMN", "size the cells by a column, not by their leaves"),
        _COLOR,
        ("--lineages", "ColorLineages", "yes|no", "give each of the largest branches a hue"),
        ("--share", "ShareColumn", "COLUMN", "split each cell by a share"),
        ("--gather", "GatherValues", "HOW", "values from below: sum, mean, minimum or maximum"),
        ("--inherit", "InheritValues", "yes|no", "values from above, for nodes that have none"),
        ("--details", "DetailColumns", "A,B,...", "the columns to chart under the focus"),
        ("--top-by", "TopColumn", "COLUMN", "rank the leaves of the top list by a column"),
        *_CELLS,
        *_WEB,
    ),
    "phylogram": (
        "draw a phylogeny with its branch lengths, support and data",
        _TREE,
        ("--layout", "Layout", "HOW", "rectangular or circular; by the number of tips by default"),
        _OUTGROUP,
        ("--unit", "LengthUnit", "TEXT", "what the branch lengths are in, such as Ma"),
        _COLOR,
        ("--beside", "TipColumns", "A,B,...", "the columns to draw as strips or a heat map"),
        ("--collapse-by", "CollapseColumn", "COLUMN", "collapse the clades that share a value"),
        _BURN_IN,
        _FOCUS,
        *_WEB,
    ),
    "tanglegram": (
        "draw two trees face to face",
        *(_MATCH, _ROOTED, _OUTGROUP, _SHARED, _SWAP, _FOCUS),
        *_WEB,
    ),
    "pairs": (
        "draw the distances between many trees",
        ("--measures", "Measures", "A,B,...", "such as RobinsonFoulds or ClusteringInformation"),
        _ROOTED,
        _BURN_IN,
    ),
    "bracket": _bracket_options.OPTIONS,
    "intervals": (
        "draw a timeline, or a match point by point, as a Tennis Plot",
        ("--match", "Match", "ID", "which match of the file; the first by default"),
        ("--sport", "Sport", "NAME", "tennis, volleyball, badminton or 'table tennis'"),
        ("--gaps", "Gaps", "HOW", "pauses, or 'left out': the time between timed rallies"),
        ("--means", "Means", "WHICH", "pauses or categories: draw their means beside the columns"),
        ("--video", "Video", "ADDRESS", "link each point to its moment in this video"),
        ("--video-offset", "VideoOffset", "TIME", "where the table's time 0 is in the video"),
        _LEVELS,
        ("--category", "CategoryColumn", "COLUMN", "the column that colours the intervals"),
        ("--epoch", "EpochLength", "SECONDS", "the rows are epochs of this length"),
        _UNIT,
        ("--focus", "Focus", "GROUP", "zoom into a group, such as 2/ or Jurassic"),
    ),
    "timeline": (
        "draw a trace, a log of jobs or a recording in lanes on the wall clock",
        ("--lanes", "LaneColumn", "COLUMN", "the thread, rank, host or subject of each row"),
        ("--nesting", "Nesting", "HOW", "'by containment' or none; by the file by default"),
        _LEVELS,
        _COLOR,
        _UNIT,
        ("--focus", "Focus", "NAME", "zoom to a lane, a group, or the longest interval so named"),
        ("--range", "TimeRange", "FROM,TO", "cut the axis to these times of the table"),
        ("--search", "Search", "TEXT", "make faint all but what has this in its name"),
        ("--top", "TopCount", "N", "list the N names with the most self time; 6 by default"),
    ),
    "ternary": (
        "draw three-part data on a triangle",
        ("--top", "Top", "COLUMN", "the part at the top corner"),
        ("--left", "Left", "COLUMN", "the part at the left corner"),
        ("--right", "Right", "COLUMN", "the part at the right corner"),
        ("--placement", "Placement", "HOW", "shares, the default, or pull"),
        ("--group-by", "SetColumn", "COLUMN", "a triangle for each value of a column"),
        ("--size-by", "SizeColumn", "COLUMN", "size the glyphs by a column"),
        ("--limits", "Limits", "T,L,R", "the least percentages of the top, left and right parts"),
        ("--surface", "SurfaceColumn", "COLUMN", "draw a fourth value as a surface with contours"),
        ("--path", "OrderColumn", "COLUMN", "join the rows of each set in the order of a column"),
        ("--scheme", "Scheme", "NAME", "draw and name the classes of 'USDA Soil' or QAP"),
        _COLOR,
    ),
}
_TERNARY_SWITCHES = (
    ("--fit", "FitLimits", "yes", "show only the part of the triangle that has rows"),
    ("--together", "Arrangement", "Together", "put the sets of --group-by on one triangle"),
    ("--trend", "ShowTrend", "yes", "draw each set's first principal component in log-ratios"),
    ("--confidence", "ShowConfidence", "yes", "draw the 95%% region of each set's centre"),
    ("--prediction", "ShowPrediction", "yes", "draw the 95%% region of a further row of each set"),
)
_TITLE = ("--title", "Title", "TEXT", "a title above the figure")

# The arguments that name an input. Each is a parameter of the figure's function.
INPUTS = (
    *("old", "new", "first", "second", "tree", "data", "ensemble", "aliases"),
    *("games", "draw", "picks", "chances", "table", "regions"),
)


def option_for(figure: str, name: str) -> str | None:
    """The option that sets a property, if it has one of its own."""
    return next((option[0] for option in _FIGURES[figure][1:] if option[1] == name), None)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"espalier: error: {' '.join(message.split())}. See '{self.prog} --help'.\n")


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals or not name:
        raise argparse.ArgumentTypeError(f'"{text}" is not of the form NAME=VALUE')
    return name, value


def _condition(text: str) -> tuple[str, str]:
    """The column with its sign, and the value."""
    found = re.fullmatch(r"([^=]+==?)(.*)", text, re.DOTALL)
    if not found:
        raise argparse.ArgumentTypeError(f'"{text}" is not a column, =, !=, <= or >=, and a value')
    return found[1], found[2].strip() if found[1].rstrip("!<>=").endswith(" ") else found[2]


def _size(text: str) -> tuple[str, str]:
    """The property, and its value."""
    length = r"([1-9]\d{1,3}(?:\.\d+)?)"
    if page := re.fullmatch(rf"{length}(?:(?:mm)?x(?:{length}|0))? ?mm", text.lower()):
        return "PageSize", f"{page[1]},{page[2] or 0}"
    found = re.fullmatch(r"([1-9]\d{0,4})[x,]([1-9]\d{0,4})", text.lower())
    if not found:
        raise argparse.ArgumentTypeError(f'"{text}" is not a size such as 1000x700 or 84x60mm')
    return "ViewSize", ",".join(found.groups())


def _add_inputs(figure: str, add: Any) -> None:
    if figure in ("compare", "changes"):
        add("old", metavar="OLD", help="a tree in any format, or a folder")
        add("new", metavar="NEW", help="the tree or folder to compare it with")
    elif figure == "tanglegram":
        add("first", metavar="FIRST", help="the tree on the left, in any format")
        add("second", metavar="SECOND", help="the tree on the right")
    elif figure == "amounts":
        add("first", metavar="FIRST", help="a report, a profile, a folder or any tree with amounts")
        add("second", metavar="SECOND", nargs="?", help="the other, unless the first holds both")
        add("--changes", metavar="FILE", dest="beside", help="write the changes, the largest first")
    elif figure == "phylogram":
        add("tree", metavar="TREE", help="a phylogeny in any format")
        add("--data", metavar="FILE", help="a table with a row for each tip")
        add("--ensemble", metavar="FILE", help="gene trees or a sample, for concordance factors")
        add("--consensus", action="store_true", help="draw the majority rule of the file's trees")
    elif figure == "history":
        add("many", metavar="TREES", nargs="+", help="two or more releases, the oldest first")
        add("--changes", metavar="FILE", dest="beside", help="write the changes of each release")
    elif figure == "pairs":
        add("many", metavar="TREES", nargs="+", help="a file of many trees, or several files")
    elif figure == "icicle":
        add("tree", metavar="TREE", help="a tree in any format, or a folder")
    elif figure == "bracket":
        _bracket_options.add_inputs(add)
    elif figure in ("intervals", "timeline"):
        add("table", metavar="TABLE", help="a trace, a table of intervals, or a match's points")
        add("--totals", metavar="FILE", dest="beside", help="write each group's totals")
        add("--by-name", metavar="FILE", dest="third", help="write the totals of each name")
        add("--by-path", metavar="FILE", dest="fourth", help="write the totals of each call path")
        add(
            "--tennis",
            action=argparse.BooleanOptionalAction,
            help="whether the rows are the points of a match; the header says so by default",
        )
    else:
        add("table", metavar="TABLE", help="a table, or a mesh that ParaView reads")
        add("--regions", metavar="FILE", help="named polygons, as a table or pyrolite's JSON")
        add("--classify", action="store_true", help="name each row's region, or its soil or rock")
        add("--overlay", metavar="FILE", dest="overlays", action="append", help="a table on top")
        for option, name, value, text in _TERNARY_SWITCHES:
            add(option, dest=name, action="store_const", const=value, help=text)
    if figure == "changes":
        add("--counts", metavar="FILE", dest="beside", help="write the counts by rank")
    if figure in ("compare", "changes", "tanglegram"):
        add("--trees", nargs=2, type=int, metavar="N", help="which tree of each file, from 0")
    if figure in ("compare", "changes", "history", "amounts", "tanglegram", "pairs"):
        add("--aliases", metavar="FILE", help="a table with two names of one node on each row")
    if figure in ("bracket", "intervals", "timeline", "ternary"):
        add(
            "--where",
            action="append",
            type=_condition,
            metavar="COLUMN=VALUE",
            help="keep these rows; also with !=, <= or >=; repeat it for more values or columns",
        )


def _add_outputs(add: Any) -> None:
    add(
        "-o",
        "--output",
        action="append",
        default=[],
        metavar="FILE",
        help="write the figure as .pdf, .svg, .png or .html; may be repeated",
    )
    add("-t", "--table", dest="result", metavar="FILE", help="write the result as .csv or .tsv")
    add(
        "--size",
        type=_size,
        metavar="WxH",
        help="a page such as 84x60mm, or 180mm to fit its height; or pixels, 1000x700 by default",
    )
    add("--magnification", type=float, default=1, metavar="N", help="multiplies a PNG's size")
    add("-q", "--quiet", action="store_true", help="print no summary and no progress")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="espalier",
        description="Draws Espalier's figures with no display, and prints a summary of each.",
        epilog="Example: espalier compare old.nwk new.nwk -o changes.pdf."
        " 'espalier FIGURE --help' lists a figure's options.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"espalier {VERSION}")
    figures = parser.add_subparsers(dest="figure", metavar="FIGURE", required=True)
    for figure, (purpose, *_) in _FIGURES.items():
        description = f"{purpose[0].upper()}{purpose[1:]}."
        sub = figures.add_parser(figure, help=purpose, description=description, allow_abbrev=False)
        _add_inputs(figure, sub.add_argument)
        for flag, name, value, text in (*_FIGURES[figure][1:], _TITLE):
            sub.add_argument(flag, dest=name, metavar=value, help=text)
        sub.add_argument(
            "-s",
            "--set",
            action="append",
            default=[],
            type=_pair,
            metavar="NAME=VALUE",
            help="set any property of the pipeline, as in FontSize=10; may be repeated",
        )
        _add_outputs(sub.add_argument_group("output").add_argument)
    return parser


def _undashed(arguments: list[str]) -> list[str]:
    """A file whose name starts with a dash is no option: each of those is a letter or a word."""
    is_file = re.compile(r"-[^-].+|-[^=]*\.[A-Za-z]\w*").fullmatch
    end = arguments.index("--") if "--" in arguments else len(arguments)
    outputs = "-o --output -t --table --standings --totals --counts --changes".split()
    outputs += ["--by-name", "--by-path"]
    return [
        f"./{word}" if is_file(word) and (before in outputs or os.path.exists(word)) else word
        for before, word in zip(["", *arguments], arguments[:end])
    ] + arguments[end:]


def parse(arguments: list[str]) -> argparse.Namespace:
    """Exits after the help, the version, or one line on a mistake."""
    return _parser().parse_args(_undashed(arguments))
