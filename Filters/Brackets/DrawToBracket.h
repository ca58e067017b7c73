#pragma once

#include "MatchesToBracket.h"

namespace espalier {

/// Makes an unplayed bracket. `positions` and `seeds` may be empty, and the names must outlive the
/// result. Throws InputError.
///
/// Positions count from 1, or from 0. One that is unused, or is named "bye", is a bye. Two who
/// share one play in for it. With no positions, seeds that all differ are placed in the usual way,
/// so the best get the byes. Failing that the rows are the draw, with a warning, if they fill a
/// bracket. Positions that start again part of the way, or in each of the `regions`, are refused.
BuiltBracket DrawToBracket(const Texts& names, const Texts& positions, const Texts& seeds,
                           Warnings& warnings, const Texts& regions = {});

}  // namespace espalier
