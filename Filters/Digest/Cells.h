#pragma once

// What the digests share: reading a table's cells, and spelling a number.

#include "Table.h"

namespace espalier {

constexpr std::size_t MostListed = 5;

std::string Cell(const Table& table, const char* name, Row row);

/// How many rows hold that value in a column.
Row Holding(const Table& table, const char* name, std::string_view value);

/// To six digits, and grouped.
std::string Amount(double number);

}  // namespace espalier
