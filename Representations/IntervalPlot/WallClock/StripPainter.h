#pragma once

#include "ClockAxis.h"
#include "WallClock.h"

namespace espalier {

/// Draws the strips of one frame. Bars narrower than `grain` are gathered, so the cost follows the
/// width of the view and not their number.
class StripPainter {
 public:
  StripPainter(Scene& scene, const Style& style, const WallClock& figure, const ClockAxis& axis,
               double grain)
      : scene_(scene),
        style_(style),
        figure_(figure),
        axis_(axis),
        grain_(grain),
        details_(figure.shown->table.Find("Detail")) {}

  /// `before` has the busy time before each of the bars, and after the last.
  void Draw(const std::vector<TimeBar>& bars, const std::vector<double>& before, bool isLevel,
            bool labelsInstants, const Rect& area);
  /// Adds the labels and the outlines, in front of all bars.
  void Finish() { scene_.Append(std::move(front_), {}); }

 private:
  Rect BoxOf(double from, double to) const;
  Color FillOf(const TimeBar& bar) const;
  void AddBox(const Rect& box, Color fill);
  void AddOne(const TimeBar& bar);
  void AddNameAfter(const TimeBar& instant, double nextX);
  void AddBlock(const TimeBar* first, const TimeBar* end, double busy);
  void AddLabel(Row row, const Rect& box, Color ink);

  Scene& scene_;
  const Style& style_;
  const WallClock& figure_;
  const ClockAxis& axis_;
  double grain_;
  Column details_;  ///< follow the labels where there is room
  Scene front_;
  Rect area_;
  bool isLevel_ = false;
  bool mayExtend_ = false;  ///< the last mark is a block of this strip
};

}  // namespace espalier
