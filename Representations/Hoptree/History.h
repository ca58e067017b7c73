#pragma once

#include "BrowsedTree.h"

namespace espalier {

/// The update and pruning of Brooks, West, Aragon and Bergstrom, "Hoptrees: Branching History
/// Navigation for Hierarchies", section 3.3, with pins added.
///
/// Returns the hoptree's leaves, least recently visited first, after a visit to `visited`, which
/// may be NoRow. Going deeper extends a branch, and going up drops nothing. While there are more
/// than `limit` leaves, the oldest goes, unless the visited node or a pinned one would go with it.
/// Visiting the same node again changes nothing.
Rows Visit(const BrowsedTree& tree, const Rows& leaves, Row visited, const Rows& pinned, int limit);

/// The same from the display properties, with the focus as the visit. Unknown ids are left out.
Rows CurrentLeaves(const BrowsedTree& tree, const BrowserOptions& options);

}  // namespace espalier
