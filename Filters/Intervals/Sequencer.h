#pragma once

#include <optional>

#include "Fault.h"
#include "TimeOrder.h"

namespace espalier {

/// The steps of MakeTimeline in which an interval depends on its neighbours in time. Each is
/// collective, and a fault that it returns is this rank's part.
class Sequencer {
 public:
  Sequencer(Timeline& line, const TimeOrder& order) : line_(line), order_(order) {}

  /// Returns the rows that came after a later one on their clock.
  Fault Sort() const;

  /// Returns the rows at which a group goes on after another has begun.
  Fault RunToNextStart() const;

  /// Starts that count 1, 2, 3 are the numbers of the epochs.
  void MakeEpochs(double length) const;

  void ReportGapsAndOverlaps(Warnings& warnings) const;

 private:
  /// The interval just before this rank's with a `step` of -1, and the one just after with 1.
  std::optional<Interval> Neighbour(int step) const;

  /// Each of this rank's intervals, with the one before it if that is on the same clock.
  template <class Visit>
  void ForEachPair(const std::optional<Interval>& before, const Visit& visit) const;

  void MergeEpochs(double length) const;

  Timeline& line_;
  const TimeOrder& order_;
};

}  // namespace espalier
