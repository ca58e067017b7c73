#pragma once

#include <set>

#include "Sport.h"
#include "TennisPoints.h"

namespace espalier {

/// What the user has said of the rules.
struct MatchRules {
  Sport sport = Sport::Automatic;
  MatchFormat format;
  int pointsPerSet = 0;  ///< 0 if it is not known
  ScoreOrder scoreOrder = ScoreOrder::Automatic;
};

struct JudgedMatch {
  Sport sport = Sport::Tennis;
  std::vector<KnownPoint> known;  ///< with what the scores and the rules tell filled in
  ScoredMatch scored;
  std::string rules;  ///< in words; blank for tennis
  Warnings warnings;
};

/// Scores the points in the sport and the format that fit them best. Warns of each point that does
/// not fit, and of another sport that fits about as well. Throws InputError.
JudgedMatch JudgeMatch(const TennisPoints& read, const MatchRules& given,
                       const std::set<Sport>& unlikely, TennisPlayers& players);

}  // namespace espalier
