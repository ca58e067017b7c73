#include "AmountColumns.h"

#include "Amounts.h"
#include "Columns.h"
#include "FolderTable.h"
#include "HierarchyTable.h"

namespace espalier {
namespace {

bool CanBeAmount(const Column& column) {
  const std::string& name = column.Name();
  return column.IsNumeric() && column.ComponentCount() == 1 && !IsStructureColumn(name) &&
         !IsIdHeader(name) && !EndsWith(name, FirstSuffix) && !HasWord(name, {"parent"}) &&
         !IsOneOf(name, {"FirstOrder", "SecondOrder", "RowCount", "Uncertainty", "SharedLinks",
                         "UnionLinks", "Overlap", "Regrafted", "EditDistance"});
}

Names Candidates(const Table& table) {
  Names names;
  for (const Column& column : table.Columns()) {
    if (CanBeAmount(column)) names.push_back(column.Name());
  }
  return names;
}

std::string Offer(const Names& candidates) {
  return candidates.empty() ? " It has no column of numbers."
                            : Concat(" Its columns of numbers are ", QuotedList(candidates), '.');
}

Column StatedColumn(const Table& table, const std::string& sizeColumn) {
  if (!IsAutomatic(sizeColumn)) return ChosenColumn(table, "SizeColumn", sizeColumn);
  const bool isMerged = !table.HasColumnsOf(TableKind::Hierarchy);
  return table.Find(table.facts.Text(isMerged ? fact::AmountColumn : fact::SizeColumn));
}

bool IsOnlyIn(int side, const Table& table, const std::string& name) {
  const std::string names = table.facts.Text(fact::OneSidedColumns.at(side));
  return IsOneOf(name, LinesOf(names));
}

std::array<Column, 2> OfMerged(const Table& table, Column first, Column second) {
  // Bracken's table has the reads before and after its estimate.
  if (!second) second = table.Find("new_est_reads");
  if (!second) {
    const Names all = Candidates(table);
    // Samples often name their one column after themselves.
    const bool isPair = all.size() == 2 && IsOnlyIn(0, table, all[0]) && IsOnlyIn(1, table, all[1]);
    if (all.empty())
      throw InputError("neither tree has a column of numbers, so there are no amounts to compare.");
    if (all.size() != 1 && !isPair)
      throw InputError("it is not clear which amounts to compare.", Offer(all), " Set SizeColumn.");
    if (isPair && !first) first = table.Find(all[0]);
    second = table.Find(all.back());
  }
  if (EndsWith(second.Name(), FirstSuffix))
    second =
        RequireColumn(table, second.Name().substr(0, second.Name().size() - FirstSuffix.size()));
  if (!first) first = second;
  if (const bool lacksFirst = IsOnlyIn(1, table, first.Name());
      lacksFirst || IsOnlyIn(0, table, second.Name())) {
    throw InputError("the ", lacksFirst ? "first" : "second", " tree has no column ",
                     Quoted((lacksFirst ? first : second).Name()),
                     ". Set FirstSizeColumn and SizeColumn to the amounts of each.");
  }
  const Column hidden = table.Find(Concat(first.Name(), FirstSuffix));
  return {hidden ? hidden : first, second};
}

std::array<Column, 2> OfOneTree(const Table& table, Column first, Column second) {
  if (second && !first) first = table.Find(second.Name() + " before");
  if (second && !first) first = table.Find(Concat(second.Name(), FirstSuffix));
  Names others = Candidates(table);
  const Names candidates = others;
  // A format that says what it counts has other numbers too, which are no second sample.
  if (candidates.size() == 2 && table.facts.Text(fact::SizeColumn).empty()) {
    for (const Column* taken : {&first, &second}) {
      if (*taken)
        others.erase(std::remove(others.begin(), others.end(), taken->Name()), others.end());
    }
    if (!first) first = table.Find(others.front());
    if (!second) second = table.Find(others.back());
  }
  if (!first || !second) {
    throw InputError("one hierarchy needs two columns of amounts.", Offer(candidates),
                     " Set FirstSizeColumn and SizeColumn, or compare two trees.");
  }
  return {first, second};
}

/// Turns totals into own amounts, and tells `see` each inner node's value and its children's sum.
template <class See>
void Subtract(const Hierarchy& tree, std::vector<double>& values, const See& see) {
  std::vector<double> below(tree.Size(), 0);
  for (Row node = tree.Size() - 1; node >= 0; --node) {
    if (!tree.IsLeaf(node)) see(values[node], below[node]);
    const double total = std::max(values[node], below[node]);
    values[node] = Difference({below[node], total});
    if (node > 0) below[tree.parent[node]] += total;
  }
}

}  // namespace

void RecordAmountColumns(const Table& first, const Table& second, Facts& facts) {
  const auto counted = [](const Table& table) {
    return IsFolderTable(table) ? "Size" : table.facts.Text(fact::SizeColumn);
  };
  if (!counted(first).empty() && counted(first) == counted(second))
    facts.Set(fact::AmountColumn, counted(first));
  if (const std::string unit = first.facts.Text(fact::AmountUnit);
      !unit.empty() && unit == second.facts.Text(fact::AmountUnit))
    facts.Set(fact::AmountUnit, unit);
  const std::array tables{&first, &second};
  for (const int side : {0, 1}) {
    Names own;
    for (const std::string& name : Candidates(*tables.at(side))) {
      if (!tables.at(1 - side)->Find(name)) own.push_back(name);
    }
    if (!own.empty()) facts.Set(fact::OneSidedColumns.at(side), Join(own, "\n"));
  }
}

std::array<Column, 2> ChooseAmountColumns(const Table& table, const std::string& sizeColumn,
                                          const std::string& firstSizeColumn) {
  const auto choose = table.HasColumnsOf(TableKind::Hierarchy) ? OfOneTree : OfMerged;
  return choose(table, ChosenColumn(table, "FirstSizeColumn", firstSizeColumn),
                StatedColumn(table, sizeColumn));
}

std::vector<double> ReadAmounts(const Column& column, const Rows& rowOf) {
  const std::vector<double> numbers = ReadNumbers(column);
  std::vector<double> values(rowOf.size());
  for (Row node = 0; node < Count(rowOf); ++node) {
    const double value = numbers[rowOf[node]];
    if (value < 0 || std::isinf(value)) {
      throw InputError(TableRow(rowOf[node]), " of column ", Quoted(column.Name()), " is ",
                       NumberText(value),
                       ". Amounts must be finite and not negative; choose another SizeColumn.");
    }
    values[node] = std::isnan(value) ? 0 : value;
  }
  return values;
}

InnerValues GuessInnerValues(const std::string& header,
                             const std::array<const Hierarchy*, 2>& trees,
                             const std::array<std::vector<double>, 2>& values, Warnings& warnings) {
  if (HasWord(header, {"own", "self", "exclusive", "direct"})) return InnerValues::Own;
  Row valued = 0;
  Row lacking = 0;
  Row bare = 0;
  for (const int side : {0, 1}) {
    std::vector<double> copy = values.at(side);
    // Rounded totals fall a little short.
    Subtract(*trees.at(side), copy, [&](double value, double below) {
      valued += value > 0 && below > 0;
      lacking += value > 0 && value < 0.9 * below;
      bare += value == 0 && below > 0;
    });
    bare -= Row{values.at(side)[0] == 0 && !trees.at(side)->IsLeaf(0)};
  }
  // A table of totals has one for every group. One of amplicons has a row for a group only where
  // some reads could be placed no lower.
  if (valued > 0 && 4 * bare > valued) {
    warnings.push_back(Concat(
        "in column ", Quoted(header), ", only ", Grouped(valued), " of ", Grouped(valued + bare),
        " inner nodes have a value. So each is read as the "
        "node's own, and added to its children's. Set InnerValues to confirm or change that."));
    return InnerValues::Own;
  }
  if (lacking == 0) return InnerValues::Totals;
  const bool areOwn = 4 * lacking > valued;
  warnings.push_back(Concat("in column ", Quoted(header), ", ", Grouped(lacking), " of ",
                            Counted(valued, "inner value"), lacking == 1 ? " is" : " are",
                            " less than the sum of the children. ",
                            areOwn ? "So each is read as the node's own, and added to that sum."
                                   : "They are still read as totals, and raised to that sum.",
                            " Set InnerValues to confirm or change that."));
  return areOwn ? InnerValues::Own : InnerValues::Totals;
}

std::vector<double> OwnAmounts(const Hierarchy& tree, std::vector<double> totals) {
  Subtract(tree, totals, [](double, double) {});
  return totals;
}

}  // namespace espalier
