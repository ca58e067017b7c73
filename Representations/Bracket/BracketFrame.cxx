#include "BracketFrame.h"

#include <numeric>

#include "BracketNames.h"

namespace espalier {
namespace {

/// In points. Names are never set smaller, but thinned out.
constexpr double LeastFont = 6.5;
constexpr double LeastShrunkFont = 4.8;
/// In points: a seed and about ten letters at that size.
constexpr double LeastNameRoom = 8 * LeastFont;
/// In font sizes.
constexpr double LeastRow = 1.12;
/// The first segment, which stands for no win, as a share of a round.
constexpr double FirstSegment = 0.3;
/// In points, between two lines that drop side by side.
constexpr double LaneWidth = 5;

}  // namespace

BracketPlan::BracketPlan(const BracketDiagram& diagram, const Style& style, Size size,
                         bool mirror) {
  const ShownBracket& shown = *diagram.shown;
  const Hierarchy& tree = shown.bracket.tree;
  mirrored = mirror && shown.bracket.IsPair(0) && !shown.bracket.HasDrops();
  secondHalf = mirrored ? tree.end[1] : tree.Size();
  const BracketRows& rows = diagram.rows;
  tallerHalf =
      std::max(mirrored ? std::max(rows.Span(1), rows.Span(secondHalf)) : rows.Span(0), 1.0);
  headingHeight = style.LineHeight() * (diagram.panels.front().heading.empty() ? 1.3 : 2.4);

  const Row rounds = shown.bracket.RoundCount();
  std::vector<double> widths(rounds + 1, 1);
  widths[0] = diagram.IsClassic() ? FirstSegment / 4 : FirstSegment;
  // A play-in has few games, and everybody else's line only crosses it.
  if (!diagram.IsClassic() && rounds > 2 &&
      2 * shown.contestsInRound[1] <= shown.contestsInRound[2])
    widths[1] = 0.5;
  // The lines that drop need lanes beside the scores.
  for (Row round = 1; round < Count(shown.dropsInRound); ++round)
    widths[round] = 1 + std::min(shown.dropsInRound[round] / 16.0, 1.0);
  const double half = mirrored ? size.width / 2 : size.width;
  const double units = std::accumulate(widths.begin(), widths.end(), mirrored ? -0.5 : 0);
  const double share = half * (mirrored || (style.isPage && rounds <= 4) ? 0.46 : 0.35);
  // The classic style needs room for names in every round, but the first column of them comes
  // first.
  const double mostForNames = diagram.IsClassic() ? std::max(half / std::min(units * 0.85 + 1, 8.0),
                                                             std::min(share, LeastNameRoom))
                                                  : share;
  const double perPoint = WidestName(diagram, style);
  // Long names are cut short before the type gets much smaller.
  widestFont =
      std::clamp(mostForNames / perPoint,
                 std::min(style.fontSize, std::max(LeastFont, mostForNames / 8)), style.fontSize);
  edges = {std::min(perPoint * widestFont, mostForNames)};
  const double unit = (half - edges[0] - (mirrored ? 0 : style.fontSize)) / units;
  for (const double width : widths) edges.push_back(edges.back() + width * unit);
}

double BracketPlan::FontFor(double height) const {
  return std::min(widestFont, (height - headingHeight) / tallerHalf / LeastRow);
}

bool BracketPlan::ShowsEveryName(double height) const {
  return FontFor(height) >= std::min(widestFont, LeastFont);
}

BracketFrame::BracketFrame(const BracketDiagram& diagram, const BracketPlan& plan, const Rect& rect,
                           const Rect& visible)
    : shown_(*diagram.shown),
      ys_(diagram.IsClassic() ? shown_.classicY : shown_.layout.y),
      rows_(diagram.rows),
      shrinks_(diagram.BeatenAre() == Beaten::Shrunk),
      plan_(plan),
      rect_(rect),
      visible_(visible) {
  inView_ = std::make_shared<InView>(FindVisible());
}

double BracketFrame::X(Row node, Row round) const {
  return IsRight(node) ? rect_.Right() - plan_.edges[round] : rect_.x + plan_.edges[round];
}

BracketFrame BracketFrame::WithMoved(MovedContests moved) const {
  BracketFrame frame = *this;
  frame.moved_ = std::make_shared<MovedContests>(std::move(moved));
  return frame;
}

double BracketFrame::RowY(Row node, double row) const {
  const Row top = !plan_.mirrored ? 0 : IsRight(node) ? plan_.secondHalf : 1;
  return rect_.Centre().y + (row - rows_.Top(top) - rows_.Span(top) / 2) * RowHeight();
}

double BracketFrame::LayoutY(Row node) const {
  if (!moved_) return ys_[node];
  const auto entry = moved_->find(node);
  return entry == moved_->end() ? ys_[node] : entry->second;
}

double BracketFrame::Y(Row node) const {
  const auto inRows = [this](Row own) { return RowY(own, rows_.At(LayoutY(own))); };
  if (!IsMiddle(node)) return inRows(node);
  // The final lies as far between the finalists on the screen as it does in the one-sided layout.
  const Row right = plan_.secondHalf;
  const double share = (LayoutY(0) - LayoutY(1)) / (LayoutY(right) - LayoutY(1));
  return inRows(1) * (1 - share) + inRows(right) * share;
}

double BracketFrame::LaneRoom(Row round) const {
  if (shown_.drops.empty()) return 0;
  return std::min(LaneWidth * shown_.dropsInRound[round], 0.6 * Bar(1, round, 0).width);
}

Rect BracketFrame::TextBar(Row node, Row round) const {
  Rect bar = Bar(node, round, 0);
  bar.x += LaneRoom(round);
  bar.width -= LaneRoom(round);
  return bar;
}

Row BracketFrame::NextRound(Row node) const {
  return node == 0 ? shown_.bracket.RoundCount() + 1
                   : shown_.bracket.rounds[shown_.bracket.tree.parent[node]];
}

Row BracketFrame::RoundAt(Row node, double x) const {
  const double from = IsRight(node) ? rect_.Right() - x : x - rect_.x;
  return static_cast<Row>(std::upper_bound(plan_.edges.begin() + 1, plan_.edges.end() - 1, from) -
                          plan_.edges.begin()) -
         1;
}

Rect BracketFrame::Bar(Row competitor, Row round, double thickness) const {
  const double start = X(competitor, round);
  const double end = X(competitor, round + 1);
  return {std::min(start, end), Y(competitor) - thickness / 2, std::abs(end - start), thickness};
}

double BracketFrame::FontSize() const {
  return std::min(plan_.widestFont, std::max(RowHeight() / LeastRow, LeastFont));
}

double BracketFrame::BeatenFontSize() const {
  return shrinks_ ? std::max(ShrunkSize * FontSize(), std::min(FontSize(), LeastShrunkFont))
                  : FontSize();
}

bool BracketFrame::IsCrowded() const {
  return LeastRowHeight() < BeatenFontSize() * LeastRow - 1e-9;
}

BracketFrame::InView BracketFrame::FindVisible() const {
  Rows contests;
  Rows competitors;
  const Hierarchy& tree = shown_.bracket.tree;
  const double smallest = IsCrowded() ? 2 * LeastFont : 0;
  std::array lastY{-1e300, -1e300};
  const auto addCompetitor = [&](Row competitor) {
    // Of a very wide family or a very long ladder, lines closer than this would only blur.
    double& last = lastY.at(IsRight(competitor));
    if (Y(competitor) - last < 2 && shown_.leaders[0] != competitor) return;
    last = Y(competitor);
    competitors.push_back(competitor);
  };
  for (Row node = 0; node < tree.Size();) {
    const double top = TopOf(node);
    const double height = rows_.Span(node) * RowHeight();
    const bool inView =
        node == 0 || (height > 0 && top < visible_.Bottom() && top + height > visible_.y);
    const bool opens = inView && !tree.IsLeaf(node) && (node == 0 || height >= smallest);
    if (inView && !opens && shown_.leaders[node] != NoRow) {
      addCompetitor(shown_.leaders[node]);
    } else if (inView) {
      contests.push_back(node);
    }
    node = opens ? node + 1 : tree.end[node];
  }
  return {std::move(contests), std::move(competitors)};
}

}  // namespace espalier
