#include "IntervalPiece.h"

#include <vtkDataSetAttributes.h>
#include <vtkTable.h>

#include "FetchRows.h"
#include "Relay.h"
#include "SharedColumns.h"

namespace espalier {
namespace {

/// The rows from the root to the one before this rank's first, which is `first`.
Rows PathBefore(const Rows& parents, Row first) {
  Rows path;
  Rows before;
  const auto follow = [&] {
    before = path;
    for (Row row = 0; row < Count(parents); ++row) {
      while (!path.empty() && path.back() > parents[row]) path.pop_back();
      path.push_back(first + row);
    }
  };
  InTurn(follow, path);
  return before;
}

}  // namespace

ShownIntervals ReadPiece(vtkTable* own) {
  if (RankCount() == 1) return ShownIntervals(own);
  RequireSameColumns(own);
  const Row size = CheckedRowCount(own);
  const Rows starts = CheckedRowStarts(size);
  const Row first = starts[ThisRank()];
  Rows sources = PathBefore(ReadRows(RequireColumn(own, "ParentRow")), first);
  const Row above = Count(sources);
  for (Row row = first; row < std::min(first + size + 2, starts.back()); ++row)
    sources.push_back(row);

  const RowFetcher fetcher(sources, size);
  vtkNew<vtkTable> table;
  table->GetFieldData()->ShallowCopy(own->GetFieldData());
  for (const std::string& name : ColumnNames(own)) {
    if (IsReadForDrawing(name)) table->AddColumn(fetcher.Fetch(name, RequireColumn(own, name)));
  }
  Rows parents = ReadRows(RequireColumn(table, "ParentRow"));
  const Rows path(sources.begin(), sources.begin() + above);
  for (Row& parent : parents) {
    if (parent >= first) {
      parent += above - first;
    } else {
      // MakeHierarchy refuses a row whose parent is not on the path.
      const auto found = std::find(path.begin(), path.end(), parent);
      parent = found == path.end() ? NoRow : static_cast<Row>(found - path.begin());
    }
  }
  table->GetRowData()->AddArray(NewColumn("ParentRow", parents));
  ShownIntervals piece(table, std::move(sources));
  piece.ownFirst = above;
  piece.ownEnd = above + size;
  return piece;
}

}  // namespace espalier
