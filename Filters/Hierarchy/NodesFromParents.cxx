#include "NodesFromParents.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <numeric>

namespace espalier {
namespace {

constexpr Row Unknown = -2;

bool IsRootMark(std::string_view parent) {
  return IsMissingMark(parent) || parent == "0" || parent == "-1" || parent == "#";
}

NodeList NodeForEachRow(const Texts& ids, Rows parents) {
  NodeList nodes{ids, ids, std::move(parents), Rows(ids.size())};
  std::iota(nodes.sourceRows.begin(), nodes.sourceRows.end(), 0);
  return nodes;
}

/// Finds a place for the rows whose parent is Unknown.
void AdoptOrphans(NodeList& nodes, const Texts& parents, MissingParents missing,
                  const PlaceOfRow& place) {
  Rows orphans;
  for (Row row = 0; row < Count(parents); ++row) {
    if (nodes.parents[row] == Unknown) orphans.push_back(row);
  }
  if (orphans.empty()) return;

  const bool rootless = std::count(nodes.parents.begin(), nodes.parents.end(), NoRow) == 0;
  const auto marked = std::find_if(orphans.begin(), orphans.end(),
                                   [&](Row row) { return IsRootMark(parents[row]); });
  // In a list of links from "0" to numbered children, 0 is the root itself and not a mark.
  if (rootless && marked != orphans.end() &&
      !(missing == MissingParents::AddOnlyRoot && parents[*marked] == "0")) {
    const std::string_view mark = parents[*marked];
    const auto roots = std::stable_partition(orphans.begin(), orphans.end(),
                                             [&](Row row) { return parents[row] != mark; });
    std::for_each(roots, orphans.end(), [&](Row row) { nodes.parents[row] = NoRow; });
    orphans.erase(roots, orphans.end());
    if (missing == MissingParents::AddOnlyRoot) missing = MissingParents::Refuse;
  }

  TextIndex added;
  for (const Row row : orphans) {
    Row parent = added.Find(parents[row]);
    if (parent == NoRow) {
      const bool onlyRoot = missing == MissingParents::AddOnlyRoot && rootless && added.Size() == 0;
      if (missing != MissingParents::Add && !onlyRoot) {
        throw InputError(place(row), ": the parent ", Quoted(parents[row]), " of ",
                         Quoted(nodes.ids[row]),
                         " is missing: no row has that id. Add a row for it, or turn on "
                         "AddMissingParents to make it a root.");
      }
      parent = nodes.Add(parents[row], parents[row], NoRow, NoRow);
      added.Add(parents[row], parent);
    }
    nodes.parents[row] = parent;
  }
}

}  // namespace

TextIndex IndexIds(const Texts& ids, const Texts& parents, const PlaceOfRow& place) {
  const auto parentText = [&](Row row) {
    return parents[row].empty() ? std::string("none") : Quoted(parents[row]);
  };
  TextIndex index(ids.size());
  for (Row row = 0; row < Count(ids); ++row) {
    if (ids[row].empty()) throw InputError(place(row), ": the id is blank. Every node needs one.");
    const Row earlier = index.Add(ids[row], row);
    if (earlier == NoRow) continue;
    if (parents[earlier] == parents[row]) {
      throw InputError(place(row), ": the id ", Quoted(ids[row]), " is repeated from ",
                       place(earlier), ". Keep one row for each node.");
    }
    throw InputError(Quoted(ids[row]), " has two parents: ", parentText(earlier), " (",
                     place(earlier), ") and ", parentText(row), " (", place(row),
                     "). Keep one, or give the two nodes different ids.");
  }
  return index;
}

NodeList NodesFromParents(const Texts& ids, const Texts& parents, MissingParents missing,
                          const PlaceOfRow& place) {
  const TextIndex index = IndexIds(ids, parents, place);
  NodeList nodes = NodeForEachRow(ids, Rows(ids.size(), NoRow));
  tbb::parallel_for(0, Count(ids), [&](Row row) {
    if (parents[row].empty()) return;
    Row parent = index.Find(parents[row]);
    // pandas writes whole numbers as 1.0 in a column that has a blank.
    if (parent == NoRow && EndsWith(parents[row], ".0") && ParseNumber(parents[row])) {
      parent = index.Find(parents[row].substr(0, parents[row].size() - 2));
    }
    if (parent != row) nodes.parents[row] = parent == NoRow ? Unknown : parent;
  });
  AdoptOrphans(nodes, parents, missing, place);
  return nodes;
}

NodeList NodesFromParentRows(const Texts& ids, const Rows& parents, const PlaceOfRow& place) {
  Texts parentIds(ids.size());
  for (Row row = 0; row < Count(ids); ++row) {
    if (parents[row] != NoRow) parentIds[row] = ids[parents[row]];
  }
  IndexIds(ids, parentIds, place);
  return NodeForEachRow(ids, parents);
}

}  // namespace espalier
