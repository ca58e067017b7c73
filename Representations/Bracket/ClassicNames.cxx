#include "ClassicNames.h"

#include "BracketLines.h"
#include "BracketLook.h"

namespace espalier {

void AddClassicNames(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                     const Panel& panel, const Style& style) {
  const ShownBracket& shown = *diagram.shown;
  std::map<Row, Row> picked;
  for (const Pick& pick : panel.picks) picked[pick.contest] = pick.competitor;
  const double em = 0.95 * frame.FontSize();
  for (const Row contest : frame.Contests()) {
    // A name above the line and one below it need the height of two rows.
    if (shown.LeafCount(contest) * frame.RowHeight() < (frame.IsCrowded() ? 5 : 2) * em) continue;
    const Rect bar =
        frame.TextBar(ResultSide(shown.bracket, frame, contest), shown.bracket.rounds[contest]);
    const auto name = [&](Row competitor, double lines) {
      const bool out = shown.IsOut(competitor);
      const double inset = (contest == 0 ? 0.75 : 0.4) * em;
      const std::string text = style.type.Shortened(style.Label(shown.Name(competitor)),
                                                    style.LabelFont({em}), bar.width - 2 * inset);
      return style.type.Text({bar.x + inset, frame.Y(contest) + lines * 0.6 * em}, text,
                             style.LabelFont({em}),
                             out ? OutColor(style.theme) : AliveColor(style.theme));
    };
    const Row winner = shown.leaders[contest];
    const auto pick = picked.find(contest);
    if (pick != picked.end())
      AddPickedName(scene, style.theme, name(pick->second, -1),
                    shown.judge.Judge({contest, pick->second}));
    if (winner != NoRow && (pick == picked.end() || pick->second != winner))
      scene.Add(name(winner, pick == picked.end() ? -1 : 1));
  }
}

}  // namespace espalier
