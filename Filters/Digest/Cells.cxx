#include "Cells.h"

#include <charconv>
#include <cmath>

#include "Columns.h"
#include "Text.h"
#include "Threads.h"

namespace espalier {

std::string Cell(const Table& table, const char* name, Row row) {
  return CellText(RequireColumn(table, name), row);
}

Row Holding(const Table& table, const char* name, std::string_view value) {
  const TextColumn cells(RequireColumn(table, name));
  return CountRows(cells.Size(), [&](Row row) { return cells[row] == value; });
}

std::string Amount(double number) {
  if (std::abs(number) >= 1e5 && std::abs(number) < 1e15) return Grouped(std::llrint(number));
  std::array<char, 32> digits{};
  std::string text(
      digits.data(),
      std::to_chars(digits.begin(), digits.end(), number, std::chars_format::general, 6).ptr);
  if (std::abs(number) >= 1e3 && std::abs(number) < 1e5)
    text.insert(std::min(text.find('.'), text.size()) - 3, ",");
  return text;
}

}  // namespace espalier
