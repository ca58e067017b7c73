#pragma once

#include "IntervalColumn.h"

namespace espalier {

/// The bands at the top and the small chart at the foot stay put, and the columns between them
/// stretch with the zoom.
class IntervalBody : public Body {
 public:
  IntervalBody(const IntervalPlot& plot, const Style& style, Size room);

  Scene Draw(const Style& style, const Placement& placement, const Rect& window) const override;
  std::optional<Action> OnKey(std::string_view key) const override;
  std::vector<Button> Buttons() const override;

 private:
  void PlaceColumns(double pitch, double narrowest);
  TimeAxis FitAxis() const;
  Band DrawChart(const Style& style) const;
  /// The nearest level in that direction that has groups under the focus, or NoRow.
  Row NextLevel(int step) const;

  const IntervalPlot& plot_;
  double left_;
  double width_ = 0;
  double meansWidth_;
  std::vector<DrawnColumn> columns_;
  TimeAxis axis_;
  Band bands_;
  Band chart_;
};

}  // namespace espalier
