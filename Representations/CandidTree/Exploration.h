#pragma once

#include <map>
#include <set>

#include "Families.h"

namespace espalier {

/// The display properties, with their ids looked up in the trees.
struct Exploration {
  Exploration(const ComparedTrees& compared, Families& cache, CandidTreeOptions given);

  const ComparedTrees& trees;
  Families& families;
  CandidTreeOptions options;

  Instance focus = NoInstance;
  Instance twin = NoInstance;
  Instance highlight = NoInstance;
  std::set<Instance> ancestors;  ///< of the focus and its twin; on a very long path, the nearest
  std::set<Row> opened;
  std::set<Row> closed;
  std::map<std::pair<Row, Group>, int> unfolded;  ///< how many times each fold was opened
  Rows hits;                                      ///< all of them, in rising order

  bool IsSearching() const { return !options.search.empty(); }
  bool IsOverview() const {
    return focus == NoInstance && !IsSearching() && options.openLevels == 0;
  }
  bool IsFocusOrTwin(Instance instance) const {
    return instance != NoInstance && (instance == focus || instance == twin);
  }

  /// The focus, its twin and their parents, whose children are what the user is looking at.
  bool IsNearParent(Instance instance) const;

  /// Outside the UncertaintyRange, or in no tree that is checked.
  bool IsDimmed(Instance instance) const;
};

/// An entry of the Unfolded property, such as "unchanged:Aves".
std::string UnfoldedEntry(Group group, std::string_view id);

/// "first only", "moved from", "changed" and so on.
std::string_view GroupName(Group group);

}  // namespace espalier
