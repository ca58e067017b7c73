#include "IntervalTable.h"

#include "FetchRows.h"
#include "IntervalSummary.h"

namespace espalier {
namespace {

std::string_view NameOf(const IntervalInput& input, const IntervalGroups& groups, Row group) {
  if (group == 0) return RootLabel;
  return input.rows.levels[groups.level[group] - 1].Name(groups.code[group]);
}

/// A run can have many millions of rows, so the columns that the output has already are not kept.
Table RidingPart(const IntervalInput& input) {
  if (input.table.facts.Text(fact::Nesting).empty()) return input.table;
  const Roles& roles = input.chosen.columns;
  Table part;
  for (const Column& column : input.table.Columns()) {
    const std::string& name = column.Name();
    const bool isTime =
        column.IsNumeric() && (name == "Start" || name == "End") && name == roles[name + "Column"];
    const bool isLabel =
        name == "Name" && name == roles["LabelColumn"] && name != roles["LaneColumn"];
    if (!isTime && !isLabel) part.Append(column);
  }
  return part;
}

}  // namespace

void WriteIntervals(const IntervalInput& input, const Timeline& line,
                    const StackedIntervals& stacked, Table& output) {
  const Row size = Count(stacked.row);
  const IntervalGroups& groups = line.groups;
  Rows groupOf(size, NoRow);
  Rows depths(groups.Size(), 0);
  for (Row group = 0; group < groups.Size(); ++group) {
    const Row node = stacked.groups[group].node - stacked.firstNode;
    if (node >= 0 && node < size) groupOf[node] = group;
    if (group > 0) depths[group] = depths[groups.parent[group]] + 1;
  }
  const auto add = [&](const char* name, const auto& ofGroup, const auto& ofRow) {
    output.Set(NewNumberColumn(name, size, [&](Row node) {
      return groupOf[node] == NoRow ? ofRow(stacked.row[node]) : ofGroup(groupOf[node]);
    }));
  };
  const auto nestOf = [&](Row node) {
    const Row row = stacked.row[node];
    if (row == NoRow) return NestPlace{};
    return line.isNested ? stacked.nests[node] : NestPlace{0, 1, line.duration[row]};
  };
  const auto totalRow = [&](Row node) {
    const Interval* own = line.TotalRow(groupOf[node]);
    return own ? *own : Interval();
  };
  Rows inputRows;
  inputRows.reserve(size);
  for (Row node = 0; node < size; ++node) {
    const Row row = stacked.row[node];
    inputRows.push_back(row == NoRow ? totalRow(node).input : line.InputRow(row));
  }
  const RowFetcher fetcher(line.ranks, std::move(inputRows), input.rows.size);
  const auto category = [&](Row node) {
    const Row row = stacked.row[node];
    return input.rows.category.Name(row == NoRow ? totalRow(node).category : line.Category(row));
  };
  const Column labelColumn = input.chosen.columns.In(input.table, "LabelColumn");
  const TextColumn given(labelColumn ? fetcher.FetchTexts("Label", labelColumn) : Column());
  const Column labels = NewTextColumn("Label", size, [&](Row node) {
    if (groupOf[node] != NoRow) return NameOf(input, groups, groupOf[node]);
    return labelColumn ? given[node] : category(node);
  });
  // Even an origin of 0 turns the -0 of a backward clock into 0.
  const auto timed = [&](double time) { return line.sign * time + input.rows.origin; };
  const Row lastLevel = Count(input.rows.levels) + 1;

  output.Set(NewNumberColumn("Id", size, [&](Row node) { return stacked.firstNode + node; }));
  output.Set(labels);
  output.Set(NewColumn("ParentRow", stacked.parent));
  output.Set(NewNumberColumn("Depth", size, [&](Row node) {
    if (groupOf[node] != NoRow) return depths[groupOf[node]];
    return depths[groups.ofRow[stacked.row[node]]] + 1 + nestOf(node).depth;
  }));
  add(
      "Level", [&](Row at) { return groups.level[at]; }, [&](Row) { return lastLevel; });
  add(
      "Start", [&](Row at) { return timed(stacked.groups[at].start); },
      [&](Row row) { return timed(line.start[row]); });
  add(
      "End", [&](Row at) { return timed(stacked.groups[at].end); },
      [&](Row row) { return timed(line.end[row]); });
  add(
      "Duration", [&](Row at) { return stacked.groups[at].duration; },
      [&](Row row) { return line.duration[row]; });
  output.Set(NewNumberColumn("Count", size, [&](Row node) {
    return groupOf[node] == NoRow ? nestOf(node).count : stacked.groups[groupOf[node]].count;
  }));
  output.Set(NewColumn("Offset", stacked.offset));
  output.Set(NewTextColumn("Category", size, category));
  output.Set(NewNumberColumn("SelfDuration", size, [&](Row node) { return nestOf(node).self; }));
  output.Set(NewNumberColumn("SubLane", size, [&](Row node) {
    return stacked.subLanes.empty() ? 0 : stacked.subLanes[node];
  }));
  const Names& levels = input.chosen.levels;
  std::string lanes = input.chosen.columns["LaneColumn"];
  if (lanes.empty() && line.hasOwnClocks) lanes = levels.front();
  if (!lanes.empty() && (levels.empty() || lanes != levels.front()))
    lanes = RidingName(output, lanes);
  fetcher.AddRidingColumns(output, RidingPart(input));

  output.facts = input.table.facts;
  input.chosen.columns.Record(output.facts);
  Record(input.decisions, output.facts);
  output.facts.Set("IdKind", "generated");
  output.SetKind(TableKind::Intervals);
  output.facts.Set(fact::TimeUnit, input.unit);
  output.facts.Set(fact::TimeKind, input.kind == TimeKind::Date    ? "date"
                                   : input.kind == TimeKind::Clock ? "clock"
                                                                   : "");
  output.facts.Set(fact::LevelNames, Join(input.chosen.levels, "\n"));
  output.facts.Set(fact::Note, input.note);
  output.facts.Set(fact::LaneName, lanes);
  if (input.hasZones) output.facts.Set(fact::TimeZone, "UTC");
  if (line.isNested) Record({{"Nesting", "by containment", input.isNestingGuessed}}, output.facts);
  if (line.hasCategories)
    output.facts.Set(fact::CategoryName, input.chosen.columns["CategoryColumn"]);
}

void WriteSummary(const IntervalInput& input, const Timeline& line, const StackedIntervals& stacked,
                  Table& output) {
  const std::vector<SummaryRow> rows = Summarize(line, stacked, input.rows.category);
  if (rows.empty()) return;
  const IntervalGroups& groups = line.groups;
  const auto texts = [&](const char* name, const auto& of) {
    output.Set(NewTextColumn(name, Count(rows), [&](Row at) { return of(rows[at]); }));
  };
  output.Set(NewNumberColumn("Id", Count(rows),
                             [&](Row at) { return stacked.groups[rows[at].group].node; }));
  texts("Level", [&](const SummaryRow& row) {
    return row.group == 0 ? RootLabel : input.chosen.levels[groups.level[row.group] - 1];
  });
  texts("Group", [&](const SummaryRow& row) {
    std::string path(NameOf(input, groups, row.group));
    for (Row above = groups.parent[row.group]; above > 0; above = groups.parent[above])
      path = Concat(NameOf(input, groups, above), '/', path);
    return path;
  });
  texts("Category", [&](const SummaryRow& row) {
    return row.isAll ? std::string_view("(all)") : input.rows.category.Name(row.category);
  });
  // With no nest it would repeat Total, and move the end of a row that scripts unpack.
  AddTallyColumns(output, Count(rows), line.isNested, [&](Row at) { return rows[at].tally; });
}

}  // namespace espalier
