#pragma once

// Files write a running score before or after its rally, with either side or the server in front.

#include "TennisScores.h"

namespace espalier {

/// True where the scores mostly rise one point at a time, as those of tennis do not.
bool CountsByOnes(const std::vector<std::optional<Call>>& written);

/// The points of a file under each way in which its scores may be written, the plainest first. A
/// point that has no winner and only repeats the score, such as the opening 0:0, is left out.
std::vector<std::vector<KnownPoint>> RallyReadings(const std::vector<KnownPoint>& points,
                                                   ScoreOrder order);

}  // namespace espalier
