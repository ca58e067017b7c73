#pragma once

// The tables that IntervalsToIcicle writes. Every function is collective.

#include "IntervalInput.h"
#include "IntervalsToIcicle.h"

namespace espalier {

void WriteIntervals(const IntervalInput& input, const Timeline& line,
                    const StackedIntervals& stacked, Table& output);

void WriteSummary(const IntervalInput& input, const Timeline& line, const StackedIntervals& stacked,
                  Table& output);

}  // namespace espalier
