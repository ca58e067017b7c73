#include "BrowsedTree.h"

#include <unordered_set>

namespace espalier {

Row BrowsedTree::Find(std::string_view id) const {
  if (id.empty()) return NoRow;
  if (!index_) index_.emplace(Ids());
  return index_->Find(id);
}

Rows BrowsedTree::FindAll(const std::vector<std::string>& ids) const {
  Rows rows;
  std::unordered_set<Row> seen{NoRow};
  for (const auto& id : ids) {
    if (const Row row = Find(id); seen.insert(row).second) rows.push_back(row);
  }
  return rows;
}

std::vector<std::string> BrowsedTree::IdsOf(const Rows& rows) const {
  std::vector<std::string> ids;
  for (const Row row : rows) ids.push_back(Id(row));
  return ids;
}

Row BrowsedTree::FindFocus(std::string_view focus) const {
  Row found = Find(focus);
  if (found != NoRow || focus.empty()) return found;
  for (Row row = 0, size = Count(Ids()); row < size; ++row) {
    if (Label(row) != focus) continue;
    if (found != NoRow) return NoRow;
    found = row;
  }
  return found;
}

bool BrowsedTree::IsAtOrAbove(Row ancestor, Row row) const {
  while (row != NoRow && row != ancestor) row = Parent(row);
  return row != NoRow;
}

}  // namespace espalier
