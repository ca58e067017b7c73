#pragma once

#include "Table.h"

namespace espalier {

/// What the command says of the output of TennisMatch: the result, and the points of each set.
Names MatchDigest(const Table& match);

}  // namespace espalier
