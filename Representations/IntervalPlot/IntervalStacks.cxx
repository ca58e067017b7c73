#include "IntervalStacks.h"

#include <cereal/types/map.hpp>

#include "IntervalFilter.h"
#include "Relay.h"

namespace espalier {
namespace {

/// The group that is zoomed into.
struct Focus {
  Rows path;  ///< its source row, and those of the groups above it
  Row level = 0;
  double duration = 0;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(path, level, duration);
  }
};

/// An interval stands for its group.
Focus FindFocus(const ShownIntervals& shown, Row source) {
  std::optional<Focus> own;
  if (Row row = shown.RowOf(source); shown.IsOwn(row)) {
    while (row > 0 && shown.IsInterval(row)) row = shown.tree.parent[row];
    own = Focus{{}, shown.levels[row], shown.duration[row]};
    for (; row != NoRow; row = shown.tree.parent[row]) own->path.push_back(shown.SourceRow(row));
  }
  return FirstOfRanks(shown.ranks, own).value_or(Focus{{0}});
}

/// The groups of each level.
struct LevelCensus {
  std::vector<Tally> groups;
  Rows single;  ///< how many hold at most one row
};

LevelCensus CountLevels(const ShownIntervals& shown, Row from, Row to) {
  const Row named = Count(shown.levelNames);
  LevelCensus census{std::vector<Tally>(named + 1), Rows(named + 1, 0)};
  const auto addOwn = [&] {
    for (Row row = from; row < to; ++row) {
      if (shown.levels[row] > named) continue;
      census.groups[shown.levels[row]].Add(shown.duration[row]);
      census.single[shown.levels[row]] += shown.tree.Descendants(row) < 2;
    }
  };
  InTurn(shown.ranks, addOwn, census.groups, census.single);
  return census;
}

/// The deepest level whose groups cover nearly all the time, mostly hold several intervals, and are
/// few enough to tell apart; or else the first.
Row GuessLevel(const LevelCensus& census, const Focus& focus) {
  constexpr Row MostColumns = 150;
  const auto& [groups, single] = census;
  Row first = focus.level;
  for (Row level = Count(groups) - 1; level > focus.level; --level) {
    const Tally& tally = groups[level];
    if (tally.count == 0) continue;
    if (tally.count <= MostColumns && tally.total >= 0.9 * focus.duration &&
        2 * single[level] <= tally.count)
      return level;
    first = level;
  }
  return first;
}

Row NamedLevel(const ShownIntervals& shown, const std::string& name) {
  for (const bool byNumber : {false, true}) {
    for (Row level = 0; level <= Count(shown.levelNames); ++level) {
      if (Lower(name) == (byNumber ? Concat(level) : Lower(shown.LevelName(level)))) return level;
    }
  }
  Names known{shown.LevelName(0)};
  known.insert(known.end(), shown.levelNames.begin(), shown.levelNames.end());
  throw InputError("ColumnLevel is ", Quoted(name), ", but the levels are ", QuotedList(known),
                   ".");
}

}  // namespace

void IntervalStacks::Stack::Add(const Stack& next) {
  end = next.end;
  count += next.count;
  all.Add(next.all);
  kept.Add(next.kept);
}

IntervalStacks::IntervalStacks(const ShownIntervals& shown, const IntervalOptions& options) {
  const Row named = shown.FindFocus(options.focus, notices);
  const Focus found = FindFocus(shown, named);
  focus = found.path.front();
  aboveFocus.assign(found.path.begin() + 1, found.path.end());
  const Row top = shown.RowOf(focus);
  const Row from = std::max(top, shown.ownFirst);
  const Row to =
      top == NoRow ? from : std::clamp(shown.tree.end[top], from, std::max(from, shown.ownEnd));

  const LevelCensus census = CountLevels(shown, from, to);
  for (const Tally& groups : census.groups) hasLevel.push_back(groups.count > 0);
  level = IsAutomatic(options.columnLevel)
              ? GuessLevel(census, found)
              : std::max(NamedLevel(shown, options.columnLevel), found.level);
  IntervalOptions filters = options;
  if (shown.isNested) {
    if (named != focus) filters.groups = {Concat(named)};
    notices.emplace_back("Each interval is stacked with its self time, so no time counts twice.");
  }
  kept = KeptIntervals(shown, filters, notices);
  Pile(shown, from, to, options.filterMode == FilterMode::Hide);
  columnCount = Count(columns);
  for (Cell& cell : cells) {
    if (columns[cell.first].hue == columns[cell.end - 1].hue) cell.hue = columns[cell.first].hue;
  }

  if (options.means != Means::None) TallyCategories(shown, options.means);
  if (options.cutOutliers && options.scale == TimeScale::Linear) FindCuts(shown);
  anyCut = !cuts.empty();
  for (const Stack& column : columns) {
    const auto cut = std::lower_bound(cuts.begin(), cuts.end(), column.first);
    if (column.all.count > 0 && (cut == cuts.end() || *cut >= column.end))
      lengths.Add(column.all.total);
  }
}

