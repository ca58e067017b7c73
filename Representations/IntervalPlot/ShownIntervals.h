#pragma once

#include "CodedColumn.h"
#include "HierarchyTable.h"
#include "RowDetails.h"
#include "Times.h"

namespace espalier {

/// The output of IntervalsToIcicle, read for drawing. Its leaves are the intervals.
struct ShownIntervals {
  /// Throws InputError.
  explicit ShownIntervals(vtkTable* input);

  bool IsInterval(Row row) const { return tree.IsLeaf(row); }

  /// "All" for level 0, and blank for that of the intervals.
  std::string LevelName(Row level) const;

  /// What a column such as `GameCaption` says of a group, in its last row; or a blank.
  std::string Attached(Row group, std::string_view what) const;

  /// The labels from the top, with a slash after each.
  std::string Path(Row group) const;

  /// The group with that path, Id or label of its own; or NoRow.
  Row FindGroup(std::string_view name) const;

  /// A heading and lines, for a tool tip.
  std::string Describe(Row row) const;

  std::string DurationText(double time) const { return espalier::DurationText(time, unit); }

  vtkSmartPointer<vtkTable> table;
  Hierarchy tree;
  TextColumn labels;
  Rows levels;
  std::vector<double> start;
  std::vector<double> end;
  std::vector<double> duration;
  CodedColumn categories;
  CodedColumn events;
  std::vector<Names> eventsOfCode;  ///< a cell may hold several, with commas between
  Names levelNames;
  std::string unit;
  TimeKind kind = TimeKind::Number;
  RowDetails details;
};

}  // namespace espalier
