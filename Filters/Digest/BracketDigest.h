#pragma once

#include "Table.h"

namespace espalier {

/// Who is left, or has won, and the best of the `standings` if there are any.
Names OfBracket(const Table& table, const Table& standings);

}  // namespace espalier