void IntervalStacks::Pile(const ShownIntervals& shown, Row from, Row to, bool hidesOthers) {
  rows.reserve(to - from);
  Rows open;
  Row last = NoRow;
  const auto closeUpTo = [&](Row parent) {
    for (; !open.empty() && cells[open.back()].row > parent; open.pop_back()) {
      cells[open.back()].end = Count(columns);
      cells[open.back()].lastRow = last;
    }
  };
  // What lacks a group at the columns' level shares a column with its like next to it.
  Row looseOwner = NoRow;
  // All that is under this source row goes into the last column.
  Row stacked = MaxRows;
  Row place = 0;
  const auto enter = [&](Row row, Row source, Row parent) {
    closeUpTo(parent);
    const Row own = shown.levels[row];
    if (own <= level) {
      open.push_back(Count(cells));
      cells.push_back({source, own, Count(columns)});
      looseOwner = NoRow;
    }
    stacked = own < level && !shown.IsInterval(row) ? MaxRows : source;
    if (stacked != source) return;
    const Row owner = source == focus ? source : parent;
    if (looseOwner != owner) {
      const Row hue = columns.empty()
                          ? 0
                          : columns.back().hue + (columns.back().owner != owner || owner == focus);
      columns.push_back({place, place, owner, hue});
    }
    looseOwner = own <= level ? NoRow : owner;
  };
  const auto pileOwn = [&] {
    firstPlace = place;
    for (Row row = from; row < to; ++row) {
      const Row parent = shown.SourceRow(shown.tree.parent[row]);
      if (parent < stacked) enter(row, shown.SourceRow(row), parent);
      last = shown.SourceRow(row);
      if (!shown.IsInterval(row) || (hidesOthers && !IsKept(row))) continue;
      if (shown.duration[row] == 0 && !shown.tree.IsLeaf(row)) continue;
      rows.push_back(row);
      Stack& column = columns.back();
      column.end = ++place;
      column.all.Add(shown.duration[row]);
      if (IsKept(row)) column.kept.Add(shown.duration[row]);
    }
  };
  InTurn(shown.ranks, pileOwn, columns, cells, open, last, looseOwner, stacked, place);
  closeUpTo(NoRow);
}

void IntervalStacks::TallyCategories(const ShownIntervals& shown, Means which) {
  const auto addOwn = [&] {
    std::vector<Tally*> ofCode(shown.categories.names.size(), nullptr);
    for (const Row row : rows) {
      const Row code = shown.categories.Code(row);
      if (code == NoRow || !IsKept(row)) continue;
      if (!ofCode[code]) ofCode[code] = &means[shown.categories.names[code]];
      ofCode[code]->Add(shown.duration[row]);
    }
  };
  InTurn(shown.ranks, addOwn, means);
  for (auto entry = means.begin(); entry != means.end();) {
    const bool isWanted = which != Means::Pauses || StartsWith(Lower(entry->first), PauseWord);
    entry = isWanted ? std::next(entry) : means.erase(entry);
  }
  if (!means.empty()) return;
  notices.emplace_back(which == Means::Pauses ? "There are no pauses, so no mean pause is drawn."
                                              : "There are no categories, so no means are drawn.");
}

/// An outlier is well over twice as long as a tall ordinary column, and there are few of them.
void IntervalStacks::FindCuts(const ShownIntervals& shown) {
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
    if (shown.duration[rows[at]] > 3 * ordinary) cuts.push_back(firstPlace + at);
  }
  if (AllReduceSum(shown.ranks, Count(cuts)) > std::max(3, Count(columns) / 10)) cuts.clear();
  cuts = AllGatherLists(shown.ranks, std::move(cuts));
  cutLength = 0.35 * ordinary;
}

}  // namespace espalier
