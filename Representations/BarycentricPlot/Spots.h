#pragma once

#include "Members.h"
#include "Panels.h"

namespace espalier {

/// A spot lists this many of its rows.
constexpr std::size_t MostMembers = 12;

/// Counts the rows of the population and of its panels, and gives each panel its spots within the
/// limits.
///
/// Past `limit`, the panels share that many spots. The LargePiles are kept, and then the places
/// with the lowest hashes: a sample, with true counts, that does not depend on the order of the
/// rows or on the ranks. The next lowest are the reserve. Collective.
void SampleSpots(const ProjectedTable& rows, const Membership& membership, int limit,
                 const MemberMaker& maker, Population& population);

}  // namespace espalier
