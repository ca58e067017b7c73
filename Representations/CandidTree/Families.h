#pragma once

#include <unordered_map>

#include "ComparedTrees.h"

namespace espalier {

/// The children of an instance by group. Each group is in the order in which its members earn a
/// place on the screen: by turns, the most uncertain and the one with the most changed links.
struct Family {
  std::array<Rows, GroupCount> groups;

  const Rows& operator[](Group group) const { return groups.at(static_cast<std::size_t>(group)); }
  /// All but the unchanged.
  Row ChangedCount() const;
};

/// Sorts each family when it is first opened, and keeps it.
class Families {
 public:
  explicit Families(const ComparedTrees& trees) : trees_(trees) {}
  const Family& Of(Instance instance);

 private:
  const ComparedTrees& trees_;
  std::unordered_map<Instance, Family> families_;
};

/// Puts siblings in the order in which they are drawn.
void SortSiblings(const ComparedTrees& trees, const CandidTreeOptions& options, Rows& siblings);

/// Where a group stands among its siblings; changed and unchanged nodes in the same place tie.
int Rank(Group group);

}  // namespace espalier
