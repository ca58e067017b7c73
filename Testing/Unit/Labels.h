#pragma once

#include "Figure.h"

namespace espalier {

inline Picture Drawn(const std::shared_ptr<const Diagram>& diagram, Size size = {800, 600},
                     Camera camera = {}) {
  static Typesetter type("Arial");
  return Figure(diagram, "", {type, Theme()}, {}, size).Draw(camera);
}

/// The first two labels that overlap, or one that leaves the page, as an export would have them; or
/// a blank.
inline std::string FirstClash(Picture picture) {
  DropCutLabels(picture);
  std::vector<const TextMark*> seen;
  for (const Scene* scene : {&picture.body, &picture.fixed}) {
    for (const Mark& mark : scene->marks) {
      const auto* text = std::get_if<TextMark>(&mark.shape);
      if (!text || text->text.empty()) continue;
      if (!Rect{0, 0, picture.size.width, picture.size.height}.Contains(text->Bounds()))
        return text->text;
      for (const TextMark* other : seen) {
        if (other->Bounds().Overlaps(text->Bounds())) return other->text + " and " + text->text;
      }
      seen.push_back(text);
    }
  }
  return {};
}

}  // namespace espalier
