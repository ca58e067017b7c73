#pragma once

#include "IntervalOptions.h"
#include "IntervalSummary.h"
#include "ShownIntervals.h"

namespace espalier {

/// The intervals of the focus, stacked in columns as in figure 1 of the paper. Making it takes one
/// pass over them; after that, any place in a column is found by bisection.
struct IntervalStacks {
  /// Throws InputError.
  IntervalStacks(const ShownIntervals& shown, const IntervalOptions& options);

  struct Stack {
    Row first = 0;  ///< its intervals are those of `rows` from here up to `end`
    Row end = 0;
    Row owner = 0;  ///< the group above it
    Row hue = 0;    ///< counts the owners, for colour where no column gives any
    Tally all;
    Tally kept;
  };

  /// A cell of the icicle, over the columns from `first` up to `end`.
  struct Cell {
    Row row;
    Row first;
    Row end;
  };

  double Length(Row first, Row end) const { return before[end] - before[first]; }
  bool IsKept(Row row) const { return kept.empty() || kept[row]; }
  bool IsCut(Row at) const { return std::binary_search(cuts.begin(), cuts.end(), at); }

  Row focus = 0;
  Row level = 0;               ///< that has a column for each group
  Rows rows;                   ///< the intervals that take room, in order
  std::vector<double> before;  ///< the length drawn before each of them, and after the last
  Rows cuts;                   ///< the places in `rows` that are drawn shorter than they are
  std::vector<Stack> columns;
  std::vector<Cell> cells;  ///< in pre-order
  std::vector<bool> kept;   ///< by row; empty if no filter is set
  Names notices;            ///< sentences for the figure

 private:
  void Pile(const ShownIntervals& shown, bool hidesOthers);
  void FindCuts(const ShownIntervals& shown, double& shortened);
};

}  // namespace espalier
