#pragma once

#include "ColumnNames.h"
#include "Row.h"

namespace espalier {

/// What the name of a round says about it.
struct RoundName {
  /// In the order of play.
  enum class Kind {
    PlayIn,    ///< `number` orders several qualifying rounds
    Numbered,  ///< "second round", "R2", "2"
    Sized,     ///< `number` competitors are left: "R16", "Sweet 16", "QF", "final"
    ThirdPlace,
    Group,
    Unknown,
  };
  Kind kind = Kind::Unknown;
  int number = 0;

  /// Rises with the order of play, for the first three kinds.
  std::pair<Kind, int> Order() const { return {kind, kind == Kind::Sized ? -number : number}; }
};

RoundName ParseRoundName(std::string_view name);

/// Names for rounds that have these numbers of contests, the earliest first.
Names UsualRoundNames(const Rows& contests);

/// A few letters for a narrow column: "R64", "QF", "F".
std::string ShortRoundName(std::string_view name, Row round);

/// The round, from 1, that a name means in a bracket with these names, or 0. It is the round of
/// that very name, or else of that size counted back from the final, or of that number counted from
/// the first round that is not a play-in.
Row FindRound(const Names& rounds, std::string_view name);

}  // namespace espalier
