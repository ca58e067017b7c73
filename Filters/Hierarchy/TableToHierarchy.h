#pragma once

#include "HierarchyColumns.h"
#include "HierarchyTable.h"
#include "NodesFromParents.h"

namespace espalier {

struct HierarchyOptions {
  HierarchyColumns columns;  ///< those left blank are guessed
  std::string separator;     ///< of paths; guessed if blank
  bool addMissingParents = false;
  bool sumRepeatedRows = false;
};

MissingParents ChooseMissingParents(const HierarchyColumns& chosen,
                                    const HierarchyOptions& options);

/// Makes a hierarchy table from a vtkTable or a vtkTree. One that is already a hierarchy table
/// comes back as it is, unless the options name columns. Merged trees give the second tree, with
/// the nodes that only the first has where they were. Throws InputError.
vtkSmartPointer<vtkTable> TableToHierarchy(vtkDataObject* input, const HierarchyOptions& options,
                                           const PlaceOfRow& place, Warnings& warnings);

/// The hierarchy that a filter's input holds or, with guessed columns, describes.
/// Errors and warnings name the input by its `role`.
HierarchyTable InputHierarchy(vtkDataObject* input, std::string_view role, Warnings& warnings);

}  // namespace espalier
