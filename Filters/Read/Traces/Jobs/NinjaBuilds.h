#pragma once

// Telling apart the builds of a .ninja_log, whose times each start again from 0.

#include "TraceRows.h"

namespace espalier::trace {

/// One command that ninja ran.
struct NinjaStep {
  Period period;
  Ticks written;  ///< when its outputs were, on the wall clock; or 0
  std::string_view hash;
  Texts outputs;
};

struct NinjaBuilds {
  std::vector<std::vector<NinjaStep>> builds;  ///< the oldest first
  bool isCompacted = false;
};

/// `lines` have one output each, in the order of the file.
NinjaBuilds SplitBuilds(const std::vector<NinjaStep>& lines, int version);

}  // namespace espalier::trace
