#pragma once

// The table that MergeTrees gives: a row for each distinct node, with Id, Label, Location,
// FirstParent and SecondParent.

#include "HierarchyTable.h"
#include "MatchNodes.h"
#include "MergeTrees.h"
#include "NewColumns.h"

namespace espalier {

namespace field {
constexpr const char* FirstName = "FirstName";
constexpr const char* SecondName = "SecondName";
constexpr const char* MatchedBy = "MatchedBy";
constexpr const char* RobinsonFoulds = "RobinsonFoulds";
constexpr const char* SharedTips = "SharedTips";
constexpr const char* Rooted = "Rooted";
constexpr const char* Rerooted = "Rerooted";
constexpr const char* LikelyRenames = "LikelyRenames";
constexpr const char* WeightedBy = "WeightedBy";
}  // namespace field

/// What the rows are called.
struct RowNames {
  Column ids;
  Column labels;
  bool hidesLabels = false;  ///< some labels of the inputs are not among them, and ride along
  Column firstLabels;        ///< may be null
};

/// "id", "label" or "clade".
const char* MatchName(MatchBy by);

/// Fills `output`. Only the tables and text columns of the two inputs are used.
void WriteMergedTable(const MergedTrees& merged, const HierarchyTable& first,
                      const HierarchyTable& second, MatchBy by, vtkTable* output);
void WriteMergedTable(const MergedTrees& merged, const HierarchyTable& first,
                      const HierarchyTable& second, MatchBy by, const RowNames& names,
                      vtkTable* output);

/// Counts the likely renames among the rows that only one tree has, in the field data. If there are
/// any, adds the columns LikelyRename and EditDistance.
void AddLikelyRenames(const MergedTrees& merged, bool tipsOnly, double minimumLikeness,
                      vtkTable* table);

/// Rebuilds both trees from Id, Location, FirstParent and SecondParent alone, so the rows may have
/// been sorted, or saved and opened again. Throws InputError if they are not two trees.
MergedTrees ReadMergedTable(vtkTable* table);

}  // namespace espalier
