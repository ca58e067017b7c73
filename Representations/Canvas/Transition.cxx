#include "Transition.h"

#include <unordered_map>

namespace espalier {
namespace {

void Fade(Mark& mark, double factor) {
  std::visit(
      [factor](auto& shape) {
        using Shape = std::decay_t<decltype(shape)>;
        if constexpr (std::is_same_v<Shape, TextMark>) {
          shape.color.alpha *= factor;
        } else if constexpr (std::is_same_v<Shape, ImageMark>) {
          if (factor < 0.35) shape.outline.clear();
        } else {
          shape.fill.alpha *= factor;
          shape.pen.color.alpha *= factor;
        }
      },
      mark.shape);
}

/// Moves `mark` back towards `start`. Returns false if the two are not alike enough to glide.
bool Glide(const Mark& start, Mark& mark, double share) {
  if (start.shape.index() != mark.shape.index()) return false;
  const auto mix = [share](double from, double to) { return from + (to - from) * share; };
  const auto mixPoints = [&](Point a, Point b) { return Point{mix(a.x, b.x), mix(a.y, b.y)}; };
  if (auto* path = std::get_if<PathMark>(&mark.shape)) {
    const auto& from = std::get<PathMark>(start.shape);
    if (from.points.size() != path->points.size()) return false;
    for (std::size_t i = 0; i < from.points.size(); ++i) {
      path->points[i] = mixPoints(from.points[i], path->points[i]);
    }
  } else if (auto* box = std::get_if<BoxMark>(&mark.shape)) {
    const Rect from = std::get<BoxMark>(start.shape).rect;
    const Rect to = box->rect;
    box->rect = {mix(from.x, to.x), mix(from.y, to.y), mix(from.width, to.width),
                 mix(from.height, to.height)};
  } else if (auto* text = std::get_if<TextMark>(&mark.shape)) {
    const auto& from = std::get<TextMark>(start.shape);
    text->at = mixPoints(from.at, text->at);
    text->color = Mix(from.color, text->color, share);
  }
  return true;
}

}  // namespace

Scene Between(const Scene& from, const Scene& to, double progress) {
  const double share = progress * progress * (3 - 2 * progress);
  std::unordered_map<Key, std::size_t> starts;
  for (std::size_t i = 0; i < from.marks.size(); ++i) {
    if (from.marks[i].key != 0) starts.emplace(from.marks[i].key, i);
  }

  Scene arriving = to;
  std::vector<bool> stays(from.marks.size());
  for (Mark& mark : arriving.marks) {
    const auto start = starts.find(mark.key);
    if (start != starts.end() && Glide(from.marks[start->second], mark, share)) {
      stays[start->second] = true;
    } else {
      Fade(mark, share);
    }
  }
  Scene frame;
  for (std::size_t i = 0; i < from.marks.size(); ++i) {
    if (!stays[i]) Fade(frame.marks.emplace_back(from.marks[i]), (1 - share) * (1 - share));
  }
  frame.Append(std::move(arriving), {});
  return frame;
}

}  // namespace espalier
