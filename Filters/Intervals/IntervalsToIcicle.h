#pragma once

#include "Timeline.h"

namespace espalier {

/// The hierarchy of Burch and Weiskopf, "Tennis Plots: Game, Set, and Match", section 3.1, for any
/// levels: a root, the groups and the intervals, in pre-order with siblings in time order.
struct StackedIntervals {
  Row firstNode = 0;  ///< of this rank, which has an equal share of them
  // By node, from that one.
  Rows parent;
  Rows row;                      ///< of the timeline; NoRow for a group that is no interval
  std::vector<double> offset;    ///< the sum of the durations of its earlier siblings
  std::vector<NestPlace> nests;  ///< empty unless the intervals are nested
  Rows subLanes;                 ///< empty while all are 0

  struct Group {
    Row node = NoRow;  ///< NoRow for one that is left with no node
    Row count = 0;     ///< of the intervals at any depth in it
    double duration = 0;
    double start = 0;
    double end = 0;
    double offset = 0;
    bool isInterval = false;  ///< its node is that of its only interval

    template <class Archive>
    void serialize(Archive& archive) {
      archive(node, count, duration, start, end, offset, isInterval);
    }
  };
  std::vector<Group> groups;  ///< all, on every rank
};

/// Where some groups have rows of their own, the rows are named spans of time. A group that holds
/// just one row is then that interval. `line` gains the rows that other ranks had for this one's
/// nodes. Collective.
StackedIntervals IntervalsToIcicle(Timeline& line);

}  // namespace espalier
