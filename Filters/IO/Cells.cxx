#include "Cells.h"

#include <unordered_map>

namespace espalier {

void Cells::SetColumns(const Texts& names) {
  std::unordered_map<std::string, int> copies;
  headers.clear();
  for (const std::string_view given : names) {
    const std::string name = given.empty() ? Concat("Column ", headers.size() + 1) : Concat(given);
    std::string unused = name;
    while (!copies.try_emplace(unused, 1).second) unused = Concat(name, " (", ++copies[name], ')');
    headers.push_back(std::move(unused));
  }
  columns.assign(names.size(), std::vector<Cell>(lines.size(), Cell{}));
}

}  // namespace espalier
