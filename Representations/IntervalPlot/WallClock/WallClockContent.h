#pragma once

// All of the wall-clock figure that takes a look at every row. Its size follows the limit that it
// is given and not the table, so it is also what a client gets of a long one.
//
// Times here count from the start of the run, and rise even where the table's fall. Rows are source
// rows, as in ShownIntervals.

#include "ColorScale.h"
#include "IntervalOptions.h"
#include "ShownIntervals.h"

namespace espalier {

/// An interval, or a block of neighbours that are too short to draw apart.
struct TimeBar {
  double from = 0;
  double to = 0;
  double busy = 0;   ///< the time that its intervals take
  double shade = 0;  ///< this and the next two are those of the longest
  Row row = NoRow;
  bool isKept = true;
  Row count = 1;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(from, to, busy, shade, row, isKept, count);
  }
};

/// One depth of one sub-lane. Each list is in time order, and none of its bars overlap.
struct Strip {
  Row depth = 0;
  std::vector<TimeBar> spans;
  std::vector<TimeBar> instants;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(depth, spans, instants);
  }
};

struct DrawnLane {
  std::string name;
  Row group = NoRow;     ///< where it is one
  bool isLevel = false;  ///< its bars are the groups of a level
  std::vector<Strip> strips;
  bool isQuiet = false;  ///< it gathers the lanes in which little happens, and has thin strips

  template <class Archive>
  void serialize(Archive& archive) {
    archive(name, group, isLevel, strips, isQuiet);
  }
};

/// A group or an interval on the way to one that was visited.
struct VisitedNode {
  Row row = 0;
  Row parent = NoRow;
  std::string label;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(row, parent, label);
  }
};

struct NameTime {
  std::string name;
  double self = 0;
  Row count = 0;
  double shade = 0;  ///< NaN if its intervals differ

  template <class Archive>
  void serialize(Archive& archive) {
    archive(name, self, count, shade);
  }
};

/// The busy time of all the sub-lanes up to each of some moments. Between them it rises evenly.
struct BusyTime {
  std::vector<double> moments;
  std::vector<double> sums;

  /// How many are busy on average.
  double Mean(double from, double to) const;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(moments, sums);
  }
};

struct WallClockContent {
  double TableTime(double time) const { return origin + sign * time; }

  double origin = 0;
  double sign = 1;
  double length = 0;  ///< of the whole run
  double from = 0;    ///< this and the next are the ends of the axis
  double to = 0;
  Row focus = 0;
  std::vector<VisitedNode> visited;  ///< in the order of their rows
  std::vector<DrawnLane> lanes;
  BusyTime busy;
  std::vector<NameTime> longest;  ///< by self time
  Row nameCount = 0;
  bool isNested = false;
  std::optional<ColorScale> colors;
  std::string colorName;
  Names notices;
  Warnings warnings;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(origin, sign, length, from, to, focus, visited, lanes, busy, longest, nameCount,
            isNested, colors, colorName, notices, warnings);
  }
};

/// `own` has this rank's rows with all their columns. If more than `limit` are in view, the short
/// ones are gathered into about so many blocks. Throws InputError. Collective.
WallClockContent MakeWallClockContent(const ShownIntervals& shown, const Table& own,
                                      const IntervalOptions& options, Row limit = MaxRows);

/// That content, with the rows of its bars. Only rank 0 gets the bytes. Throws InputError.
/// Collective.
std::string SummarizeWallClock(const Communicator& ranks, const Table& own,
                               const IntervalOptions& options, Row limit);

std::pair<std::shared_ptr<const ShownIntervals>, WallClockContent> ReadWallClockSummary(
    const std::string& bytes);

}  // namespace espalier
