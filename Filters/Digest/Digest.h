#pragma once

#include "Table.h"

namespace espalier {

/// The few lines that the command prints about a figure's table, taken as one of that kind.
/// `beside` may hold a step's second output, or what IntervalDigest.h says.
/// With their counts beside it, a table of changes stands for its merged trees. A history tells
/// the story of `focus`.
Names Digest(TableKind kind, const Table& table, const Table& beside,
             const std::string& focus = {});

}  // namespace espalier
