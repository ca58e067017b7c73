#pragma once

#include "TennisPoints.h"
#include "Times.h"

namespace espalier {

struct PlayEstimate {
  bool wanted = false;
  double secondsPerShot = 1.3;
};

/// What becomes of the time between one rally's end and the next one's start.
enum class Gaps { Automatic, Pauses, LeftOut };

struct TennisInterval : TennisRow {
  double start = 0;
  double end = 0;
};

struct TennisTimes {
  std::vector<TennisInterval> intervals;
  std::string unit;
  std::string note;  ///< how the times came about, for the figure
};

/// Gives the rows their times, in seconds; or in points where the table has none. Dates count from
/// the start of the match. Throws InputError.
TennisTimes TimeRows(const Table& table, const Roles& columns, const TennisPoints& read,
                     const PlayEstimate& estimate, Warnings& warnings);

/// Makes a pause of each gap between two rows. Returns whether there were any.
bool FillGaps(std::vector<TennisInterval>& intervals);

}  // namespace espalier
