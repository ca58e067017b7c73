"""Picks the reader for a path, which is on the server if there is one. Nothing is read yet."""

import os

from paraview import servermanager, simple

from ._properties import assign, path_text
from ._sources import Proxy


def _ends_in(path: str, *endings: str) -> bool:
    return path.lower().removesuffix(".gz").endswith(endings)


def _is_table(path: str) -> bool:
    return _ends_in(path, ".csv", ".tsv", ".txt", ".tab", ".xlsx", ".xlsm")


def _is_folder(path: str) -> bool:
    if not servermanager.ActiveConnection.IsRemote():
        return os.path.isdir(path)
    helper = servermanager.misc.FileInformationHelper()
    helper.GetProperty("Path").SMProperty.SetElement(0, path_text(path))
    helper.UpdateVTKObjects()
    found = servermanager.vtkPVFileInformation()
    helper.GatherInformation(found)
    return bool(found.IsDirectory(found.GetType()))


def _is_foreign(path: str) -> bool:
    """True if File > Open would offer readers, but not Espalier's for trees and tables."""
    factory = servermanager.vtkSMProxyManager.GetProxyManager().GetReaderFactory()
    if factory.GetNumberOfRegisteredPrototypes() == 0:
        factory.UpdateAvailableReaders()
    found = factory.GetReaders(path_text(path), servermanager.ActiveConnection.Session)
    readers = [found.GetString(i) for i in range(found.GetLength())]
    return bool(readers) and not {"HierarchyReader", "DataTableReader"} & set(readers)


def trace_format(path: str) -> str:
    """Such as "Chrome trace", by the start of the file; or a blank if it is no trace or log."""
    reader = servermanager.sources.DataTableReader()
    assign(reader, "FileName", path)
    reader.SMProxy.UpdatePropertyInformation(reader.SMProxy.GetProperty("TraceFormat"))
    return str(reader.SMProxy.GetProperty("TraceFormat").GetElement(0))


def open_with(reader: str, path: str) -> Proxy:
    name = os.fsencode(os.path.basename(os.path.normpath(path))).decode(errors="replace")
    source = getattr(simple, reader)(registrationName=name)
    assign(source, "FolderName" if reader == "FolderReader" else "FileName", path)
    source.UpdatePipelineInformation()
    return source


def open_table(path: str) -> Proxy:
    return open_with("DataTableReader", path)


def open_tree(path: str) -> Proxy:
    return open_with("FolderReader" if _is_folder(path) else "HierarchyReader", path)


def open_table_or_mesh(path: str) -> Proxy:
    foreign = not _is_table(path) and not _is_folder(path) and _is_foreign(path)
    return simple.OpenDataFile(path) if foreign and not trace_format(path) else open_table(path)


def open_regions(path: str) -> Proxy:
    return open_with("RegionReader", path) if _ends_in(path, ".json") else open_table(path)


def open_file(path: str) -> Proxy:
    """A hierarchy if the file describes one, a table if it is another table, or ParaView's pick."""
    if _is_folder(path):
        return open_tree(path)
    if trace_format(path):
        return open_table(path)
    if _is_foreign(path):
        return simple.OpenDataFile(path)
    reader = open_tree(path)
    may_be_table = _is_table(path) or _ends_in(path, ".json", ".jsonl", ".ndjson")
    if not may_be_table or reader.GetPropertyValue("IsTreeFile"):
        return reader
    simple.Delete(reader)
    return open_table(path)
