#pragma once

#include "Context.h"
#include "JudgeMatch.h"
#include "TennisTimes.h"

namespace espalier {

struct TennisOptions {
  std::string match;  ///< blank for the first
  std::array<std::string, 2> players;
  MatchRules rules;
  PlayEstimate estimate;
  Gaps gaps = Gaps::Automatic;
  std::string video;        ///< a web address
  std::string videoOffset;  ///< the moment of the video at which the table's time is 0
};

/// Gives one match of tennis, volleyball, badminton or table tennis as the intervals of Burch and
/// Weiskopf, "Tennis Plots: Game, Set, and Match", section 3.1.
Table TennisMatch(const Table& input, const ColumnChoice& named, const TennisOptions& options,
                  Context& context);

/// The ids of the matches in a table; none if it is faulty.
Names MatchIds(const Table& input, const ColumnChoice& named);

}  // namespace espalier
