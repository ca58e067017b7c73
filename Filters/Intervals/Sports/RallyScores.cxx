#include "RallyScores.h"

#include <algorithm>
#include <utility>

namespace espalier {
namespace {

using Points = std::vector<KnownPoint>;

enum class Front { First, Second, Server };

/// A file's sets and games are the same thing here.
std::optional<bool> StartsPart(const KnownPoint& point) {
  if (!point.startsSet && !point.startsGame) return std::nullopt;
  return point.startsSet.value_or(false) || point.startsGame.value_or(false);
}

Points Read(const Points& points, bool isAfter, Front front) {
  Points read;
  std::optional<Call> last;
  std::optional<bool> starts;
  for (KnownPoint point : points) {
    std::optional<Call> call = point.written;
    if (call && (front == Front::Second || (front == Front::Server && point.server == 2)))
      std::swap((*call)[0], (*call)[1]);
    // Some files close a set with 0:0, and not with its result.
    const bool closes = isAfter && call == Call{} && point.winner != 0;
    if (closes) call.reset();
    if (!starts.value_or(false)) starts = StartsPart(point);
    if (call && last && !StartsPart(point) && !starts.value_or(false)) {
      const int sum = (*call)[0] + (*call)[1];
      starts = sum < (*last)[0] + (*last)[1] && 2 * sum <= std::max((*last)[0], (*last)[1]);
    }
    const bool isIdle = point.winner == 0 && call && (call == last || (isAfter && *call == Call{}));
    if (call || closes) last = call;
    if (isIdle) continue;
    point.startsSet = std::exchange(starts, std::nullopt);
    (isAfter ? point.after : point.before) = call;
    read.push_back(point);
  }
  return read;
}

}  // namespace

bool CountsByOnes(const std::vector<std::optional<Call>>& written) {
  Row steps = 0;
  Row ones = 0;
  Row fifteens = 0;
  std::optional<Call> last;
  for (const std::optional<Call>& call : written) {
    if (!call || call == last) continue;
    if (last) {
      ++steps;
      const int rise = (*call)[0] + (*call)[1] - (*last)[0] - (*last)[1];
      ones += rise == 1;
      fifteens += rise == 15 && (*call)[0] % 15 == 0 && (*call)[1] % 15 == 0;
    }
    last = call;
  }
  return ones >= 3 && 2 * ones > steps && fifteens < 2;
}

std::vector<Points> RallyReadings(const Points& points, ScoreOrder order) {
  const auto any = [&](const auto& test) {
    return std::any_of(points.begin(), points.end(), test);
  };
  if (!any([](const KnownPoint& point) { return point.written.has_value(); }))
    return {Read(points, true, Front::First)};
  const bool hasServers = any([](const KnownPoint& point) { return point.server != 0; });
  const bool hasWinners = any([](const KnownPoint& point) { return point.winner != 0; });
  std::vector<Front> fronts;
  if (order != ScoreOrder::Server || !hasServers) fronts.push_back(Front::First);
  if (order == ScoreOrder::Automatic && (hasWinners || hasServers)) fronts.push_back(Front::Second);
  if (order != ScoreOrder::FirstPlayer && hasServers) fronts.push_back(Front::Server);
  std::vector<Points> readings;
  for (const Front front : fronts) {
    for (const bool isAfter : {true, false}) {
      if (Points read = Read(points, isAfter, front); !read.empty())
        readings.push_back(std::move(read));
    }
  }
  return readings;
}

}  // namespace espalier
