#pragma once

#include "TennisTimes.h"

namespace espalier {

struct TennisOptions {
  std::string match;  ///< blank for the first
  std::array<std::string, 2> players;
  MatchFormat format;
  ScoreOrder scoreOrder = ScoreOrder::Automatic;
  PlayEstimate estimate;
};

/// Writes one match as the intervals of Burch and Weiskopf, "Tennis Plots: Game, Set, and Match",
/// section 3.1. Throws InputError.
void TennisMatch(vtkTable* input, const ColumnChoice& named, const TennisOptions& options,
                 vtkTable* output, Warnings& warnings);

}  // namespace espalier
