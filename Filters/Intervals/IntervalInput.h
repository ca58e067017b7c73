#pragma once

// The table that IntervalsToIcicle reads.

#include "IntervalColumns.h"
#include "Timeline.h"
#include "Times.h"

namespace espalier {

struct IntervalInput {
  Table table;
  IntervalRoles chosen;
  TimedRows rows;
  TimelineOptions options;
  TimeKind kind = TimeKind::Number;
  std::string unit;
  std::string note;
  Decisions decisions;  ///< beside those of the columns
  bool hasZones = false;
  bool isNestingGuessed = true;
};

/// `unit` is guessed if it is blank. Throws InputError. Collective.
IntervalInput ReadIntervals(const Communicator& ranks, const Table& table, IntervalRoles chosen,
                            const TimelineOptions& options, const std::string& unit,
                            Warnings& warnings);

}  // namespace espalier
