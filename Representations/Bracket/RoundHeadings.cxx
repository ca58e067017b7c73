#include "RoundHeadings.h"

#include "RoundNames.h"

namespace espalier {
namespace {

/// A round narrower than this has no band or name.
constexpr double NarrowestRound = 4;

/// Calls `use(round, node)` for each round, with a node on each side that has it.
template <class Use>
void ForEachRound(const BracketDiagram& diagram, const BracketFrame& frame, const Use& use) {
  const Bracket& bracket = diagram.shown->bracket;
  if (frame.Bar(1, bracket.RoundCount(), 0).width < NarrowestRound) return;
  for (Row round = 1; round <= bracket.RoundCount(); ++round) {
    use(round, 1);
    if (frame.IsMiddle(0) && round < bracket.RoundCount()) use(round, bracket.Size() - 1);
  }
}

/// "LR2" for "Losers round 2".
std::string Initials(std::string_view name) {
  std::string initials;
  for (const std::string& word : HeaderWords(name)) {
    if (IsDigit(word[0])) initials += word;
    if (IsLetter(word[0]) && word != "s") initials += static_cast<char>(word[0] - 'a' + 'A');
  }
  return initials;
}

/// A round with a name of its own keeps its initials, since a bare number says nothing.
std::string ShortHeading(std::string_view name, Row round) {
  if (ParseRoundName(name).kind != RoundName::Kind::Unknown) return ShortRoundName(name, round);
  const std::string initials = Initials(name);
  return initials.size() > 1 && initials.size() <= 4 ? initials : Concat('R', round);
}

void AddHeadings(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                 const Style& style, const Names& names, double y, bool avoidsLanes) {
  const auto barOf = [&](Row round, Row side) {
    return avoidsLanes ? frame.TextBar(side, round) : frame.Bar(side, round, 0);
  };
  const auto fits = [&](std::string_view text, const Rect& bar) {
    const double space = text.size() > 4 ? 0.7 * style.fontSize : 1;
    return style.type.Width(text, style.Small()) + space <= bar.width;
  };
  bool inFull = true;
  // A narrow play-in may go short by itself.
  ForEachRound(diagram, frame, [&](Row round, Row side) {
    inFull = inFull && (round == 1 || fits(names[round - 1], barOf(round, side)));
  });
  ForEachRound(diagram, frame, [&](Row round, Row side) {
    const std::string& name = names[round - 1];
    if (name.empty()) return;
    const Rect bar = barOf(round, side);
    const std::string text = inFull && fits(name, bar)           ? name
                             : name == LaterRounds               ? "Later"
                             : diagram.shown->bracket.HasDrops() ? Initials(name)
                                                                 : ShortHeading(name, round);
    scene.targets.push_back(
        {{bar.x, y - style.fontSize / 2, bar.width, style.fontSize}, Says(name)});
    if (!fits(text, bar)) return;
    TextMark mark = style.type.Text({}, text, style.Small(), style.theme.quiet);
    mark.CentreOn({bar.Centre().x, y});
    scene.Add(std::move(mark));
  });
}

}  // namespace

void AddBands(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
              const Style& style) {
  const Row rounds = diagram.shown->bracket.RoundCount();
  ForEachRound(diagram, frame, [&](Row round, Row side) {
    if ((rounds - round) % 2 != 0) return;
    const Rect bar = frame.Bar(side, round, 0);
    scene.Add(BoxMark{{bar.x, frame.Visible().y, bar.width, frame.Visible().height},
                      Mix(style.theme.background, style.theme.ink, 0.04)});
  });
}

void AddRoundNames(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                   const Style& style, double y) {
  const ShownBracket& shown = *diagram.shown;
  if (shown.lowerStart == NoRow)
    return AddHeadings(scene, diagram, frame, style, shown.bracket.roundNames, y, false);
  const double gap = LowerGap * frame.RowHeight();
  const double lowerY = frame.LowerHeadingY();
  const Rect& visible = frame.Visible();
  // Once the upper bracket has scrolled away, the headings that stay in view are the lower one's.
  const bool isPast = lowerY - style.fontSize / 2 < visible.y;
  AddHeadings(scene, diagram, frame, style, shown.partNames[isPast], y, false);
  if (!isPast && gap >= 1.5 * style.fontSize && lowerY < visible.Bottom())
    AddHeadings(scene, diagram, frame, style, shown.partNames[1], lowerY, true);
}

}  // namespace espalier
