#pragma once

#include "Context.h"
#include "IntervalColumns.h"
#include "Timeline.h"

namespace espalier {

struct IcicleOptions {
  ColumnChoice named;
  Names levels;  ///< top first
  TimelineOptions timeline;
  std::string unit;  ///< guessed if it is blank
};

/// Groups timed intervals by their level columns. Gives the hierarchy table, spread over the ranks,
/// and then on rank 0 the derived values of each group, each name and each call path. Collective.
Tables IntervalsToIcicle(const Table& table, const IcicleOptions& options, Context& context);

}  // namespace espalier
