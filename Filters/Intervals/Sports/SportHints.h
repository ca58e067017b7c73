#pragma once

#include <set>

#include "Roles.h"
#include "Sport.h"

namespace espalier {

/// The sports that the words of a table speak against: its headers, the cell of a column `sport`
/// in `row`, and the name of its file.
std::set<Sport> UnlikelySports(const Table& table, const Roles& columns, Row row);

}  // namespace espalier
