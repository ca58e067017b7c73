#pragma once

// The table that MergeTrees gives: a row for each distinct node, with Id, Label, Location,
// FirstParent and SecondParent.

#include "HierarchyTable.h"
#include "MatchNodes.h"
#include "MergeTrees.h"

namespace espalier {

namespace field {
constexpr const char* FirstName = "FirstName";
constexpr const char* SecondName = "SecondName";
constexpr const char* MatchedBy = "MatchedBy";
}  // namespace field

/// Fills `output`. Only the tables and text columns of the two inputs are used.
void WriteMergedTable(const MergedTrees& merged, const HierarchyTable& first,
                      const HierarchyTable& second, MatchBy by, vtkTable* output);

/// Rebuilds both trees from Id, Location, FirstParent and SecondParent alone, so the rows may have
/// been sorted, or saved and opened again. Throws InputError if they are not two trees.
MergedTrees ReadMergedTable(vtkTable* table);

}  // namespace espalier
