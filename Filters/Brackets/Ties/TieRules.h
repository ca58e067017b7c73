#pragma once

#include "GameFormat.h"
#include "Meetings.h"

namespace espalier {

/// How the meetings of one stage are decided.
struct StageRule {
  Row begin = 0;  ///< its meetings
  Row end = 0;
  TieRule rule = TieRule::Automatic;
  Row length = 0;  ///< the legs of a tie, or the wins that take a series; 0 if nothing says
};

/// Tells legs, series and replays apart by the games. Warns where two readings give the same
/// winners, and throws InputError where they do not. Both messages name Ties.
std::vector<StageRule> ChooseTieRules(GameList& list, const std::vector<Meeting>& meetings,
                                      const GameFormat& format);

/// "row 3: "A" and "B"", to start a message.
std::string AboutMeeting(const GameList& list, const Meeting& meeting);

}  // namespace espalier
