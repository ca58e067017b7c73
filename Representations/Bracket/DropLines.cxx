#include "DropLines.h"

#include <numeric>

#include "BracketLook.h"
#include "ColorScale.h"

namespace espalier {
namespace {

/// With more drops than this, only those whose rows are in view are drawn.
constexpr Row MostFollowed = 2000;

/// Counts on from the lanes of the rounds before, so that a colour comes again as late as it can.
Row HueOf(const ShownBracket& shown, Row drop) {
  const auto counts = shown.dropsInRound.begin();
  return std::accumulate(counts, counts + shown.bracket.rounds[shown.bracket.from[drop]],
                         shown.lanes[drop]);
}

}  // namespace

std::vector<Point> DropPath(const ShownBracket& shown, const BracketFrame& frame, Row drop) {
  const Row contest = shown.bracket.from[drop];
  const Row round = shown.bracket.rounds[contest];
  const Point start{frame.X(drop, round), frame.Y(LosingChild(shown.bracket, contest))};
  // The highest line takes the furthest lane, so that it crosses none of those under it.
  const double lane = start.x + frame.LaneRoom(round) *
                                    (shown.dropsInRound[round] - shown.lanes[drop]) /
                                    shown.dropsInRound[round];
  const double y = frame.Y(drop);
  return {start, {lane, start.y}, {lane, y}, {frame.X(drop, frame.NextRound(drop)), y}};
}

Pen DropPen(const Theme& theme, Row index, bool isOut) {
  // Yellow is too faint for a line.
  constexpr std::array Hues = {0, 1, 2, 4, 7, 6, 5, 8, 9};
  const Color color = CategoryColor(Hues.at(index % Hues.size()),
                                    theme.background.IsDark() ? Tone::Light : Tone::Strong);
  return isOut ? Pen{Mix(theme.background, color, 0.75), 1} : Pen{color, 1.8};
}

void AddDropLines(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                  const Theme& theme) {
  const ShownBracket& shown = *diagram.shown;
  const Rect reach = frame.Visible().Grown(0, 2);
  for (const Row drop : Count(shown.drops) > MostFollowed ? frame.Leaves() : shown.drops) {
    if (!shown.bracket.IsDrop(drop) || diagram.IsRemoved(drop)) continue;
    const double y = frame.Y(drop);
    if (shown.others[drop] == NoRow) {
      const double end = frame.X(drop, frame.NextRound(drop));
      const double start = end - frame.Bar(drop, 0, 0).width;
      if (reach.Contains(Point{end, y}))
        scene.Add(PathMark{{{start, y}, {end, y}}, FuturePen(theme)});
      continue;
    }
    PathMark line{DropPath(shown, frame, drop),
                  DropPen(theme, HueOf(shown, drop), shown.IsOut(drop))};
    if (!diagram.IsClassic())
      line.points.back().x = frame.X(drop, frame.NextRound(shown.reach[drop]));
    const auto [top, bottom] = std::minmax(line.points[0].y, y);
    if (top > reach.Bottom() || bottom < reach.y) continue;
    for (Point& point : line.points) point.y = std::clamp(point.y, reach.y, reach.Bottom());
    scene.Add(std::move(line));
  }
}

}  // namespace espalier
