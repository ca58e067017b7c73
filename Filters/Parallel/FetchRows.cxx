#include "FetchRows.h"

#include <vtkTable.h>

#include <numeric>

#include "Columns.h"
#include "Packed.h"
#include "PackedColumns.h"
#include "Parcels.h"
#include "StackColumns.h"

namespace espalier {
namespace {

Column GatherTexts(const std::string& name, const TextColumn& texts, const Rows& rows) {
  return NewTextColumn(name, Count(rows), [&](Row at) {
    return rows[at] == NoRow ? std::string_view("") : texts[rows[at]];
  });
}

}  // namespace

RowFetcher::RowFetcher(Rows wanted, Row ownRows) : places_(std::move(wanted)), asked_(RankCount()) {
  if (RankCount() == 1) return;
  const Rows starts = CheckedRowStarts(ownRows);
  Parcels<Row> requests;
  Rows next(starts.size(), 0);
  for (const Row row : places_) {
    if (row == NoRow) continue;
    const int rank = RankOf(starts, row);
    requests.Add(rank, row - starts[rank]);
    ++next[rank + 1];
  }
  std::partial_sum(next.begin(), next.end(), next.begin());
  hasBlanks_ = OnAnyRank(next.back() < Count(places_));
  for (Row& row : places_) row = row == NoRow ? NoRow : next[RankOf(starts, row)]++;
  requests.Send();
  requests.Open([&](int rank, Row row) { asked_[rank].push_back(row); });
}

/// Sends each rank `gather` of the rows that it asked for, and stacks what arrives.
template <class Gather>
Column RowFetcher::Trade(vtkAbstractArray* model, const Gather& gather) const {
  std::vector<std::string> messages(RankCount());
  for (int rank = 0; rank < RankCount(); ++rank) {
    if (rank != ThisRank()) messages[rank] = PackColumn(gather(asked_[rank]));
  }
  messages = SendToEach(std::move(messages));
  std::vector<Column> pieces;
  for (int rank = 0; rank < RankCount(); ++rank) {
    const std::string message = std::move(messages[rank]);
    pieces.push_back(rank == ThisRank() ? gather(asked_[rank]) : UnpackColumn(message));
  }
  return StackColumns(model, pieces);
}

Column RowFetcher::Fetch(const std::string& name, vtkAbstractArray* own) const {
  if (RankCount() == 1) return GatherColumn(name, {{own, places_}});
  // A blank makes whole numbers doubles, or text if one is too large. All ranks must do the same.
  const Rows blank(hasBlanks_ ? 1 : 0, NoRow);
  if (OnAnyRank(!IsNumeric(GatherColumn(name, {{own, blank}})))) return FetchTexts(name, own);
  const Column arrived = Trade(own, [&](const Rows& rows) {
    return GatherColumn(name, {{own, rows}});
  });
  if (!hasBlanks_) return GatherColumn(name, {{arrived, places_}});
  // Of two types, GatherColumn makes doubles even where this rank has no blank.
  const Column doubles = NewUnsetColumn(name, VTK_DOUBLE, 0, own->GetNumberOfComponents());
  doubles->CopyComponentNames(own);
  return GatherColumn(name, {{doubles, Rows(places_.size(), NoRow)}, {arrived, places_}});
}

Column RowFetcher::FetchTexts(const std::string& name, vtkAbstractArray* own) const {
  const TextColumn texts(own);
  if (RankCount() == 1) return GatherTexts(name, texts, places_);
  const Column arrived =
      Trade(own, [&](const Rows& rows) { return GatherTexts(name, texts, rows); });
  return GatherTexts(name, TextColumn(arrived), places_);
}

void RowFetcher::AddRidingColumns(vtkTable* output, vtkTable* own) const {
  const Names names = ColumnNames(own);
  for (Row i = 0; i < Count(names); ++i)
    output->AddColumn(Fetch(RidingName(output, names[i]), own->GetColumn(i)));
}

}  // namespace espalier
