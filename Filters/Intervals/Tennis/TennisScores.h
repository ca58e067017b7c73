#pragma once

// Files write the score before or after a point, with the first player's or the server's in front.

#include "TennisRules.h"

namespace espalier {

enum class ScoreOrder { Automatic, FirstPlayer, Server };

/// Reads "40-15", "AD:40", "deuce" or "15 all". "game" is 0:0, since the next game starts there.
std::optional<Call> ParseCall(std::string_view text);

std::vector<std::optional<Call>> WrittenScores(const std::vector<KnownPoint>& points);

/// Gives the points what the `written` scores tell: the score before each, where games start, and
/// the winners that are not known. With winners known, the way of writing that fits them best is
/// taken. Without, `order` says it, and a score that cannot follow the last throws InputError.
void ApplyScores(const std::vector<std::optional<Call>>& written, ScoreOrder order,
                 std::vector<KnownPoint>& points);

}  // namespace espalier
