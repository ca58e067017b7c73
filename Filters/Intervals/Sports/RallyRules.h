#pragma once

// The scoring of the sports in which each rally counts one: volleyball, badminton and table tennis.
// "Set" stands here for a game of badminton or table tennis too.

#include "Sport.h"
#include "TennisRules.h"

namespace espalier {

struct RallyFormat {
  Sport sport = Sport::Volleyball;
  int bestOf = 5;
  int points = 25;    ///< that win a set, with a lead of two
  int deciding = 15;  ///< the same for the last possible set
  int cap = 0;        ///< the points that win with no such lead; 0 if there are none
  bool isRare = false;
};

/// The formats that the user's settings leave open, the commonest of each sport first. A 0 leaves
/// `bestOf` or `points` open.
std::vector<RallyFormat> OpenRallyFormats(Sport sport, int bestOf, int points);

/// Where the file gives a score, or says that a set ends, that holds. Fills in the winners that the
/// scores tell, and the servers that the rules tell.
ScoredMatch ScoreRallies(std::vector<KnownPoint>& rallies, const RallyFormat& format);

/// How many rallies were played past the points that usually win their set.
Row CountOvertime(const RallyFormat& format, const ScoredMatch& match);

/// "sets to 25, a deciding set to 15, best of 5", with only what bears on this match.
std::string RulesText(const RallyFormat& format, const ScoredMatch& match);

}  // namespace espalier
