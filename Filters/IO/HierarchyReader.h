#pragma once

#include "DataTableReader.h"
#include "TableToHierarchy.h"

namespace espalier {

/// Reads a hierarchy table from a delimited table or from XML; the content decides which.
/// Ids, parents, labels, levels and paths are kept as typed. Throws InputError, naming the line.
vtkSmartPointer<vtkTable> ReadHierarchy(const std::string& path, const ReadOptions& reading,
                                        const HierarchyOptions& options, int treeIndex,
                                        Warnings& warnings);

/// The headers of a delimited file, from its start alone. Empty if it is not one, or is faulty.
Names PeekHeaders(const std::string& path, const ReadOptions& reading);

/// True if the file is XML, and has no node element near its start.
bool IsForeignXml(const std::string& path);

}  // namespace espalier
