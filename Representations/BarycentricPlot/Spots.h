#pragma once

#include "CodedColumn.h"
#include "Population.h"
#include "ProjectedTable.h"

namespace espalier {

/// A spot lists this many of its rows.
constexpr std::size_t MostMembers = 12;

/// Counts the rows of the population and of its panels, and gives each panel its spots.
/// `panels[code + 1]` is the panel of a set, or NoRow.
///
/// Past `limit`, the panels share that many spots. Those whose places have the lowest hashes are
/// kept: a fair sample, with true counts, that does not depend on the order of the rows or on the
/// ranks. Collective.
void SampleSpots(const ProjectedTable& rows, const CodedColumn& sets, const Rows& panels, int limit,
                 const std::function<Member(Row)>& describe, Population& population);

}  // namespace espalier
