#pragma once

#include "IntervalOptions.h"
#include "ShownIntervals.h"

namespace espalier {

struct IntervalColors {
  std::optional<ColumnColors> byRow;  ///< of `own`; nothing where no column gives any
  std::string name;
};

/// The colours that the stacks and the timeline share: by ColorColumn, or else by category. With no
/// categories, a nest or a timeline is coloured by its labels. `own` has this rank's rows with all
/// their columns. Throws InputError. Collective.
IntervalColors ColorIntervals(const ShownIntervals& shown, const Table& own,
                              const IntervalOptions& options, bool isTimeline);

}  // namespace espalier
