#include "Members.h"

#include <cmath>

#include "Collectives.h"
#include "Fault.h"
#include "GatherRows.h"

namespace espalier {
namespace {

/// Most of the first rows, which are not few, have one name. Collective.
bool NamesAGroup(const Communicator& ranks, const Column& column) {
  Table own;
  own.Set(column);
  const Column first = FirstRows(ranks, own, 200).Columns().front();
  const Row size = std::min<Row>(first.Size(), 200);
  std::map<std::string, Row> counts;
  for (Row row = 0; row < size; ++row) {
    const std::string name = CellText(first, row);
    if (!name.empty() && ++counts[name] > std::max(size / 2, 20)) return true;
  }
  return false;
}

/// A guess passes over the sets, whose names the legend or the titles give, and other groups.
Column LabelColumn(const ProjectedTable& rows, const std::string& named, const std::string& sets) {
  const Table& table = rows.table;
  if (!IsAutomatic(named)) return ChosenColumn(table, "LabelColumn", named);
  for (const char* word : {"label", "name", "player", "sample", "samplename", "host", "site"}) {
    for (const std::string& header : table.Headers()) {
      Column column = table.Find(header);
      if (Simplified(header) == word && header != sets &&
          OnAnyRank(rows.ranks, !column.IsNumeric()) && !NamesAGroup(rows.ranks, column))
        return column;
    }
  }
  return {};
}

Names WithMapped(Names leading, const ProjectedTable& rows, const ChannelColumns& channels) {
  for (const CornerPart& part : rows.parts) leading.push_back(part.column);
  for (const Column& column : channels.Columns()) leading.push_back(column.Name());
  return leading;
}

}  // namespace

MemberMaker::MemberMaker(const ProjectedTable& rows, ColumnChoice columns, Names leading)
    : rows_(rows),
      channels_(rows.table, columns),
      labels_(LabelColumn(rows, columns["LabelColumn"], columns["SetColumn"])),
      leading_(WithMapped(std::move(leading), rows, channels_)),
      first_(rows.table, [this](std::string_view name) { return !IsOneOf(name, leading_); }),
      others_(rows.table, [this](std::string_view name) {
        return IsOneOf(name, leading_) || IsOneOf(name, {"X", "Y", "Color", "Total"});
      }) {
  for (int k = 0; k < 3; ++k) {
    const std::string property = Concat(CornerNames[k], "ErrorColumn");
    const Column column = ChosenColumn(rows.table, property.c_str(), columns[property]);
    if (!column) continue;
    if (!IsOneOf(column.Name(), errorColumns_)) errorColumns_.push_back(column.Name());
    const PartValues& errors = errors_[k].emplace(column);
    const Fault bad = Fault::Find(
                          rows.ranks, rows.size, true,
                          [&](Row row) { return errors[row] < 0 || std::isinf(errors[row]); },
                          [&](Row row) { return NumberText(errors[row]); })
                          .OfAllRanks(rows.ranks);
    if (bad.count > 0) {
      throw InputError("row ", bad.first, " of column ", Quoted(column.Name()), " is ", bad.detail,
                       ". An error must be finite, and 0 or more.");
    }
  }
  for (int k = 0; k < 3 && !errorColumns_.empty(); ++k) parts_[k] = rows.Values(k);
}

Member MemberMaker::Of(Row row, bool isBrief) const {
  Member member{0, labels_ ? CellText(labels_, row) : ""};
  Names lines = first_.Of(row, {member.label});
  for (std::string& line : isBrief ? Names() : others_.Of(row, {member.label})) {
    if (lines.size() < 12) lines.push_back(std::move(line));
  }
  member.details = Join(lines, "\n");
  if (rows_.colors) std::copy_n(rows_.colors + std::size_t{3} * row, 3, member.mix.begin());
  member.values = channels_.Of(row);
  for (int k = 0; k < 3; ++k) {
    const std::optional<PartValues>& errors = errors_[k];
    if (!errors || !((*errors)[row] > 0)) continue;
    Polyline& bar = member.bars.emplace_back();
    for (const int sign : {-1, 0, 1}) {
      Corners<double> values{parts_[0][row], parts_[1][row], parts_[2][row]};
      values[k] = std::max(values[k] + sign * (*errors)[row], 0.0);
      const Position end = PlaceOf(values, rows_.projection);
      if (!std::isnan(end.x)) bar.push_back(end);
    }
  }
  return member;
}

}  // namespace espalier
