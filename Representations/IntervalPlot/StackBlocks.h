#pragma once

#include "IntervalStacks.h"

namespace espalier {

/// A summary has one column for so many of its places, at most.
constexpr Row PlacesPerColumn = 25;

/// Turns the ranks' stacks into one of at most `limit` places, which every rank gets. Neighbouring
/// columns and cells are merged where they are too many, and so are short intervals, into blocks.
/// `rows` then holds source rows, and `kept` is by place. A block's row is one of its intervals,
/// picked with a chance in proportion to its length. Collective.
void GatherIntoBlocks(IntervalStacks& stacks, const ShownIntervals& shown, Row limit);

}  // namespace espalier
