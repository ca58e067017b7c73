#include "TennisScores.h"

#include <algorithm>
#include <cstdlib>

namespace espalier {
namespace {

using Calls = std::vector<std::optional<Call>>;

std::optional<int> ParseSide(std::string_view text) {
  text = Trimmed(text);
  if (text == "ad" || text == "a" || text == "adv") return Advantage;
  if (text == "love") return 0;
  const auto number = ParseNumber(text);
  if (!number || *number < 0 || *number > 1000 || *number != static_cast<int>(*number))
    return std::nullopt;
  return static_cast<int>(*number);
}

/// Whether `side` winning a point can turn one score into the other, in a game or in a tie-break.
bool Follows(const Call& before, const Call& after, int side) {
  const int own = before.at(side);
  const int other = before.at(1 - side);
  const auto is = [&](int first, int second) {
    return after.at(side) == first && after.at(1 - side) == second;
  };
  if (is(0, 0)) return own > other && own >= 6 && own != 15 && own != 30;
  if (other == Advantage) return is(40, 40);
  if (own == 40) return other == 40 && is(Advantage, 40);
  return is(own + 1, other) || (own % 15 == 0 && is(std::min(own + 15, 40), other));
}

/// The score before each point, and one more for after the last.
Calls Normalized(const Calls& written, const std::vector<KnownPoint>& points, bool isAfter,
                 bool serverFirst) {
  Calls calls(written.size() + 1);
  if (isAfter) calls[0] = Call{};
  for (std::size_t at = 0; at < written.size(); ++at) {
    std::optional<Call>& call = calls[at + (isAfter ? 1 : 0)] = written[at];
    if (call && serverFirst && points[at].server == 2) std::swap((*call)[0], (*call)[1]);
  }
  // Some files close a tie-break with its result, such as 8:6, and not with 0:0.
  for (std::size_t at = 1; isAfter && at + 1 < calls.size(); ++at) {
    const Call own = calls[at].value_or(Call{});
    const Call next = calls[at + 1].value_or(Call{});
    const int most = std::max(own[0], own[1]);
    const bool opensGame =
        std::min(next[0], next[1]) == 0 && (next[0] + next[1] == 15 || next[0] + next[1] == 1);
    if (opensGame && most >= 7 && most < 30 && std::abs(own[0] - own[1]) >= 2 &&
        (most != 15 || own[0] + own[1] == 28))
      calls[at] = Call{};
  }
  return calls;
}

Row CountFits(const Calls& calls, const std::vector<KnownPoint>& points) {
  Row fits = 0;
  for (std::size_t at = 0; at < points.size(); ++at) {
    fits +=
        calls[at] && calls[at + 1] && Follows(*calls[at], *calls[at + 1], points[at].winner - 1);
  }
  return fits;
}

/// The same where the game is known to be a tie-break, in which 15 and 30 are counts like any
/// other.
bool FollowsInTieBreak(const Call& before, const Call& after, int side) {
  Call next = before;
  ++next.at(side);
  return after == next ||
         (after == Call{} && before.at(side) > before.at(1 - side) && before.at(side) >= 4);
}

void DeriveWinners(const Calls& calls, bool isAfter, std::vector<KnownPoint>& points) {
  bool isTieBreak = false;
  for (std::size_t at = 0; at < points.size(); ++at) {
    const Call before = calls[at].value_or(Call{});
    // The last point has no score after it. At game point it is taken to end the game.
    const Call after = calls[at + 1].value_or(Call{});
    if (before == Call{}) isTieBreak = after[0] + after[1] == 1;
    const auto follows = isTieBreak ? FollowsInTieBreak : Follows;
    points[at].winner = follows(before, after, 0) ? 1 : follows(before, after, 1) ? 2 : 0;
    if (points[at].winner != 0 || !calls[at + 1]) continue;
    throw InputError(TableRow(points[at + (isAfter ? 0 : 1)].row), ": the score ", CallText(after),
                     " cannot follow ", CallText(before),
                     ". Mend it, or add a column that gives each point's winner.");
  }
}

}  // namespace

std::optional<Call> ParseCall(std::string_view text) {
  const std::string lower = Lower(Trimmed(text));
  if (lower == "deuce") return Call{40, 40};
  if (lower.find("game") != std::string::npos) return Call{};
  for (const std::string_view mark : {"-", ":", "–", " "}) {
    const std::size_t at = lower.find(mark);
    if (at == std::string::npos) continue;
    const std::string_view rest = Trimmed(std::string_view(lower).substr(at + mark.size()));
    const auto first = ParseSide(std::string_view(lower).substr(0, at));
    const auto second = rest == "all" ? first : ParseSide(rest);
    if (first && second) return Call{*first, *second};
  }
  return std::nullopt;
}

Calls WrittenScores(const std::vector<KnownPoint>& points) {
  Calls written;
  for (const KnownPoint& point : points) written.push_back(point.written);
  return written;
}

void ApplyScores(const Calls& written, ScoreOrder order, std::vector<KnownPoint>& points) {
  const bool hasWinners = points.front().winner != 0;
  const bool startsAfter = written.front() != Call{};
  Calls calls = Normalized(written, points, startsAfter, order == ScoreOrder::Server);
  if (hasWinners) {
    for (const bool isAfter : {false, true}) {
      for (const bool serverFirst : {false, true}) {
        Calls other = Normalized(written, points, isAfter, serverFirst);
        if (CountFits(other, points) > CountFits(calls, points)) calls = std::move(other);
      }
    }
  } else {
    DeriveWinners(calls, startsAfter, points);
  }
  for (std::size_t at = 0; at < points.size(); ++at) {
    points[at].before = calls[at];
    if (calls[at] && !points[at].startsGame) points[at].startsGame = calls[at] == Call{};
  }
}

}  // namespace espalier
