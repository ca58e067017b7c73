#include "SuspectRows.h"

#include <algorithm>

#include "NumberColumn.h"

namespace espalier {
namespace {

bool HasUnitsRow(const Cells& cells) {
  const Row sample = std::min(cells.RowCount(), 20);
  if (sample < 3) return false;
  int unitColumns = 0;
  for (const auto& column : cells.columns) {
    const std::string_view first = cells[column[0]];
    if (LooksLikeNumber(first)) return false;
    unitColumns += !IsMissingMark(first) && LooksLikeNumber(cells[column[1]]) &&
                   std::all_of(column.begin() + 1, column.begin() + sample, [&](Cell cell) {
                     return IsMissingMark(cells[cell]) || LooksLikeNumber(cells[cell]);
                   });
  }
  // One named root above numbered nodes is no sign of units.
  return unitColumns > (cells.columns[0][0].length == 0 ? 0 : 1);
}

}  // namespace

void WarnOfSuspectRows(const Cells& cells, Warnings& warnings) {
  if (HasUnitsRow(cells)) {
    warnings.push_back(Concat("line ", cells.lines.front(),
                              " looks like units. It is kept as a row, which makes its columns "
                              "text. Remove it if it is not data."));
  }
  if (cells.RowCount() < 2) return;
  const std::string last = Simplified(cells[cells.columns[0].back()]);
  if (last == "total" || last == "totals" || last == "grandtotal" || last == "sum") {
    warnings.push_back(
        Concat("line ", cells.lines.back(),
               " looks like totals. It is kept as a row. Remove it if it is not data."));
  }
}

}  // namespace espalier
