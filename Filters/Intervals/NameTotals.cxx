#include "NameTotals.h"

#include <numeric>

#include "Amounts.h"
#include "HierarchyTable.h"
#include "IntervalColumns.h"
#include "IntervalSummary.h"
#include "Nesting.h"
#include "Relay.h"
#include "Scramble.h"

namespace espalier {
namespace {

/// Node 0 is the root, and a parent comes before its children.
struct NameTree {
  IntervalGroups nodes{{NoRow}, {0}, {NoRow}};
  std::vector<NestedTally> tallies{1};
};

/// The parent's id, a semicolon and the name. So that deep recursion does not take the square of
/// its depth, a long id is passed on as a number that is made from it.
std::string PathId(std::string_view above, std::string_view name) {
  constexpr std::size_t LongestPassed = 500;
  std::string id(above);
  if (id.size() > LongestPassed) {
    std::uint64_t digest = 0;
    for (const char byte : above) digest = Scrambled(digest + static_cast<unsigned char>(byte));
    id = Concat('#', digest);
  }
  id += ';';
  for (const char byte : name) {
    if (byte == ';' || byte == '\\') id += '\\';
    id += byte;
  }
  return id;
}

Table AsTable(NameTree tree, const Names& names, const std::string& unit, bool isBySelf) {
  const Rows& parents = tree.nodes.parent;
  std::vector<NestedTally>& tallies = tree.tallies;
  const auto nameOf = [&](Row node) -> std::string_view {
    const Row code = tree.nodes.code[node];
    return node == 0 ? RootLabel : code == NoRow ? std::string_view("(no name)") : names[code];
  };
  NestedTally& root = tallies[0];
  for (Row node = 1; node < Count(parents); ++node) {
    root.each.Add(tallies[node].each);
    root.covered += tallies[node].self;
  }
  Rows sequence(parents.size());
  std::iota(sequence.begin(), sequence.end(), 0);
  const auto sizeOf = [&](Row node) {
    return isBySelf ? tallies[node].self : tallies[node].covered;
  };
  std::sort(sequence.begin(), sequence.end(), [&](Row a, Row b) {
    return sizeOf(a) != sizeOf(b) ? sizeOf(a) > sizeOf(b)
                                  : std::pair(nameOf(a), a) < std::pair(nameOf(b), b);
  });
  OrderedTree ordered = OrderTree(parents, 0, sequence);
  const Row size = ordered.tree.Size();

  Table table;
  const auto [ids, idTexts] = NewBlankColumn("Id", size);
  idTexts[0] = RootLabel;
  for (Row row = 1; row < size; ++row)
    idTexts[row] = PathId(idTexts[ordered.tree.parent[row]], nameOf(ordered.rowOf[row]));
  table.Set(ids);
  table.Set(NewTextColumn("Label", size, [&](Row row) { return nameOf(ordered.rowOf[row]); }));
  table.Set(NewColumn("ParentRow", ordered.tree.parent));
  table.Set(NewColumn("Depth", ordered.tree.depth));
  AddTallyColumns(table, size, true, [&](Row row) { return tallies[ordered.rowOf[row]]; });
  MarkHierarchy(table, std::move(ordered.tree), IdKind::Given);
  table.facts.Set(fact::SizeColumn, isBySelf ? "SelfDuration" : "Total");
  table.facts.Set(fact::AmountUnit, unit);
  table.facts.Set(fact::TimeUnit, unit);
  return table;
}

/// Each name that some interval has, under the root.
NameTree TallyNames(const Timeline& line, Row names) {
  std::vector<NestedTally> tallies(names + 1);
  const auto addOwn = [&] {
    const auto nameOf = [&](Row row) { return line.Name(row); };
    ForEachWithKey(line, names, nameOf, [&](Row place, bool isOutermost) {
      const Row row = line.intervals[place];
      tallies[line.Name(row) + 1].Add(line.duration[row], line.NestAt(place).self, isOutermost);
    });
  };
  InTurn(line.ranks, addOwn, tallies);
  NameTree tree;
  for (Row code = NoRow; code < names; ++code) {
    if (tallies[code + 1].each.count == 0) continue;
    tree.nodes.Add(0, 1, code);
    tree.tallies.push_back(tallies[code + 1]);
  }
  return tree;
}

/// Nested intervals are all on rank 0.
NameTree TallyPaths(const Timeline& line) {
  NameTree tree;
  GroupIndex known;
  Rows path{0};
  for (Row place = 0; place < Count(line.nests); ++place) {
    const NestPlace& nest = line.nests[place];
    const Row row = line.intervals[place];
    path.resize(nest.depth + 1);
    path.push_back(known.FindOrAdd(tree.nodes, path.back(), nest.depth + 1, line.Name(row)));
    tree.tallies.resize(tree.nodes.Size());
    tree.tallies[path.back()].Add(line.duration[row], nest.self, true);
  }
  return tree;
}

}  // namespace

Table TotalsByName(const Timeline& line, const Names& names, const std::string& unit) {
  NameTree tree = TallyNames(line, Count(names));
  return line.ranks.Rank() == 0 ? AsTable(std::move(tree), names, unit, true) : Table();
}

Table TotalsByCallPath(const Timeline& line, const Names& names, const std::string& unit) {
  NameTree tree = line.isNested ? TallyPaths(line) : TallyNames(line, Count(names));
  return line.ranks.Rank() == 0 ? AsTable(std::move(tree), names, unit, false) : Table();
}

}  // namespace espalier
