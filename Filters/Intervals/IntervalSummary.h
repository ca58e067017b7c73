#pragma once

#include <cmath>

#include "IntervalsToIcicle.h"

namespace espalier {

/// The derived values of some durations.
struct Tally {
  Row count = 0;
  double total = 0;
  double minimum = HUGE_VAL;
  double maximum = -HUGE_VAL;

  void Add(double duration) { Add({1, duration, duration, duration}); }
  void Add(const Tally& other) {
    count += other.count;
    total += other.total;
    minimum = std::min(minimum, other.minimum);
    maximum = std::max(maximum, other.maximum);
  }
  double Mean() const { return total / count; }

  template <class Archive>
  void serialize(Archive& archive) {
    archive(count, total, minimum, maximum);
  }
};

/// The same for intervals that may lie inside one another.
struct NestedTally {
  Tally each;
  double covered = 0;  ///< the time that they take, counted once
  double self = 0;

  void Add(double duration, double own, bool isOutermost) {
    Add({{1, duration, duration, duration}, isOutermost ? duration : 0, own});
  }
  void Add(const NestedTally& other) {
    each.Add(other.each);
    covered += other.covered;
    self += other.self;
  }

  template <class Archive>
  void serialize(Archive& archive) {
    archive(each, covered, self);
  }
};

/// Adds Total, Count, Mean, Minimum, Maximum and perhaps SelfDuration.
void AddTallyColumns(Table& output, Row size, bool withSelf,
                     const std::function<NestedTally(Row)>& tallyAt);

struct SummaryRow {
  Row group;
  Row category;  ///< NoRow for the intervals that have none
  bool isAll;    ///< whatever their category
  NestedTally tally;
};

/// For each group in pre-order: all its intervals, and then those of each category that it holds.
/// Only rank 0 gets any. Collective.
std::vector<SummaryRow> Summarize(const Timeline& line, const StackedIntervals& stacked,
                                  const CodedColumn& category);

}  // namespace espalier
