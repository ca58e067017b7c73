#include "StripHeights.h"

#include <utility>

namespace espalier {
namespace {

// In font sizes.
constexpr double ShortestLabelled = 2.5;
constexpr double LeastTall = 1.05;
constexpr double UsualTall = 1.4;
constexpr double LeastThin = 0.1;
constexpr double UsualThin = 0.45;
constexpr double MostThin = 2.5;
constexpr double LeastOnPage = 14;

double LongestIn(const Strip& strip, const WallClockContent& content) {
  double longest = 0;
  for (const TimeBar& bar : strip.spans) {
    if (bar.count == 1)
      longest = std::max(longest, std::min(bar.to, content.to) - std::max(bar.from, content.from));
  }
  return longest;
}

}  // namespace

StripHeights::StripHeights(const WallClockContent& content, const Style& style, double width,
                           double room) {
  const double em = style.fontSize;
  struct Claim {
    double length;
    Place* place;
  };
  std::vector<Claim> claims;
  std::vector<Place*> levels;
  ofLane.reserve(content.lanes.size());
  for (const DrawnLane& lane : content.lanes) {
    Place* place = ofLane.emplace_back(lane.strips.size()).data();
    for (const Strip& strip : lane.strips) {
      const double length =
          lane.isQuiet ? 0 : LongestIn(strip, content) * width / (content.to - content.from);
      if (lane.isLevel) {
        levels.push_back(place++);
      } else {
        // A lane's name needs room too.
        const bool isNamed = !lane.name.empty() && &strip == lane.strips.data();
        claims.push_back(
            {isNamed && !lane.isQuiet ? std::max(length, 4 * ShortestLabelled * em) : length,
             place++});
      }
    }
  }
  std::stable_sort(claims.begin(), claims.end(),
                   [](const Claim& a, const Claim& b) { return a.length > b.length; });
  const auto all = static_cast<double>(claims.size());
  auto wanted =
      static_cast<double>(std::count_if(claims.begin(), claims.end(), [&](const Claim& claim) {
        return claim.length >= ShortestLabelled * em;
      }));
  const double gaps = std::max(Count(content.lanes) - 1, 1);
  const double levelHeight = std::min(UsualTall * em, room / (3 * Count(levels) + 1));
  laneGap = std::min(0.45 * em, 0.12 * room / gaps);
  const double left =
      std::isinf(room) ? std::max(wanted * UsualTall + (all - wanted) * UsualThin, LeastOnPage) * em
                       : room - laneGap * gaps - levelHeight * Count(levels);

  // Rows of jobs are alike, so none is favoured.
  const bool areAlike = wanted == 0 || (!content.isNested && wanted * LeastTall * em > 0.7 * left);
  if (areAlike) wanted = all;
  double thin = UsualThin * em;
  if (!areAlike && wanted * LeastTall * em + (all - wanted) * thin > left) {
    const double least = std::min(std::max(LeastThin * em, 0.45 * left / all), left / all);
    wanted =
        least >= LeastTall * em
            ? wanted
            : std::clamp(std::floor((left - all * least) / (LeastTall * em - least)), 0.0, wanted);
    thin = (left - wanted * LeastTall * em) / std::max(all - wanted, 1.0);
  } else if (wanted * UsualTall * em + (all - wanted) * thin < left && wanted < all) {
    thin = std::min({(left - wanted * UsualTall * em) / (all - wanted), left / all, MostThin * em});
  }
  const double tall = (left - (all - wanted) * thin) / std::max(wanted, 1.0);
  for (std::size_t at = 0; at < claims.size(); ++at)
    claims[at].place->height = static_cast<double>(at) < wanted ? tall : thin;
  for (Place* place : levels) place->height = levelHeight;
  for (std::vector<Place>& lane : ofLane) {
    if (height > 0) height += laneGap;
    for (Place& place : lane) place.top = std::exchange(height, height + place.height);
  }
}

}  // namespace espalier
