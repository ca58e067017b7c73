#pragma once

#include "BracketTable.h"
#include "ScorePicks.h"
#include "Simulation.h"

namespace espalier {

struct WinChances {
  std::vector<double> ofPlayer;  ///< empty if they cannot be had
  std::string method;            ///< in words, for a label
};

/// Each player's chance to end with the most points; those who end level share it. With few games
/// left, every outcome is weighed. With more, the rest is played out many times, which needs the
/// `chances` of RoundChances. The result depends on the seed, and not on the number of threads.
WinChances ChancesToWin(const Bracket& bracket, const PerRound& chances, const PickJudge& judge,
                        const Pool& pool, const std::vector<Standing>& standings,
                        const Simulation& simulation, Warnings& warnings);

}  // namespace espalier
