#include "BracketOverlays.h"

#include "BracketLook.h"

namespace espalier {

double PickBarThickness(const BracketFrame& frame, const Style& style) {
  return std::clamp(0.72 * frame.LeastRowHeight(), 2.0, 0.9 * style.fontSize);
}

void AddPickBars(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                 const Panel& panel, const Style& style) {
  const double thickness = PickBarThickness(frame, style);
  for (const Pick& pick : panel.picks) {
    const Rect bar =
        frame.Bar(pick.competitor, diagram.shown->bracket.rounds[pick.contest], thickness);
    const bool seen = diagram.shown->LeafCount(pick.contest) * frame.RowHeight() >= 2 * thickness;
    if (seen && !diagram.IsRemoved(pick.competitor) && bar.Overlaps(frame.Visible()))
      AddPickBar(scene, style.theme, bar, diagram.shown->judge.Judge(pick));
  }
}

Color LostValueColor(const Theme& theme) {
  return Mix(theme.background, theme.ink, 0.13);
}

void AddValueBars(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                  const Style& style) {
  const PerRound& values = diagram.Values();
  const Bracket& bracket = diagram.shown->bracket;
  if (values.empty()) return;
  const double thickest = std::clamp(0.92 * frame.LeastRowHeight(), 2.0, 2 * style.fontSize);
  for (const Row competitor : frame.Leaves()) {
    bool isLost = false;
    for (Row contest = bracket.tree.parent[competitor]; contest != NoRow;
         contest = bracket.tree.parent[contest]) {
      const Row leader = diagram.shown->leaders[contest];
      isLost = isLost || (leader != NoRow && leader != competitor);
      const Row round = bracket.rounds[contest];
      if (values[round].empty() || !(values[round][competitor] > 0)) continue;
      Rect bar = frame.Bar(competitor, round, thickest * std::min(values[round][competitor], 1.0));
      if (frame.IsMiddle(contest)) {
        // The two halves share the band of the final.
        bar.x += frame.IsRight(competitor) ? bar.width / 2 + 1 : 0;
        bar.width = bar.width / 2 - 1;
      }
      scene.Add(BoxMark{bar, isLost ? LostValueColor(style.theme) : ValueColor(style.theme)});
    }
  }
}

}  // namespace espalier
