#pragma once

#include "Legend.h"
#include "ShownIntervals.h"

namespace espalier {

/// A small shape for each event. The paper's events keep theirs from one figure to the next.
class EventMarks {
 public:
  EventMarks() = default;
  /// Collective.
  explicit EventMarks(const ShownIntervals& shown);

  static double Side(const Style& style) { return 0.55 * style.fontSize; }

  void Add(Scene& scene, const Style& style, std::string_view event, Point centre, Color ink) const;
  std::vector<LegendItem> Legend(const Style& style) const;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(ofShape_, others_);
  }

 private:
  Names ofShape_;  ///< blank for a shape that is not used
  Row others_ = 0;
};

}  // namespace espalier
