#include "Scene.h"

#include <algorithm>

namespace espalier {

void Scene::Append(Scene other, Point offset) {
  for (Mark& mark : other.marks) {
    Transform(mark, offset, 1);
    marks.push_back(std::move(mark));
  }
  for (Target& target : other.targets) {
    target.rect.x += offset.x;
    target.rect.y += offset.y;
    targets.push_back(std::move(target));
  }
}

const Target* Scene::TargetAt(Point point) const {
  const auto found = std::find_if(targets.rbegin(), targets.rend(), [&](const Target& target) {
    return target.rect.Contains(point);
  });
  return found == targets.rend() ? nullptr : &*found;
}

PathMark CurvedLink(Point from, Point to, Pen pen) {
  const double middle = (from.x + to.x) / 2;
  return {{from, {middle, from.y}, {middle, to.y}, to}, pen, {}, true};
}

void Transform(Mark& mark, Point origin, double scale) {
  const auto place = [&](Point p) { return origin + Point{p.x * scale, p.y * scale}; };
  if (auto* path = std::get_if<PathMark>(&mark.shape)) {
    for (Point& point : path->points) point = place(point);
    path->pen.width *= scale;
  } else if (auto* box = std::get_if<BoxMark>(&mark.shape)) {
    const Point corner = place({box->rect.x, box->rect.y});
    box->rect = {corner.x, corner.y, box->rect.width * scale, box->rect.height * scale};
    box->radius *= scale;
    box->pen.width *= scale;
  } else if (auto* text = std::get_if<TextMark>(&mark.shape)) {
    text->at = place(text->at);
    text->font.size *= scale;
    text->width *= scale;
  }
}

}  // namespace espalier
