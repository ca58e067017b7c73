"""One call for each figure of trees."""

from __future__ import annotations

import os
from typing import Any

from paraview import servermanager

from ._errors import Error
from ._pipeline import Figure, Input, Pipeline
from ._plugin import load
from ._properties import assign
from ._readers import open_table, open_tree, trace_format
from ._sources import HIERARCHY_COLUMNS, Proxy, has_columns, update

_TREE_STEPS = ("HierarchyReader", "FolderReader", "TableToHierarchy")
_COMPARING_STEPS = (
    *(*_TREE_STEPS, "EditTree", "MergeTrees", "StructuralUncertainty"),
    *("CandidTreeRepresentation", "DiagramView"),
)


def _is_trace(data: Input) -> bool:
    load()
    return isinstance(data, (str, os.PathLike)) and bool(trace_format(os.fspath(data)))


def _open(steps: Pipeline, data: Input, name: str) -> Proxy:
    """A trace or a log stands for the totals of its call paths."""
    if not _is_trace(data):
        return steps.open(data, name, open_tree)
    rows = steps.open(data, name, open_table)
    update(rows)
    return servermanager.OutputPort(steps.make("IntervalsToIcicle", Input=rows), 3)


def _hierarchies(steps: Pipeline, sources: list[Proxy]) -> list[Proxy]:
    """Runs the sources. A plain table among them goes through TableToHierarchy."""
    trees = []
    for source in sources:
        if source.GetXMLName() not in _TREE_STEPS:
            update(source)
            if not has_columns(source, *HIERARCHY_COLUMNS):
                source = steps.make("TableToHierarchy", Input=source)
        trees.append(source)
    steps.run(*trees)
    return trees


def _two_trees(
    steps: Pipeline, old: Input, new: Input, trees: tuple[int, int] | None
) -> dict[str, Proxy]:
    sources = [_open(steps, old, "old"), _open(steps, new, "new")]
    for data, source, index in zip((old, new), sources, trees or ()):
        if source is data or source.GetXMLName() != "HierarchyReader":
            raise Error("a tree can be picked by its number only from a file.")
        assign(source, "TreeIndex", index)
    first, second = _hierarchies(steps, sources)
    if steps.wants("EditTree", unlike="HierarchyReader"):
        first, second = (steps.make("EditTree", Input=tree) for tree in (first, second))
        steps.run(first, second)
    return {"First": first, "Second": second}


def _has_paths_as_ids(tree: Proxy) -> bool:
    kind = tree.GetDataInformation().GetFieldDataInformation().GetArrayInformation("IdKind")
    return bool(kind and kind.GetStringValue(0) == "path")


def _merged(steps: Pipeline, two: dict[str, Proxy], aliases: Input | None) -> Proxy:
    return steps.add("MergeTrees", **two, **steps.beside(Aliases=aliases))


def _compared(steps: Pipeline, two: dict[str, Proxy], aliases: Input | None) -> Proxy:
    return steps.add("StructuralUncertainty", Input=_merged(steps, two, aliases))


def compare(
    old: Input,
    new: Input,
    *,
    trees: tuple[int, int] | None = None,
    aliases: Input | None = None,
    **properties: Any,
) -> Figure:
    """Merges two trees, phylogenies or folders, and draws what changed as a CandidTree.

    `trees` says which tree of each file to take, counted from 0. Each row of `aliases` holds two
    names of one node. The steps are both readers, EditTree on both if one of its properties is
    given, MergeTrees and StructuralUncertainty. Two traces or logs go to `amounts` instead, which
    shows by call path where the time changed.
    """
    if trees is None and _is_trace(old) and _is_trace(new):
        return amounts(old, new, aliases=aliases, **properties)
    with Pipeline(properties, *_COMPARING_STEPS) as steps:
        return steps.show(_compared(steps, _two_trees(steps, old, new, trees), aliases))


def changes(
    old: Input,
    new: Input,
    *,
    trees: tuple[int, int] | None = None,
    aliases: Input | None = None,
    **properties: Any,
) -> Figure:
    """Lists what changed between two releases of a hierarchy, and draws it as `compare` does.

    The source is ChangeReport: a row for each change, and as its second output their counts by
    rank. It follows the steps of `compare`. For lineages, which have no ids, the renames that it
    infers are fed back into the merge, unless `InferRenames` is off.
    """
    with Pipeline(properties, *_COMPARING_STEPS, "ChangeReport") as steps:
        two = _two_trees(steps, old, new, trees)
        steps.defaults["FindRenames"] = False
        if any(map(_has_paths_as_ids, two.values())):
            steps.defaults["InferRenames"] = properties.get("InferChanges", True)
        compared = _compared(steps, two, aliases)
        report = steps.add("ChangeReport", Input=compared)
        figure = steps.show(compared)
        # A web page of the figure lists the same changes.
        for name in ("RankColumn", "InferChanges"):
            if not any(given.endswith(f"Web{name}") for given in properties):
                value = report.SMProxy.GetProperty(name).GetElement(0)
                assign(figure.display, f"Web{name}", value)
        return figure._replace(source=report)


