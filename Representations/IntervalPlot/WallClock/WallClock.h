#pragma once

#include "Diagram.h"
#include "WallClockContent.h"

namespace espalier {

/// The kinds of mark that only some sizes have.
constexpr const char* BlockKind = "block";

/// The nodes that a WallClockContent has visited, for the hoptree. An id is a source row.
class VisitedTree : public BrowsedTree {
 public:
  explicit VisitedTree(const std::vector<VisitedNode>& nodes);

  const Texts& Ids() const override { return ids_; }
  std::string_view Label(Row row) const override { return labels_[row]; }
  Row Parent(Row row) const override { return parents_[row]; }

 private:
  std::array<std::string_view, 2> WrittenNames(Row row) const override {
    return {labels_[row], labels_[row]};
  }

  Names idTexts_;
  Texts ids_;
  Names labels_;
  Rows parents_;
};

/// Intervals in lanes on one true time axis, with nested ones as a flame chart, over a band that
/// counts the busy. Documentation/Examples/timeline.py draws one.
class WallClock : public Diagram {
 public:
  WallClock(std::shared_ptr<const ShownIntervals> intervals, WallClockContent made,
            IntervalOptions chosen);

  Band Header(const Style& style, double width) const override;
  std::unique_ptr<Body> Arrange(const Style& style, Size room) const override;
  Band Footer(const Style& style, double width) const override;
  Names Notes(const Style& style) const override;
  LegendParts Legend(const Style& style, double width) const override;
  double WantedHeight(const Style& style, double width) const override;
  const ColorScale* Colors() const override { return content.colors ? &*content.colors : nullptr; }

  Color Fill(const Theme& theme, double shade) const;
  /// What History should hold, now that the focus has been visited.
  Names UpdatedHistory() const;
  /// The source row above the focus.
  Row AboveFocus() const;

  const std::shared_ptr<const ShownIntervals> shown;
  const IntervalOptions options;
  const WallClockContent content;

 private:
  VisitedTree visited_;
  BrowserOptions browser_;
  bool anyUncolored_ = false;
  bool anyInstant_ = false;
};

/// Zooms to the group or the interval in a source row.
Action FocusOnRow(Row source);

}  // namespace espalier
