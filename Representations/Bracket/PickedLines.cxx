#include "PickedLines.h"

#include "BracketBody.h"

namespace espalier {
namespace {

/// The share of a round in which its contest slides all the way.
constexpr double SlideZone = 0.4;

}  // namespace

MovedContests MovedByPicks(const BracketDiagram& diagram, const std::vector<Pick>& picks) {
  const ShownBracket& shown = *diagram.shown;
  const Hierarchy& tree = shown.bracket.tree;
  MovedContests moved;
  if (diagram.IsClassic()) return moved;
  for (const Pick& pick : picks) {
    if (shown.judge.Judge(pick) == Verdict::Open)
      moved[pick.contest] = shown.layout.y[pick.competitor];
  }
  const auto yOf = [&](Row node) {
    const auto entry = moved.find(node);
    return entry == moved.end() ? shown.layout.y[node] : entry->second;
  };
  // A parent comes before its children, so this meets it after them, even if it is added here.
  for (auto entry = moved.rbegin(); entry != moved.rend(); ++entry) {
    const Row node = entry->first;
    if (std::isnan(entry->second)) {
      Row last = NoRow;
      tree.ForEachChild(node, [&](Row child) { last = child; });
      entry->second = (yOf(node + 1) + yOf(last)) / 2;
    }
    if (node > 0) moved.emplace(tree.parent[node], std::nan(""));
  }
  return moved;
}

Scene DraggedScene(const BracketDiagram& diagram, const BracketFrame& frame, const Style& style,
                   Row competitor, Point at) {
  const auto picksThrough = [&](Row round) {
    OwnPicks picks = diagram.ownPicks;
    picks.WinThrough(competitor, round);
    return picks.ToList();
  };
  const Row round = frame.RoundAt(competitor, at.x);
  const Panel panel{"", picksThrough(round), true};
  MovedContests moved = MovedByPicks(diagram, panel.picks);
  const MovedContests before = MovedByPicks(diagram, picksThrough(std::max(round - 1, 0)));
  const double into =
      std::abs(at.x - frame.X(competitor, round)) / frame.Bar(competitor, round, 0).width;
  const double share = std::min(into / SlideZone, 1.0);
  for (auto& [contest, y] : moved) {
    const auto earlier = before.find(contest);
    const double start =
        earlier == before.end() ? diagram.shown->layout.y[contest] : earlier->second;
    y = start + (y - start) * share;
  }

  Scene scene;
  const Rect& visible = frame.Visible();
  const double left = frame.X(1, 0);
  const double right = frame.IsMiddle(0) ? visible.Right() - frame.NameRoom() : visible.Right();
  scene.Add(BoxMark{{left, visible.y, right - left, visible.height}, style.theme.background});
  AddRounds(scene, diagram, frame.WithMoved(std::move(moved)), panel, style);
  for (Row won = frame.NextRound(competitor); won <= round; ++won)
    scene.Add(
        BoxMark{frame.Bar(competitor, won, frame.FontSize()), style.theme.focusLine.Faded(0.3)});
  scene.targets.clear();
  return scene;
}

}  // namespace espalier