def amounts(
    first: Input, second: Input | None = None, *, aliases: Input | None = None, **properties: Any
) -> Figure:
    """Compares the amounts of two samples, profiles or folders, and draws the change as an icicle.

    With no `second`, the first is one hierarchy with two columns of amounts. The steps are the
    readers, MergeTrees if there are two, and CompareAmounts, whose second output ranks the changes.
    """
    kinds = ("MergeTrees", "CompareAmounts", "IcicleRepresentation", "DiagramView")
    with Pipeline(properties, *_TREE_STEPS, *kinds) as steps:
        steps.defaults["SumRepeatedRows"] = True
        if second is not None:
            source = _merged(steps, _two_trees(steps, first, second, None), aliases)
        elif aliases is None:
            (source,) = _hierarchies(steps, [steps.open(first, "first", open_tree)])
        else:
            raise Error("aliases pair the names of two trees, and there is only one.")
        source = steps.add("CompareAmounts", Input=source)
        return steps.show(source, representationType="IcicleRepresentation")


def history(*trees: Input, aliases: Input | None = None, **properties: Any) -> Figure:
    """Follows a hierarchy through its releases, oldest first, and draws the flows between groups.

    The steps are the readers and TreeHistory. Its outputs are a row for each node and release, the
    changes from each release to the next, and the pair of releases that the time picks.
    """
    if not trees:
        raise Error("there is no history without trees. Give two or more, the oldest first.")
    kinds = ("TreeHistory", "AlluvialRepresentation", "DiagramView")
    with Pipeline(properties, *_TREE_STEPS, *kinds) as steps:
        sources = _hierarchies(steps, [steps.open(tree, "tree", open_tree) for tree in trees])
        return steps.show(steps.add("TreeHistory", Input=sources, **steps.beside(Aliases=aliases)))


def tanglegram(
    first: Input,
    second: Input,
    *,
    trees: tuple[int, int] | None = None,
    aliases: Input | None = None,
    **properties: Any,
) -> Figure:
    """Draws two trees face to face, with a line between the places of each tip. See `compare`."""
    properties.setdefault("Representation", "Tanglegram")
    return compare(first, second, trees=trees, aliases=aliases, **properties)


def icicle(tree: Input, **properties: Any) -> Figure:
    """Draws a tree or a folder as an icicle, or with `Representation="Sunburst"` as that.

    The one step is the reader, or TableToHierarchy.
    """
    with Pipeline(properties, *_TREE_STEPS, "IcicleRepresentation", "DiagramView") as steps:
        (source,) = _hierarchies(steps, [_open(steps, tree, "tree")])
        return steps.show(source, representationType="IcicleRepresentation")


def _many(steps: Pipeline, inputs: tuple[Input, ...], name: str) -> list[Proxy]:
    """Each file gives all its trees."""
    sources = [steps.open(each, name, open_tree) for each in inputs]
    for given, source in zip(inputs, sources):
        if source is not given and source.GetXMLName() == "HierarchyReader":
            assign(source, "TreeIndex", -1)
    return _hierarchies(steps, sources)


def phylogram(
    tree: Input,
    *,
    data: Input | None = None,
    ensemble: Input | None = None,
    consensus: bool = False,
    **properties: Any,
) -> Figure:
    """Draws a phylogeny with its branch lengths and its support.

    `data` is a table with a row for each tip, whose columns can then be drawn. `ensemble` holds
    gene trees or a sample, and gives each branch its concordance. With `consensus`, the tree is
    that of all the trees of the file. The steps are the reader, ConsensusTree, EditTree if one of
    its properties is given, AnnotateTree and JoinTables.
    """
    is_one_sample = consensus and (ensemble is tree or str(ensemble) == str(tree))
    if is_one_sample and "BurnIn" in properties:
        burn_in = properties.pop("BurnIn")
        properties = {"ConsensusTree.BurnIn": burn_in, "AnnotateTree.BurnIn": burn_in, **properties}
    filters = ("ConsensusTree", "EditTree", "AnnotateTree", "JoinTables")
    with Pipeline(
        properties, *_TREE_STEPS, *filters, "PhylogramRepresentation", "DiagramView"
    ) as steps:
        (source,) = _hierarchies(steps, [steps.open(tree, "tree", open_tree)])
        if consensus or steps.wants("ConsensusTree", unlike="AnnotateTree"):
            source = steps.add("ConsensusTree", Input=[source])
        if steps.wants("EditTree", unlike="HierarchyReader"):
            source = steps.add("EditTree", Input=source)
        if ensemble is not None:
            others = _many(steps, (ensemble,), "ensemble")
            source = steps.add("AnnotateTree", Reference=source, Ensemble=others)
        if data is not None:
            source = steps.add("JoinTables", Input=source, **steps.beside(Table=data))
        return steps.show(source, representationType="PhylogramRepresentation")


def pairs(*trees: Input, aliases: Input | None = None, **properties: Any) -> Figure:
    """Draws the distances between many trees, as a clustered heat map and as a map.

    Each file gives all its trees. The steps are the readers and RankTreePairs.
    """
    if not trees:
        raise Error("there is no pair without trees. Give a file of many, or several files.")
    kinds = ("RankTreePairs", "TreePairsRepresentation", "DiagramView")
    with Pipeline(properties, *_TREE_STEPS, *kinds) as steps:
        sources = _many(steps, trees, "tree")
        ranked = steps.add("RankTreePairs", Input=sources, **steps.beside(Aliases=aliases))
        return steps.show(ranked)
