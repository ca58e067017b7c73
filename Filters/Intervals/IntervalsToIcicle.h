#pragma once

#include "Timeline.h"

namespace espalier {

/// The hierarchy of Burch and Weiskopf, "Tennis Plots: Game, Set, and Match", section 3.1, for any
/// levels: a root, the groups and the intervals, in pre-order with siblings in time order.
struct StackedIntervals {
  // By node.
  Rows parent;
  Rows row;                    ///< of the input; NoRow for a group with none of its own
  std::vector<double> offset;  ///< the sum of the durations of its earlier siblings

  struct Group {
    Row node = NoRow;  ///< NoRow for one that is left with no node
    Row count = 0;     ///< of the intervals at any depth in it
    double duration = 0;
    double start = 0;
    double end = 0;
    bool isInterval = false;  ///< its node is that of its only interval
  };
  std::vector<Group> groups;
};

/// Where some groups have rows of their own, the rows are named spans of time. A group that holds
/// just one row is then that interval.
StackedIntervals IntervalsToIcicle(const Timeline& line);

}  // namespace espalier
