#pragma once

#include "CodedColumn.h"
#include "Communicator.h"
#include "HierarchyTable.h"
#include "RowDetails.h"
#include "Times.h"

namespace espalier {

/// The output of IntervalsToIcicle, read for drawing. Its leaves are intervals, and so is a row
/// with children of its own level, which lie inside it.
///
/// It may be just some of the rows, as a tree of their own: a rank's piece, or the client's
/// summary. A source row is then a row of the whole table.
struct ShownIntervals {
  /// `sourceRows` has that of each row, in rising order, unless the table is whole. Throws
  /// InputError. Collective.
  explicit ShownIntervals(const Table& input, Rows sourceRows = {}, Communicator all = {});

  Row SourceRow(Row row) const { return sources.empty() || row == NoRow ? row : sources[row]; }
  /// NoRow if that source row is not here.
  Row RowOf(Row source) const;

  bool IsOwn(Row row) const { return row >= ownFirst && row < ownEnd; }

  bool IsInterval(Row row) const { return tree.IsLeaf(row) || levels[row + 1] == levels[row]; }

  /// -1 where times fall as time goes on.
  double Sign() const { return end[0] < start[0] ? -1 : 1; }

  /// "All" for level 0, and blank for that of the intervals.
  std::string LevelName(Row level) const;

  /// What a column such as `GameCaption` says of a group, in its last row; or a blank.
  std::string Attached(Row group, std::string_view what) const;

  /// The labels from the top, with a slash after each.
  std::string Path(Row group) const;

  /// The source row of the group with that path, Id or label of its own; or NoRow. Collective.
  Row FindGroup(std::string_view name) const;

  /// The same, or else that of the longest interval with that label. Failing both it is the root's,
  /// with a notice. Collective.
  Row FindFocus(std::string_view name, Names& notices) const;

  /// The labels of the intervals, or their categories where over a quarter have none, in the same
  /// codes on all ranks. The first call is collective.
  const CodedColumn& IntervalNames() const;

  /// What the figure must say of how the times came about, or a blank.
  std::string Note(bool isForFile) const;

  std::string Heading(Row row) const;
  /// That and further lines, for a tool tip.
  std::string Describe(Row row) const;

  std::string DurationText(double time) const { return espalier::DurationText(time, unit); }
  std::string MomentText(double time) const;

  Communicator ranks;  ///< those that have the other pieces
  Table table;
  Hierarchy tree;
  TextColumn labels;
  Rows levels;
  std::vector<double> start;
  std::vector<double> end;
  std::vector<double> duration;  ///< of an interval, without those inside it
  bool isNested = false;
  CodedColumn categories;
  CodedColumn events;
  std::vector<Names> eventsOfCode;  ///< a cell may hold several, with commas between
  Names levelNames;
  std::string unit;
  TimeKind kind = TimeKind::Number;
  RowDetails details;
  Rows sources;
  Row ownFirst = 0;  ///< the rows before this, and from `ownEnd` on, are copies from other ranks
  Row ownEnd = 0;

 private:
  mutable std::optional<CodedColumn> names_;
};

/// True for the columns that ShownIntervals reads.
bool IsReadForDrawing(std::string_view name);

}  // namespace espalier
