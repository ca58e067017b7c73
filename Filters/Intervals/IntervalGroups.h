#pragma once

#include "CodedColumn.h"

namespace espalier {

/// The groups that level columns name. Group 0 is the root, and a parent comes before its children.
struct IntervalGroups {
  Rows parent;
  Rows level;  ///< 0 at the root, and 1 for the first level column
  Rows code;   ///< its name in that column
  Rows ofRow;  ///< the deepest group that each input row names

  Row Size() const { return Count(parent); }

  /// For each group, whether it holds other groups.
  std::vector<bool> HaveGroups() const;
};

/// A blank level is skipped. One name under two parents, or at two levels, is two groups.
IntervalGroups GroupRows(const std::vector<CodedColumn>& levels, Row rows);

/// For each group, the row that describes the group itself, or NoRow. Such a row names nothing
/// deeper, and covers one end and at least half of the time of the rows that do.
Rows FindOwnRows(const IntervalGroups& groups, const std::vector<double>& start,
                 const std::vector<double>& end);

}  // namespace espalier
