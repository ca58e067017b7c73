#pragma once

#include <tsl/robin_map.h>

#include "CodedColumn.h"
#include "Communicator.h"
#include "RowPairs.h"

namespace espalier {

/// The groups that level columns name. Group 0 is the root, and a parent comes before its children.
/// Every rank has all the groups, and `ofRow` for its own rows.
struct IntervalGroups {
  Rows parent;
  Rows level;  ///< 0 at the root, and 1 for the first level column
  Rows code;   ///< its name in that column
  Rows ofRow;  ///< the deepest group that each input row names

  Row Size() const { return Count(parent); }
  void Add(Row above, Row ownLevel, Row ownCode) {
    parent.push_back(above);
    level.push_back(ownLevel);
    code.push_back(ownCode);
  }

  /// For each group, whether it holds other groups.
  std::vector<bool> HaveGroups() const;
};

/// Finds a group by its parent and its code.
class GroupIndex {
 public:
  void Know(const IntervalGroups& groups, Row group) {
    known_.emplace(PairedBits(groups.parent[group], groups.code[group]), group);
  }
  Row FindOrAdd(IntervalGroups& groups, Row parent, Row level, Row code) {
    const auto [entry, added] = known_.try_emplace(PairedBits(parent, code), groups.Size());
    if (added) groups.Add(parent, level, code);
    return entry->second;
  }

 private:
  tsl::robin_map<std::uint64_t, Row, ScrambledHash> known_;
};

/// A blank level is skipped. One name under two parents, or at two levels, is two groups.
/// Collective.
IntervalGroups GroupRows(const Communicator& ranks, const std::vector<CodedColumn>& levels,
                         Row rows);

}  // namespace espalier
