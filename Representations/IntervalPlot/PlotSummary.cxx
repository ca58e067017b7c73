#include "PlotSummary.h"

#include <cereal/types/map.hpp>

#include "FetchRows.h"
#include "IntervalPiece.h"
#include "PackedSummary.h"
#include "StackBlocks.h"

namespace espalier {
namespace {

/// Some rows of the source, as a tree of their own.
struct Excerpt {
  Rows sources;
  Rows parents;  ///< the nearest row above each that is here too

  Row RowOf(Row source) const {
    if (source == NoRow) return NoRow;
    return static_cast<Row>(std::lower_bound(sources.begin(), sources.end(), source) -
                            sources.begin());
  }
};

/// A band's caption is in the last row of its group, so that comes too.
Excerpt ChooseRows(const IntervalStacks& stacks) {
  std::map<Row, Row> lastOf;
  for (const Row row : stacks.rows) lastOf[row] = row;
  for (const Row row : stacks.aboveFocus) lastOf[row] = MaxRows;
  for (const IntervalStacks::Cell& cell : stacks.cells) {
    if (cell.row != NoRow) lastOf[cell.row] = lastOf[cell.lastRow] = cell.lastRow;
  }
  Excerpt excerpt;
  std::vector<std::pair<Row, Row>> open{{NoRow, MaxRows}};
  for (const auto& [source, last] : lastOf) {
    while (open.back().second < source) open.pop_back();
    excerpt.parents.push_back(open.back().first);
    open.emplace_back(Count(excerpt.sources), last);
    excerpt.sources.push_back(source);
  }
  return excerpt;
}

/// Makes the stacks name the rows of the excerpt.
void Renumber(IntervalStacks& stacks, const Excerpt& excerpt, bool isFiltered) {
  stacks.focus = excerpt.RowOf(stacks.focus);
  for (Row& row : stacks.rows) row = excerpt.RowOf(row);
  for (IntervalStacks::Cell& cell : stacks.cells) cell.row = excerpt.RowOf(cell.row);
  if (!isFiltered) return;
  std::vector<bool> kept(excerpt.sources.size(), false);
  for (Row place = 0; place < Count(stacks.rows); ++place)
    kept[stacks.rows[place]] = stacks.kept[place];
  stacks.kept = std::move(kept);
}

}  // namespace

std::string SummarizePlot(const Communicator& ranks, const Table& own,
                          const IntervalOptions& options, Row limit) {
  const ShownIntervals shown = ReadPiece(ranks, own);
  PlotContent content = PieceContent(shown, own, options);
  const bool isFiltered = !content.stacks.kept.empty();
  GatherIntoBlocks(content.stacks, shown, limit);
  const Excerpt excerpt = ranks.Rank() == 0 ? ChooseRows(content.stacks) : Excerpt();

  const RowFetcher fetcher(ranks, excerpt.sources, CheckedRowCount(own));
  Table table;
  fetcher.AddRidingColumns(table, own);
  if (content.colors) {
    std::vector<double>& values = content.colors->values;
    values = ReadNumbers(fetcher.Fetch("", NewColumn("", values)));
  }
  if (ranks.Rank() > 0) return {};
  table.Set(NewColumn("ParentRow", excerpt.parents));
  Renumber(content.stacks, excerpt, isFiltered);
  return PackSummary(std::move(table), excerpt.sources, std::move(content), own.facts, shown);
}

std::pair<std::shared_ptr<const ShownIntervals>, PlotContent> ReadPlotSummary(
    const std::string& bytes) {
  return UnpackSummary<PlotContent>(bytes);
}

}  // namespace espalier
