#include "StandingsList.h"

#include "BracketLook.h"
#include "Legend.h"
#include "Unicode.h"

namespace espalier {
namespace {

// In font sizes.
constexpr double RankWidth = 2;
constexpr double NumberWidth = 3.6;
constexpr double LongestName = 9;
constexpr double LeastBracket = 30;

std::string Percent(double share) {
  if (share > 0 && share < 0.005) return "<1%";
  return share < 1 - 1e-9 && share > 0.995 ? ">99%" : Fixed(100 * share, 0) + '%';
}

Names Headings(const ShownBracket& shown) {
  Names headings{"Points"};
  if (shown.leaders[0] != NoRow) return headings;
  headings.emplace_back("At most");
  if (!shown.overlay.winChances.empty()) headings.emplace_back("To win");
  return headings;
}

}  // namespace

double StandingsWidth(const BracketDiagram& diagram, const Style& style, double width) {
  const Names& players = diagram.shown->overlay.pool.players;
  const YesOrNo wanted = diagram.options.showStandings;
  if (players.empty() || wanted == YesOrNo::No) return 0;
  double names = 3;
  for (Row at = 0; at < std::min(Count(players), 100); ++at)
    names = std::max(names, style.type.Width(players[at], {1, true}));
  const double own = style.fontSize * (RankWidth + std::min(names, LongestName) + 0.1 +
                                       NumberWidth * Count(Headings(*diagram.shown)));
  const bool fits = width - own >= LeastBracket * style.fontSize;
  if (wanted == YesOrNo::Automatic && (Count(players) <= SmallPool || !fits)) return 0;
  return own < 0.7 * width ? own : 0;
}

void AddStandings(Scene& scene, const BracketDiagram& diagram, const Style& style,
                  const Rect& rect) {
  const ShownBracket& shown = *diagram.shown;
  const Overlay& overlay = shown.overlay;
  const Names headings = Headings(shown);
  const double em = style.fontSize;
  const double line = style.LineHeight();
  const double numbers = rect.Right() - NumberWidth * em * Count(headings);
  const auto addRight = [&](double x, double y, const std::string& text, Font font, Color color) {
    TextMark mark = style.type.Text({x, y}, style.type.Shortened(text, font, NumberWidth * em - 1),
                                    font, color);
    mark.at.x -= mark.width;
    scene.Add(std::move(mark));
  };
  Band method;
  if (headings.size() > 2)
    method = Paragraph(style, "To win: " + overlay.winChanceMethod, style.Small(),
                       style.theme.quiet, rect.width, 4);
  const auto room = static_cast<Row>((rect.height - method.height) / line - 2.5);
  if (room < 2) return;
  const Row held = Count(overlay.pool.players);
  const Row listed = std::min(held, overlay.playerCount > room ? room - 1 : room);

  scene.Add(
      style.type.Text({rect.x, rect.y + line / 2}, "Standings", style.Bold(), style.theme.ink));
  for (Row at = 0; at < Count(headings); ++at)
    addRight(numbers + NumberWidth * em * (at + 1), rect.y + 1.5 * line, headings[at],
             style.Small(), style.theme.quiet);
  double y = rect.y + 2.5 * line;
  Row rank = 1;
  double last = 0;
  for (Row player = 0; player < listed; ++player, y += line) {
    const std::string& name = overlay.pool.players[player];
    const Standing standing = shown.judge.Score(overlay.pool.PicksOf(player));
    if (std::exchange(last, standing.score) != standing.score) rank = player + 1;
    const auto isOwn = [&](const Panel& panel) { return panel.player == player; };
    const Font font{em, std::any_of(diagram.panels.begin(), diagram.panels.end(), isOwn)};
    Names cells{Rounded(standing.score), Rounded(standing.maxScore)};
    if (headings.size() > 2) {
      const double chance = overlay.winChances[player];
      const double width = (NumberWidth - 0.4) * em;
      scene.Add(BoxMark{{rect.Right() - chance * width, y - 0.55 * em, chance * width, 1.1 * em},
                        ValueColor(style.theme).Faded(0.7)});
      cells.push_back(Percent(chance));
    }
    addRight(rect.x + (RankWidth - 0.5) * em, y, Concat(rank), style.Small(), style.theme.quiet);
    const double left = rect.x + RankWidth * em;
    scene.Add(style.type.Text({left, y}, style.type.Shortened(name, font, numbers - left), font,
                              style.theme.ink));
    for (Row at = 0; at < Count(headings); ++at)
      addRight(numbers + NumberWidth * em * (at + 1), y, cells[at], style.Normal(),
               at == 1 ? style.theme.quiet : style.theme.ink);
    scene.targets.push_back(
        {{rect.x, y - line / 2, rect.width, line},
         Says(Concat(Printable(name), '\n', standing.correct, " right, ", standing.wrong,
                     " wrong, ", standing.open, " open\nClick to see their picks.")),
         {{{"Players", {name}}, {"Overlay", {"0"}}}, 0, true}});
  }
  if (listed < overlay.playerCount) {
    scene.Add(style.type.Text({rect.x + RankWidth * em, y},
                              Concat('+', Grouped(overlay.playerCount - listed), " more"),
                              style.Small(), style.theme.quiet));
    y += line;
  }
  scene.Append(std::move(method.scene), {rect.x, y - 0.2 * line});
}

}  // namespace espalier
