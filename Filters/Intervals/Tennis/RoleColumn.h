#pragma once

#include <cmath>

#include "Roles.h"

namespace espalier {

/// A chosen column's cells; all blank if there is none.
class RoleColumn {
 public:
  RoleColumn(const Table& table, const Roles& columns, const char* property)
      : column_(columns.In(table, property)) {}

  explicit operator bool() const { return static_cast<bool>(column_); }

  std::string operator[](Row row) const {
    const std::string text(column_ ? Trimmed(CellText(column_, row)) : "");
    return IsMissingMark(text) ? std::string() : text;
  }

  /// The number that a cell starts with, as in "12" and "12 (3)"; or NaN.
  double Number(Row row) const {
    const std::string text = (*this)[row];
    return ParseNumber(text.substr(0, text.find_first_not_of("0123456789"))).value_or(std::nan(""));
  }

 private:
  Column column_;
};

}  // namespace espalier
