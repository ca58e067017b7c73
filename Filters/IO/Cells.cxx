#include "Cells.h"

namespace espalier {

void Cells::AddColumn(std::string_view header) {
  const std::string name = header.empty() ? Concat("Column ", headers.size() + 1) : Concat(header);
  headers.push_back(UnusedName(headers, name));
  columns.emplace_back(lines.size(), Cell{});
}

}  // namespace espalier
