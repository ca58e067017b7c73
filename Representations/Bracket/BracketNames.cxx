#include "BracketNames.h"

#include "BracketLines.h"
#include "BracketLook.h"
#include "BracketTips.h"
#include "PickedLines.h"

namespace espalier {
namespace {

// In font sizes.
constexpr double Gap = 0.3;
constexpr double SeedSize = 0.8;
constexpr double LongestName = 16;

double SeedWidth(const BracketDiagram& diagram, const Style& style) {
  const double worst = diagram.shown->worstSeed;
  return diagram.options.showSeeds && worst > 0
             ? style.type.Width(NumberText(worst), {SeedSize}) + Gap
             : 0;
}

Action PickThrough(const BracketDiagram& diagram, Row competitor, Row round) {
  OwnPicks picks = diagram.ownPicks;
  picks.WinThrough(competitor, round);
  return {{{"Picks", picks.ToProperty()}, {"Overlay", {"0"}}}, 0, true};
}

void MakePickable(Target& target, const BracketDiagram& diagram, const BracketFrame& frame,
                  const std::shared_ptr<const Style>& style) {
  const Row competitor = target.row;
  // A champion's next click takes the picks back.
  target.action = PickThrough(diagram, competitor, diagram.ownPicks.NextRound(competitor));
  target.drop = [&diagram, frame, competitor](Point at) {
    return PickThrough(diagram, competitor, frame.RoundAt(competitor, at.x));
  };
  target.dragged = [&diagram, frame, style, competitor](Point at) {
    return DraggedScene(diagram, frame, *style, competitor, at);
  };
}

double FontOf(const ShownBracket& shown, const BracketFrame& frame, Row competitor) {
  return shown.IsOut(competitor) ? frame.BeatenFontSize() : frame.FontSize();
}

/// Where there is no room for all, those who are still in come first, and then the longest runs.
Rows NamedCompetitors(const BracketDiagram& diagram, const BracketFrame& frame) {
  const ShownBracket& shown = *diagram.shown;
  const auto merit = [&](Row competitor) {
    return std::pair(shown.layout.states[competitor] != State::Out, shown.layout.wins[competitor]);
  };
  Rows candidates = frame.Leaves();
  std::stable_sort(candidates.begin(), candidates.end(),
                   [&](Row a, Row b) { return merit(a) > merit(b); });
  std::array<std::map<double, double>, 2> taken;  // From the top of a name to its foot.
  Rows named;
  for (const Row competitor : candidates) {
    if (shown.bracket.IsDrop(competitor) || diagram.IsRemoved(competitor)) continue;
    auto& side = taken.at(frame.IsRight(competitor));
    const double half = 0.555 * FontOf(shown, frame, competitor);
    const double y = frame.Y(competitor);
    const auto below = side.lower_bound(y + half);
    if (below != side.begin() && std::prev(below)->second > y - half) continue;
    side.emplace(y - half, y + half);
    named.push_back(competitor);
  }
  std::sort(named.begin(), named.end());
  return named;
}

}  // namespace

double WidestName(const BracketDiagram& diagram, const Style& style) {
  // Measuring a million names would take seconds. Any that a sample misses is cut short.
  constexpr Row MostMeasured = 600;
  const ShownBracket& shown = *diagram.shown;
  double widest = 1;
  for (Row node = 0; node < shown.bracket.Size(); node += shown.bracket.Size() / MostMeasured + 1) {
    if (shown.bracket.IsCompetitor(node))
      widest = std::max(
          widest, style.type.Width(style.Label(shown.Name(node)),
                                   style.LabelFont({1, node == shown.Owner(shown.leaders[0])})));
  }
  return std::min(widest, LongestName) + SeedWidth(diagram, style) + Gap + 0.01;
}

void AddNames(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
              const Style& style) {
  const ShownBracket& shown = *diagram.shown;
  const double em = frame.FontSize();
  const double seedWidth = SeedWidth(diagram, style) * em;
  const Row champion = shown.Owner(shown.leaders[0]);
  const auto kept = std::make_shared<const Style>(style);
  for (const Row competitor : NamedCompetitors(diagram, frame)) {
    const bool right = frame.IsRight(competitor);
    const double y = frame.Y(competitor);

    const bool known = !shown.bracket.labels[competitor].empty();
    const double size = FontOf(shown, frame, competitor);
    const Font font = style.LabelFont({size, competitor == champion, !known});
    const Color color = shown.layout.states[competitor] == State::Out || !known
                            ? OutColor(style.theme)
                            : AliveColor(style.theme);
    const double lineStart = frame.X(competitor, 0);
    const auto add = [&](std::string_view text, Font own, Color ink, double offset) {
      TextMark mark =
          style.type.Text({lineStart - frame.Direction(competitor) * offset, y}, text, own, ink);
      if (!right) mark.at.x -= mark.width;
      scene.Add(std::move(mark));
    };
    add(style.type.Shortened(style.Label(shown.Name(competitor)), font,
                             frame.NameRoom() - seedWidth - Gap * em),
        font, color, seedWidth + Gap * em);
    if (seedWidth > 0)
      add(NumberText(shown.bracket.seeds[competitor]), {SeedSize * size}, OutColor(style.theme),
          Gap * em);

    const double height =
        std::clamp(diagram.rows.Span(competitor) * frame.RowHeight(), 1.1 * size, 1.5 * size);
    Target target{{right ? lineStart : lineStart - frame.NameRoom(), y - height / 2,
                   frame.NameRoom(), height},
                  [&diagram, competitor] { return CompetitorToolTip(diagram, competitor); },
                  {},
                  competitor};
    target.lit = [&diagram, frame, theme = style.theme, competitor] {
      return LitLine(diagram, frame, theme, competitor);
    };
    if (known && diagram.TakesPicks()) MakePickable(target, diagram, frame, kept);
    scene.targets.push_back(std::move(target));
  }
}

void AddThinningNote(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                     const Style& style, Point at) {
  if (!frame.IsCrowded() || style.wording.HidesPart("Notes")) return;
  const auto& states = diagram.shown->stateCounts;
  const Row out = diagram.BeatenAre() == Beaten::Removed ? 0 : states[static_cast<int>(State::Out)];
  const Row unnamed =
      states[static_cast<int>(State::Alive)] + out - Count(NamedCompetitors(diagram, frame));
  if (unnamed == 0) return;
  const std::string count = Grouped(unnamed);
  const Font font{std::min(style.Small().size, frame.FontSize()), false, true};
  for (const std::string& text : {count + " are not named", count + " unnamed", '+' + count}) {
    if (style.type.Width(text, font) > frame.NameRoom()) continue;
    scene.Add(style.type.Text(at, text, font, style.theme.ink));
    return;
  }
}

}  // namespace espalier
