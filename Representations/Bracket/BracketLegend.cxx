#include "BracketLegend.h"

#include "BracketLook.h"
#include "BracketOverlays.h"
#include "DropLines.h"
#include "Legend.h"

namespace espalier {
namespace {

LegendItem MarkItem(const Style& style, PathMark mark, std::string text) {
  LegendItem item{std::move(text), {}, style.fontSize};
  item.sample.Add(std::move(mark));
  return item;
}

void AddStates(std::vector<LegendItem>& items, const BracketDiagram& diagram, const Style& style) {
  const ShownBracket& shown = *diagram.shown;
  const bool games = shown.bracket.isTournament;
  const Theme& theme = style.theme;
  const double half = style.fontSize / 2;
  const auto has = [&](State state) {
    return shown.stateCounts.at(static_cast<std::size_t>(state)) > 0;
  };
  const bool finished = shown.leaders[0] != NoRow;
  items.push_back(finished && games
                      ? MarkItem(style, ChampionMark(theme, {half, 0}, 2.2 * half), "champion")
                      : LineItem(style, AlivePen(theme), games ? "still in" : "chosen"));
  if (has(State::Out) && diagram.BeatenAre() != Beaten::Removed)
    items.push_back(LineItem(style, OutPen(theme), games ? "out" : "passed over"));
  if (!shown.drops.empty() && has(State::Decided)) {
    LegendItem& item =
        items.emplace_back(LegendItem{"after a first loss", {}, 2.4 * style.fontSize});
    for (Row index = 0; index < 3; ++index) {
      const double x = 0.8 * index * style.fontSize;
      item.sample.Add(PathMark{{{x, -half}, {x, half / 2}, {x + 1.2 * half, half / 2}},
                               DropPen(theme, index, false)});
    }
  }
  if (has(State::Pending))
    items.push_back(MarkItem(style, {{{half, -half}, {half, half}}, AlivePen(theme)},
                             games ? "next game" : "next choice"));
  if (!finished) items.push_back(LineItem(style, FuturePen(theme), "to come"));
  if (shown.hasByes && games) items.push_back(LineItem(style, ByePen(theme), "bye"));
  if (diagram.options.showUpsets &&
      shown.widestSeedGap >= std::max(diagram.options.upsetMargin, 1)) {
    items.push_back(MarkItem(style, UpsetMark({half, 0}, 1.4 * half),
                             Concat("upset by ", diagram.options.upsetMargin, "+ seeds")));
  }
}

void AddPicks(std::vector<LegendItem>& items, const BracketDiagram& diagram, const Style& style) {
  const double em = style.fontSize;
  for (const auto& [verdict, text] : {std::pair{Verdict::Correct, "correct pick"},
                                      {Verdict::Wrong, "wrong"},
                                      {Verdict::Impossible, "already out"},
                                      {Verdict::Open, "open"}}) {
    LegendItem item{text, {}, 2.2 * em};
    if (diagram.IsClassic()) {
      const TextMark name = style.type.Text({1.5, 0}, "Name", style.Normal(), {});
      item.sampleWidth = name.width + 3;
      AddPickedName(item.sample, style.theme, name, verdict);
    } else {
      AddPickBar(item.sample, style.theme, {0, -0.4 * em, item.sampleWidth, 0.8 * em}, verdict);
    }
    if (diagram.IsClassic() || verdict != Verdict::Impossible) items.push_back(std::move(item));
  }
}

bool HasLosers(const BracketDiagram& diagram) {
  return diagram.shown->stateCounts.at(static_cast<std::size_t>(State::Out)) > 0;
}

LegendItem LostValueItem(const Style& style) {
  const double em = style.fontSize;
  LegendItem item{"no longer possible", {}, 1.2 * em};
  item.sample.Add(BoxMark{{0, -em / 4, 1.2 * em, em / 2}, LostValueColor(style.theme)});
  return item;
}

LegendItem ValueItem(const BracketDiagram& diagram, const Style& style) {
  const double em = style.fontSize;
  LegendItem item{
      diagram.overlay == OverlayKind::Chances
          ? Concat(HasLosers(diagram) ? "forecast " : "", "chance to win the round: 100%, 50%, 10%")
          : "share of the pool that picked the win: 100%, 50%, 10%"};
  for (const double share : {1.0, 0.5, 0.1}) {
    item.sample.Add(BoxMark{{item.sampleWidth, -share * em / 2, 1.2 * em, share * em},
                            ValueColor(style.theme)});
    item.sampleWidth += 1.2 * em;
  }
  return item;
}

}  // namespace

LegendParts BracketLegend(const BracketDiagram& diagram, const Style& style) {
  LegendParts parts{{"Lines"}, {"Picks"}, {"Bars"}};
  AddStates(parts[0].items, diagram, style);
  if (!diagram.panels.front().heading.empty()) AddPicks(parts[1].items, diagram, style);
  if (!diagram.Values().empty()) parts[2].items.push_back(ValueItem(diagram, style));
  if (!diagram.Values().empty() && HasLosers(diagram))
    parts[2].items.push_back(LostValueItem(style));
  return parts;
}

}  // namespace espalier
