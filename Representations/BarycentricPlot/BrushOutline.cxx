#include "BrushOutline.h"

#include "Geometry.h"

namespace espalier {
namespace {

/// In side lengths. A stroke's text has eight decimals.
constexpr double Hair = 1e-7;

double Cross(Point a, Point b) {
  return a.x * b.y - a.y * b.x;
}

/// The shares of a segment at which it ends or meets the side of a stroke, rising.
std::vector<double> Cuts(const Brush& brush, Point from, Point step) {
  std::vector<double> cuts{0, 1};
  for (const BrushStroke& stroke : brush) {
    Point before = stroke.outline.back();
    for (const Point corner : stroke.outline) {
      const double turn = Cross(step, corner - before);
      if (turn != 0) {
        const double own = Cross(before - from, corner - before) / turn;
        const double other = Cross(before - from, step) / turn;
        if (own > 0 && own < 1 && other > -Hair && other < 1 + Hair) cuts.push_back(own);
      }
      before = corner;
    }
  }
  std::sort(cuts.begin(), cuts.end());
  return cuts;
}

bool Selects(const Brush& brush, Point place, const std::string& set) {
  bool isSelected = false;
  for (const BrushStroke& stroke : brush) {
    if ((stroke.set.empty() || stroke.set == set) && IsInside(place, stroke.outline))
      isSelected = stroke.After(isSelected);
  }
  return isSelected;
}

}  // namespace

std::vector<std::vector<Point>> BrushEdges(const Brush& brush, const Names& sets) {
  // All the sets that no stroke names fare alike, and a blank stands for them.
  std::set<std::string> shown;
  if (sets.empty()) {
    shown.insert("");
    for (const BrushStroke& stroke : brush) shown.insert(stroke.set);
  }
  for (const std::string& set : sets) {
    const auto namesIt = [&](const BrushStroke& stroke) { return stroke.set == set; };
    shown.insert(std::any_of(brush.begin(), brush.end(), namesIt) ? set : "");
  }
  std::vector<std::vector<Point>> lines;
  for (const BrushStroke& stroke : brush) {
    if (!stroke.set.empty() && shown.count(stroke.set) == 0) continue;
    bool isDrawing = false;
    for (std::size_t side = 0; side < stroke.outline.size(); ++side) {
      const Point from = stroke.outline[side];
      const Point step = stroke.outline[(side + 1) % stroke.outline.size()] - from;
      const std::vector<double> cuts = Cuts(brush, from, step);
      for (std::size_t at = 1; at < cuts.size(); ++at) {
        if ((cuts[at] - cuts[at - 1]) * std::hypot(step.x, step.y) < Hair) continue;
        const Point middle = from + step * ((cuts[at - 1] + cuts[at]) / 2);
        const Point aside = Unit({-step.y, step.x}) * Hair;
        const bool isEdge = std::any_of(shown.begin(), shown.end(), [&](const std::string& set) {
          return Selects(brush, middle + aside, set) != Selects(brush, middle - aside, set);
        });
        if (isEdge && !isDrawing) lines.push_back({from + step * cuts[at - 1]});
        if (isEdge) lines.back().push_back(from + step * cuts[at]);
        isDrawing = isEdge;
      }
    }
  }
  return lines;
}

void AddBrushOutline(Scene& scene, const Style& style, const TriangleFrame& frame,
                     const Brush& brush, const SetPanel& panel) {
  Scene front;
  for (const std::vector<Point>& edge : BrushEdges(brush, panel.sets)) {
    PathMark line{{}, {style.theme.selection, 1.2}};
    for (const Point place : edge) line.points.push_back(frame.At(Position{place.x, place.y}));
    scene.Add(Casing(style, line));
    front.Add(std::move(line));
  }
  scene.Append(std::move(front), {});
}

PathMark Casing(const Style& style, const PathMark& mark) {
  PathMark casing{mark.points, {style.theme.background, mark.pen.width + 2.2}, {}, mark.curved};
  if (mark.fill.alpha > 0 && !mark.curved) casing.points.push_back(mark.points.front());
  return casing;
}

}  // namespace espalier
