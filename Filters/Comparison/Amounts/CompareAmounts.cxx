#include "CompareAmounts.h"

#include <numeric>

#include "Amounts.h"
#include "MergedTable.h"
#include "Progress.h"
#include "ReadMergedTable.h"
#include "TableToHierarchy.h"

namespace espalier {
namespace {

std::vector<double> Summed(const Hierarchy& tree, std::vector<double> values) {
  for (Row node = tree.Size() - 1; node > 0; --node) values[tree.parent[node]] += values[node];
  return values;
}

/// Both trees are the one hierarchy, where the table is that.
std::shared_ptr<const MergedTrees> TreesOf(const Table& table) {
  if (!table.HasColumnsOf(TableKind::Hierarchy)) return ReadMergedTable(table);
  Hierarchy tree = ViewHierarchyTable(table, false).tree;
  Rows same(tree.Size());
  std::iota(same.begin(), same.end(), 0);
  return std::make_shared<MergedTrees>(MergeTrees(tree, tree, same));
}

/// Adds each tree's own amounts and totals, with 0 in the rows that it lacks.
void AddSides(const MergedTrees& trees, const std::array<Column, 2>& columns, InnerValues inner,
              Table& table, Warnings& warnings) {
  const std::array sides{&trees.first, &trees.second};
  const std::array values{ReadAmounts(columns[0], trees.first.rowOf),
                          ReadAmounts(columns[1], trees.second.rowOf)};
  if (inner == InnerValues::Automatic) {
    inner = GuessInnerValues(columns[1].Name(), {&trees.first.tree, &trees.second.tree}, values,
                             warnings);
  }
  for (const int side : {0, 1}) {
    const OrderedTree& ordered = *sides.at(side);
    const auto add = [&](const char* name, const std::vector<double>& ofNodes) {
      AddOwnColumn(table, NewNumberColumn(name, trees.Size(), [&](Row row) {
                     return ordered.nodeOf[row] == NoRow ? 0 : ofNodes[ordered.nodeOf[row]];
                   }));
    };
    const std::vector<double> own =
        inner == InnerValues::Own ? values.at(side) : OwnAmounts(ordered.tree, values.at(side));
    add(WholeColumns.at(side), Summed(ordered.tree, own));
    add(OwnColumns.at(side), own);
  }
}

/// A reader joins several tops, such as "root" and "unclassified", under a root of its own. Where
/// only one tree needed that, it is given to the other too. Returns 1 if that undoes a move.
Row ShareAddedRoot(const MergedTrees& trees, Table& table) {
  const std::array sides{&trees.first, &trees.second};
  for (const int side : {0, 1}) {
    const Row added = sides.at(side)->rowOf[0];
    const Row other = sides.at(1 - side)->rowOf[0];
    if (sides.at(1 - side)->nodeOf[added] != NoRow ||
        CellText(RequireColumn(table, "Label"), added) != "(root)")
      continue;
    const auto set = [&](const char* name, Row changed, std::string_view text) {
      const TextColumn texts(RequireColumn(table, name));
      table.Set(NewTextColumn(name, texts.Size(),
                              [&](Row row) { return row == changed ? text : texts[row]; }));
    };
    set(side == 0 ? "SecondParent" : "FirstParent", other,
        CellText(RequireColumn(table, "Id"), added));
    set("Location", added, "same");
    if (ParentIn(*sides.at(side), other) != added) return 0;
    set("Location", other, "same");
    return 1;
  }
  return 0;
}

/// Sums the own amounts over the one tree that is drawn. Returns the mean of the two, as compared,
/// which adds up whether or not moves are followed.
std::vector<double> Regather(Table& table, const AmountOptions& options, bool areShares,
                             Warnings& warnings) {
  const Hierarchy tree = ViewHierarchyTable(table, false).tree;
  std::vector<double> means(tree.Size(), 0);
  for (const int side : {0, 1}) {
    const auto read = [&](const char* name) {
      std::vector<double> values = ReadNumbers(RequireColumn(table, name));
      // A root that joins two others is in neither tree.
      if (std::isnan(values[0])) values[0] = 0;
      return values;
    };
    const std::vector<double> own = read(OwnColumns.at(side));
    const std::vector<double> followed = Summed(tree, own);
    std::vector<double> whole = options.followsMoves ? followed : read(WholeColumns.at(side));
    whole[0] = followed[0];
    if (whole[0] == 0) {
      const std::string empty =
          Concat("every amount of the ", side == 0 ? "first" : "second", " is 0 or missing");
      if (areShares) throw InputError(empty, ", so it has no shares. Set SizeColumn or Basis.");
      if (side == 1 && means[0] == 0)
        throw InputError("every amount is 0 or missing. Set SizeColumn to another column.");
      warnings.push_back(empty + '.');
    }
    for (Row row = 0; row < tree.Size(); ++row)
      means[row] += followed[row] * (areShares ? 100 / followed[0] : 1) / 2;
    table.Set(NewColumn(OwnColumns.at(side), own));
    table.Set(NewColumn(WholeColumns.at(side), whole));
    AddOwnColumn(table, NewNumberColumn(ShareColumns.at(side), tree.Size(),
                                        [&](Row row) { return 100 * whole[row] / whole[0]; }));
  }
  return means;
}

template <class PairAt>
void AddChanges(Table& table, Row rows, const PairAt& pairAt) {
  AddOwnColumn(
      table, NewNumberColumn("Difference", rows, [&](Row row) { return Difference(pairAt(row)); }));
  AddOwnColumn(table, NewNumberColumn("Ratio", rows, [&](Row row) {
                 const AmountPair pair = pairAt(row);
                 return pair[0] > 0 ? pair[1] / pair[0] : pair[1] > 0 ? HUGE_VAL : std::nan("");
               }));
}

Table Compare(Table table, const AmountOptions& options, Warnings& warnings) {
  Progress progress;
  progress.Next(0.1);
  if (!table.HasColumnsOf(TableKind::Merged))
    table = TableToHierarchy(table, {}, TableRow, warnings);
  const bool isOneTree = table.HasColumnsOf(TableKind::Hierarchy);
  const std::array columns =
      ChooseAmountColumns(table, options.sizeColumn, options.firstSizeColumn);
  const std::string name = columns[1].Name();
  // A merge that was saved and opened again no longer says which tree had which column.
  if (columns[0].Name() == name && (isOneTree || table.facts.Text(fact::MatchedBy).empty())) {
    warnings.push_back(Concat("both amounts are read from column ", Quoted(name),
                              ". If it is of one tree alone, set FirstSizeColumn and SizeColumn."));
  }
  progress.Next(0.2);
  const std::shared_ptr<const MergedTrees> trees = TreesOf(table);
  AddSides(*trees, columns, options.innerValues, table, warnings);
  const Row moved = static_cast<Row>(std::count(trees->locations.begin(), trees->locations.end(),
                                                Location::Moved)) -
                    ShareAddedRoot(*trees, table);
  progress.Next(0.9);
  table = TableToHierarchy(table, {}, TableRow, warnings);
  progress.Next(1);

  // How many reads a sample has says how deeply it was sequenced, and nothing of what was in it.
  const bool areShares = options.basis == AmountBasis::Automatic
                             ? HasWord(name, {"reads"})
                             : options.basis == AmountBasis::Shares;
  AddOwnColumn(table, NewColumn("MeanAmount", Regather(table, options, areShares, warnings)));

  const bool areSamples = !StartsWith(columns[0].Name() + ' ', name + ' ');
  Facts& facts = table.facts;
  if (isOneTree) {
    facts.Set(fact::FirstName, columns[0].Name());
    facts.Set(fact::SecondName, name);
  }
  const bool isStated = name == facts.Text(fact::AmountColumn);
  const std::string unit = isStated ? facts.Text(fact::AmountUnit) : "";
  facts.Set(fact::AmountColumn, areSamples ? "amount" : name);
  facts.Set(fact::AmountUnit, name == "Size" && table.Find("LinkTarget") ? "bytes" : unit);
  facts.Set(fact::AmountMeasure, options.measure == AmountMeasure::Ratio ? "ratio" : "difference");
  facts.Set(fact::AmountBasis, areShares ? "shares" : "values");
  facts.Set(fact::MovesFollowed, options.followsMoves ? moved : 0);
  facts.Set(fact::SizeColumn, "MeanAmount");
  const Amounts amounts(table);
  AddChanges(table, table.RowCount(), [&](Row row) { return amounts.Compared(row); });
  table.SetKind(TableKind::Hierarchy);
  return table;
}

}  // namespace

Table CompareAmounts(const Table& input, const AmountOptions& options, Context& context) {
  return Within(InputName("Input", input), context.warnings,
                [&](Warnings& own) { return Compare(input, options, own); });
}

Table RankedAmounts(const Table& compared) {
  const HierarchyTable nodes = ViewHierarchyTable(compared);
  const Amounts amounts(compared);
  const std::vector<RankedChange> changes = RankChanges(nodes.tree, amounts, 0, MaxRows);
  const Row rows = Count(changes);
  Table table;
  table.Set(NewNumberColumn("Rank", rows, [](Row at) { return at + 1; }));
  table.Set(NewTextColumn("Node", rows, [&](Row at) { return nodes.ids[changes[at].row]; }));
  table.Set(NewTextColumn("Name", rows, [&](Row at) { return nodes.labels[changes[at].row]; }));
  table.Set(NewTextColumn("Within", rows, [&](Row at) {
    const Row parent = nodes.tree.parent[changes[at].row];
    return parent == NoRow ? std::string_view() : nodes.labels[parent];
  }));
  table.Set(NewTextColumn(
      "Part", rows, [&](Row at) { return std::string_view(changes[at].isOwn ? "own" : "whole"); }));
  const auto rawAt = [&](Row at) { return amounts.Raw(changes[at].row, changes[at].isOwn); };
  for (const int side : {0, 1})
    table.Set(
        NewNumberColumn(WholeColumns.at(side), rows, [&](Row at) { return rawAt(at)[side]; }));
  for (const int side : {0, 1}) {
    table.Set(NewNumberColumn(ShareColumns.at(side), rows, [&](Row at) {
      return 100 * rawAt(at)[side] / amounts.Raw(0)[side];
    }));
  }
  AddChanges(table, rows,
             [&](Row at) { return amounts.Compared(changes[at].row, changes[at].isOwn); });
  return table;
}

}  // namespace espalier
