#pragma once

#include <map>

#include "Pool.h"

namespace espalier {

/// The picks that the user makes in the view. They never contradict each other.
class OwnPicks {
 public:
  /// `property` holds pairs of a competitor and the last round that they are picked to win. Where
  /// two pairs clash, the later wins. A pair with an unknown name or round is ignored, since the
  /// input may have changed since it was made. Throws InputError if the last pair is incomplete.
  OwnPicks(const Bracket& bracket, const Competitors& competitors, const Names& property);

  /// Picks a competitor to win every game up to that round, and none after it. Whoever had been
  /// picked for one of those games loses their later picks too.
  void WinThrough(Row competitor, Row round);

  /// The round of the competitor's first game that they are not picked to win; 0 if there is none.
  Row NextRound(Row competitor) const;

  bool IsEmpty() const { return winners_.empty(); }
  /// The competitors of the pairs that were ignored.
  const Names& Ignored() const { return ignored_; }

  Names ToProperty() const;
  std::vector<Pick> ToList() const;

  /// As ScorePicks reads it. A name that a spreadsheet would run as a formula gets an apostrophe.
  std::string ToCsv(std::string_view player) const;

 private:
  /// Forgets that the competitor wins this contest and those after it.
  void Withdraw(Row competitor, Row contest);

  const Bracket* bracket_;
  std::map<Row, Row> winners_;  ///< by contest
  Names ignored_;
};

}  // namespace espalier
