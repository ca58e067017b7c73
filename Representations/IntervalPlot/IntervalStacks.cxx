#include "IntervalStacks.h"

#include "IntervalFilter.h"

namespace espalier {
namespace {

/// The deepest level whose groups cover nearly all the time, mostly hold several intervals, and are
/// few enough to tell apart; or else the first.
Row GuessLevel(const ShownIntervals& shown, Row focus) {
  constexpr Row MostColumns = 150;
  const Row named = Count(shown.levelNames);
  std::vector<Tally> groups(named + 1);
  Rows single(named + 1, 0);
  for (Row row = focus; row < shown.tree.end[focus]; ++row) {
    if (shown.levels[row] > named) continue;
    groups[shown.levels[row]].Add(shown.duration[row]);
    single[shown.levels[row]] += shown.tree.Descendants(row) < 2;
  }
  Row first = shown.levels[focus];
  for (Row level = named; level > shown.levels[focus]; --level) {
    const Tally& tally = groups[level];
    if (tally.count == 0) continue;
    if (tally.count <= MostColumns && tally.total >= 0.9 * shown.duration[focus] &&
        2 * single[level] <= tally.count)
      return level;
    first = level;
  }
  return first;
}

Row ChooseLevel(const ShownIntervals& shown, Row focus, const std::string& name) {
  if (IsAutomatic(name)) return GuessLevel(shown, focus);
  for (const bool byNumber : {false, true}) {
    for (Row level = 0; level <= Count(shown.levelNames); ++level) {
      if (Lower(name) == (byNumber ? Concat(level) : Lower(shown.LevelName(level))))
        return std::max(level, shown.levels[focus]);
    }
  }
  Names known{shown.LevelName(0)};
  known.insert(known.end(), shown.levelNames.begin(), shown.levelNames.end());
  throw InputError("ColumnLevel is ", Quoted(name), ", but the levels are ", QuotedList(known),
                   ".");
}

}  // namespace

IntervalStacks::IntervalStacks(const ShownIntervals& shown, const IntervalOptions& options)
    : focus(shown.FindGroup(options.focus)) {
  if (focus == NoRow)
    notices.push_back(
        Concat("Focus ", Quoted(options.focus), " names no one group, so all are shown."));
  focus = std::max(focus, 0);
  if (focus > 0 && shown.IsInterval(focus)) focus = shown.tree.parent[focus];
  level = ChooseLevel(shown, focus, options.columnLevel);
  kept = KeptIntervals(shown, options, notices);
  Pile(shown, options.filterMode == FilterMode::Hide);

  double shortened = 0;
  if (options.cutOutliers && options.scale == TimeScale::Linear) FindCuts(shown, shortened);
  before.resize(rows.size() + 1, 0);
  for (Row at = 0; at < Count(rows); ++at)
    before[at + 1] = before[at] + (IsCut(at) ? shortened : shown.duration[rows[at]]);
}

void IntervalStacks::Pile(const ShownIntervals& shown, bool hidesOthers) {
  const Hierarchy& tree = shown.tree;
  rows.reserve(tree.Descendants(focus));
  Rows open;
  const auto closeBefore = [&](Row row) {
    for (; !open.empty() && tree.end[cells[open.back()].row] <= row; open.pop_back())
      cells[open.back()].end = Count(columns);
  };
  // What lacks a group at the columns' level shares a column with its like next to it.
  Row looseOwner = NoRow;
  for (Row row = focus; row < tree.end[focus];) {
    closeBefore(row);
    const Row own = shown.levels[row];
    const bool hasCell = own <= level;
    if (hasCell) {
      open.push_back(Count(cells));
      cells.push_back({row, Count(columns), 0});
      looseOwner = NoRow;
    }
    if (own < level && !shown.IsInterval(row)) {
      ++row;
      continue;
    }
    const Row owner = row == focus ? row : tree.parent[row];
    if (looseOwner != owner) {
      const Row hue = columns.empty()
                          ? 0
                          : columns.back().hue + (columns.back().owner != owner || owner == focus);
      columns.push_back({Count(rows), 0, owner, hue});
    }
    looseOwner = hasCell ? NoRow : owner;
    Stack& column = columns.back();
    for (const Row end = tree.end[row]; row < end; ++row) {
      if (!shown.IsInterval(row) || (hidesOthers && !IsKept(row))) continue;
      rows.push_back(row);
      column.all.Add(shown.duration[row]);
      if (IsKept(row)) column.kept.Add(shown.duration[row]);
    }
    column.end = Count(rows);
  }
  closeBefore(tree.end[focus]);
}

/// An outlier is well over twice as long as a tall ordinary column, and there are few of them.
void IntervalStacks::FindCuts(const ShownIntervals& shown, double& shortened) {
  std::vector<double> totals;
  double ordinary = 0;
  for (const Stack& column : columns) {
    totals.push_back(column.all.total);
    if (column.all.count >= 4) ordinary = std::max(ordinary, column.all.total - column.all.maximum);
  }
  if (totals.size() >= 8) {
    const auto tall = totals.begin() + Count(totals) * 4 / 5;
    std::nth_element(totals.begin(), tall, totals.end());
    ordinary = *tall;
  }
  if (ordinary <= 0) return;
  for (Row at = 0; at < Count(rows); ++at) {
    if (shown.duration[rows[at]] > 3 * ordinary) cuts.push_back(at);
  }
  if (Count(cuts) > std::max(3, Count(columns) / 10)) cuts.clear();
  shortened = 0.35 * ordinary;
}

}  // namespace espalier
