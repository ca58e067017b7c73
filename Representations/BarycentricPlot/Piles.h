#pragma once

// The places that so many rows share that no sample may miss them.

#include <unordered_map>

#include "Panels.h"
#include "ProjectedTable.h"

namespace espalier {

/// Places that differ only by rounding get the same hash, and no others do.
std::uint64_t PlaceHash(double x, double y);

/// From the hash of a place to its rank by rows, the fullest first.
using Piles = std::unordered_map<std::uint64_t, std::uint64_t>;

/// For each panel, all the places within the limits that hold several of its rows, and at least one
/// in `parts` of them. It depends neither on the order of the rows nor on the ranks. Collective.
std::vector<Piles> LargePiles(const ProjectedTable& rows, const Membership& membership,
                              const Population& population, std::int64_t parts);

}  // namespace espalier
