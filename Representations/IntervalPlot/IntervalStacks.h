#pragma once

#include <map>

#include "IntervalOptions.h"
#include "IntervalSummary.h"
#include "ShownIntervals.h"

namespace espalier {

/// The intervals of the focus, stacked in columns as in figure 1 of the paper. Making it takes one
/// pass over them; after that, any place in a column is found by bisection.
///
/// Among ranks, each has all the columns and cells, which name source rows, and its own part of
/// `rows`. A place counts through those of all.
struct IntervalStacks {
  IntervalStacks() = default;
  /// Throws InputError. Collective.
  IntervalStacks(const ShownIntervals& shown, const IntervalOptions& options);

  struct Stack {
    Row first = 0;  ///< its intervals are those from this place up to `end`
    Row end = 0;
    Row owner = 0;  ///< the group above it
    Row hue = 0;    ///< counts the owners, for colour where no column gives any
    Row count = 1;  ///< of the columns that it stands for
    Tally all;
    Tally kept;

    /// Takes in the stack to its right.
    void Add(const Stack& next);

    template <class Archive>
    void serialize(Archive& archive) {
      archive(first, end, owner, hue, count, all, kept);
    }
  };

  /// A cell of the icicle, over the columns from `first` up to `end`.
  struct Cell {
    Row row = NoRow;  ///< NoRow for groups that are too narrow to draw apart
    Row level = 0;
    Row first = 0;
    Row end = 0;
    Row lastRow = NoRow;
    Row hue = NoRow;  ///< if its columns share one
    Row count = 1;    ///< of the groups that it stands for

    template <class Archive>
    void serialize(Archive& archive) {
      archive(row, level, first, end, lastRow, hue, count);
    }
  };

  /// The intervals that one place of a summary stands for.
  struct Block {
    Row count = 1;
    Row firstRow = 0;  ///< this and the next are source rows
    Row lastRow = 0;

    template <class Archive>
    void serialize(Archive& archive) {
      archive(count, firstRow, lastRow);
    }
  };

  double Length(Row first, Row end) const { return before[end] - before[first]; }
  bool IsKept(Row row) const { return kept.empty() || kept[row]; }
  bool IsCut(Row place) const { return std::binary_search(cuts.begin(), cuts.end(), place); }
  bool IsBlock(Row place) const { return !blocks.empty() && blocks[place].count > 1; }

  /// The length that is drawn for `rows[at]`, which is no block.
  double DrawnLength(const ShownIntervals& shown, Row at) const {
    return IsCut(firstPlace + at) ? cutLength : shown.duration[rows[at]];
  }

  template <class Archive>
  void serialize(Archive& archive) {
    archive(focus, level, hasLevel, rows, before, blocks, cuts, anyCut, columnCount, lengths,
            columns, cells, kept, means, notices);
  }

  Row focus = 0;
  Rows aboveFocus;
  Row level = 0;               ///< that has a column for each group
  std::vector<bool> hasLevel;  ///< for each level, whether the focus has a group of it
  Row firstPlace = 0;
  Rows rows;                   ///< the intervals that take room, in order
  std::vector<double> before;  ///< the length drawn before each of them, and after the last
  std::vector<Block> blocks;   ///< for each of them; empty unless this is a summary
  Rows cuts;                   ///< the places that are drawn shorter than they are
  double cutLength = 0;
  bool anyCut = false;  ///< if only within a block
  Row columnCount = 0;
  Tally lengths;  ///< of the columns, leaving out any that is cut
  std::vector<Stack> columns;
  std::vector<Cell> cells;             ///< in pre-order
  std::vector<bool> kept;              ///< by row; empty if no filter is set
  std::map<std::string, Tally> means;  ///< of the kept intervals, by category, where asked for
  Names notices;                       ///< sentences for the figure

 private:
  void Pile(const ShownIntervals& shown, Row from, Row to, bool hidesOthers);
  void TallyCategories(const ShownIntervals& shown, Means which);
  void FindCuts(const ShownIntervals& shown);
};

}  // namespace espalier
