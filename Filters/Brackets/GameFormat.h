#pragma once

#include <string>

namespace espalier {

enum class TieRule { Automatic, SingleGame, Aggregate, Series };
enum class AwayGoals { Automatic, Yes, No };
enum class Elimination { Automatic, Single, Double };

/// What the user says of a list of matches. MatchesToBracket.xml describes each.
struct GameFormat {
  TieRule ties = TieRule::Automatic;
  AwayGoals awayGoals = AwayGoals::Automatic;
  int bestOf = 0;
  Elimination elimination = Elimination::Automatic;
  std::string tournament;
  bool hasDraw = false;  ///< the games fill a bracket that is there already
};

}  // namespace espalier
