#include "BracketBody.h"

#include "BracketLines.h"
#include "BracketNames.h"
#include "BracketOverlays.h"
#include "BracketScores.h"
#include "ClassicNames.h"
#include "PickedLines.h"
#include "RoundHeadings.h"
#include "StandingsList.h"

namespace espalier {
namespace {

/// Between panels, in font sizes.
constexpr double Gutter = 1.2;
/// Up to this many competitors, one side is the default if it lets the names be as large.
constexpr Row SmallBracket = 32;
/// In points. A narrower round of the classic style has no room for a name.
constexpr double LeastClassicRound = 24;
/// In lines, on a page that grows.
constexpr double LeastStandings = 12;

void AddSelection(Scene& scene, const Style& style) {
  for (const Target& target : scene.targets) {
    // A contest has two targets, and the one along its result is the wider.
    if (style.IsSelected(target.row) && target.rect.width > 6)
      scene.Add(BoxMark{target.rect, {}, {style.theme.selection, 1.5}, 2});
  }
}

}  // namespace

void AddRounds(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
               const Panel& panel, const Style& style) {
  AddBands(scene, diagram, frame, style);
  AddValueBars(scene, diagram, frame, style);
  if (!diagram.IsClassic()) AddPickBars(scene, diagram, frame, panel, style);
  AddLines(scene, diagram, frame, style);
  if (diagram.IsClassic()) {
    AddClassicNames(scene, diagram, frame, panel, style);
  } else {
    AddScores(scene, diagram, frame, panel, style);
    AddTiesInPlay(scene, diagram, frame, style);
  }
}

BracketBody::BracketBody(const BracketDiagram& diagram, const Style& style, Size room)
    : diagram_(diagram), standingsWidth_(StandingsWidth(diagram, style, room.width)) {
  size = room;
  stretches = true;
  ChooseGrid(style, Count(diagram.panels));
  if (!plan_ || panels_ == 1 || diagram.PanelsAreChosen() || !diagram.IsClassic()) return;
  const bool narrow = plan_->edges[2] - plan_->edges[1] < LeastClassicRound;
  if (narrow || !plan_->ShowsEveryName(panelSize_.height)) ChooseGrid(style, 1);
}

double BracketBody::HeightForAllNames(const BracketDiagram& diagram, const Style& style,
                                      double width) {
  const BracketBody tall(diagram, style, {width, 1e9});
  if (!tall.plan_) return 0;
  const Row rows = (tall.panels_ + tall.columns_ - 1) / tall.columns_;
  // A score stands above each line, and above the bar of a pick, as far as a page has room.
  const double lines = tall.plan_->tallerHalf;
  const bool hasBars = diagram.overlay == OverlayKind::Picks && 2 * lines <= SmallBracket;
  const double row = (hasBars ? 2 : 2 * lines <= 3 * SmallBracket ? 1.5 : 1.25) * style.fontSize;
  const double list = tall.standingsWidth_ > 0 ? LeastStandings * style.LineHeight() : 0;
  return std::max(list, rows * (tall.plan_->headingHeight + lines * row + Gutter * style.fontSize));
}

void BracketBody::ChooseGrid(const Style& style, Row panels) {
  const BracketDiagram& diagram = diagram_;
  const Size room{
      size.width - (standingsWidth_ > 0 ? standingsWidth_ + 2 * Gutter * style.fontSize : 0),
      size.height};
  panels_ = panels;
  plan_.reset();
  const double gutter = Gutter * style.fontSize;
  const bool small =
      diagram.shown->LeafCount(0) <= SmallBracket || !diagram.shown->bracket.isTournament;
  double best = -1e300;
  for (Row columns = 1; columns <= panels; ++columns) {
    const Row rows = (panels + columns - 1) / columns;
    const Size panel{(room.width + gutter) / columns - gutter,
                     (room.height + gutter) / rows - gutter};
    for (const bool mirrored : {!small, small}) {
      if (diagram.options.sides == (mirrored ? BracketSides::OneSided : BracketSides::Mirrored))
        continue;
      BracketPlan plan(diagram, style, panel, mirrored);
      if (plan.FontFor(panel.height) <= best + 0.25 && plan_) continue;
      best = plan.FontFor(panel.height);
      plan_ = std::move(plan);
      columns_ = columns;
      panelSize_ = panel;
    }
  }
}

Scene BracketBody::DrawPanel(const Style& style, const Panel& panel, const Rect& rect,
                             const Rect& window) const {
  // The headings stay in view while the rows scroll under them.
  const double top = std::max(rect.y, window.y);
  const double rowsTop = top + plan_->headingHeight;
  const Rect visible{rect.x, rowsTop, rect.width,
                     std::min(rect.Bottom(), window.Bottom()) - rowsTop};
  Scene scene;
  if (visible.height <= 0) return scene;
  BracketFrame whole(
      diagram_, *plan_,
      {rect.x, rect.y + plan_->headingHeight, rect.width, rect.height - plan_->headingHeight},
      visible);
  const BracketFrame frame =
      panel.isOwn ? whole.WithMoved(MovedByPicks(diagram_, panel.picks)) : whole;
  AddRounds(scene, diagram_, frame, panel, style);
  AddNames(scene, diagram_, frame, style);
  AddSelection(scene, style);

  if (top > rect.y) {
    const auto isUnderHeadings = [&](const Mark& mark) {
      const auto* text = std::get_if<TextMark>(&mark.shape);
      return text && text->Bounds().y < rowsTop;
    };
    scene.marks.erase(std::remove_if(scene.marks.begin(), scene.marks.end(), isUnderHeadings),
                      scene.marks.end());
    scene.Add(
        BoxMark{{rect.x, top - 1, rect.width, plan_->headingHeight + 1}, style.theme.background});
  }
  if (!panel.heading.empty()) {
    scene.Add(style.type.Text({rect.x, top + style.LineHeight() / 2},
                              style.type.Shortened(panel.heading, style.Bold(), rect.width),
                              style.Bold(), style.theme.ink));
  }
  const double headingY = rowsTop - 0.8 * style.LineHeight();
  AddRoundNames(scene, diagram_, frame, style, headingY);
  AddThinningNote(scene, diagram_, frame, style, {rect.x, headingY});
  return scene;
}

Scene BracketBody::Draw(const Style& style, const Placement& placement, const Rect& window) const {
  const double gutter = Gutter * style.fontSize;
  Scene scene;
  for (Row index = 0; index < panels_; ++index) {
    const Row row = index / columns_;
    const Rect rect{(index % columns_) * (panelSize_.width + gutter),
                    row * (panelSize_.height + gutter), panelSize_.width, panelSize_.height};
    scene.Append(DrawPanel(style, diagram_.panels[index], placement.Place(rect), window), {});
  }
  if (standingsWidth_ > 0) {
    const Rect all = placement.Place({0, 0, size.width, size.height});
    const double top = std::max(all.y, window.y);
    AddStandings(scene, diagram_, style,
                 {all.Right() - standingsWidth_, top, standingsWidth_,
                  std::min(all.Bottom(), window.Bottom()) - top});
  }
  return scene;
}

std::optional<Action> BracketBody::OnKey(std::string_view key) const {
  if (key != "c" || diagram_.options.picks.empty()) return std::nullopt;
  return Action{{{"Picks", {}}}, 0, true};
}

std::vector<Button> BracketBody::Buttons() const {
  if (diagram_.options.picks.empty()) return {};
  return {{"c", "Clear picks", "Take back all your picks\nKey: C"}};
}

}  // namespace espalier
