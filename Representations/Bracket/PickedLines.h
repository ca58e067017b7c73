#pragma once

// Section 3.3 of the paper: the user's picks bend the bracket as results do, even during a drag.

#include "BracketFrame.h"

namespace espalier {

/// Puts each open contest that has a pick on that competitor's line, and moves those after it.
MovedContests MovedByPicks(const BracketDiagram& diagram, const std::vector<Pick>& picks);

/// The rounds of one copy of the bracket as they would be if a name were dropped at a point. A
/// contest slides to the name's line as the point enters its round.
Scene DraggedScene(const BracketDiagram& diagram, const BracketFrame& frame, const Style& style,
                   Row competitor, Point at);

}  // namespace espalier
