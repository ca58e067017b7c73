#pragma once

#include "BracketDiagram.h"

namespace espalier {

/// The layout's Y of the contests that picks have moved.
using MovedContests = std::map<Row, double>;

/// What does not change with pan and zoom: how one copy of the bracket divides its width.
struct BracketPlan {
  /// `size` is the room for one copy, its headings included.
  BracketPlan(const BracketDiagram& diagram, const Style& style, Size size, bool mirror);

  bool mirrored;
  Row secondHalf;        ///< the first node of the right half; past the end if there is one side
  double tallerHalf;     ///< how many rows it has
  double headingHeight;  ///< of the player's name and the names of the rounds
  double widestFont;     ///< the largest size at which the names suit the width
  /// From the outer edge: [0] where the names end, [r] where round r starts, and then the far end.
  std::vector<double> edges;

  /// The size of the names with the whole bracket in view. The larger, the better the plan.
  double FontFor(double height) const;
  bool ShowsEveryName(double height) const;
};

/// Where the parts of one copy of the bracket lie on the screen.
class BracketFrame {
 public:
  /// `rect` holds the rows, and `visible` is the part of the screen that they may be drawn in.
  BracketFrame(const BracketDiagram& diagram, const BracketPlan& plan, const Rect& rect,
               const Rect& visible);

  BracketFrame WithMoved(MovedContests moved) const;

  bool IsRight(Row node) const { return node >= plan_.secondHalf; }
  /// 1 where the lines run to the right, and -1 where they run to the left.
  double Direction(Row node) const { return IsRight(node) ? -1 : 1; }
  /// In a mirrored bracket the final lies between the halves.
  bool IsMiddle(Row node) const { return plan_.mirrored && node == 0; }

  /// Where a round starts, on the side of `node`. Round 0 is the short first segment.
  double X(Row node, Row round) const;
  double Y(Row node) const;
  /// The upper edge of a node's rows.
  double TopOf(Row node) const { return RowY(node, rows_.Top(node)); }
  double LowerHeadingY() const { return TopOf(shown_.lowerStart) - 0.6 * LowerGap * RowHeight(); }
  /// The round in which the line that leaves a node ends.
  Row NextRound(Row node) const;
  /// The round under a point, on the side of `node`; 0 over the names.
  Row RoundAt(Row node, double x) const;
  /// A rectangle over a round, centred on a competitor's line.
  Rect Bar(Row competitor, Row round, double thickness) const;

  /// What the lines that drop from a round take of its width.
  double LaneRoom(Row round) const;
  /// The rest of it, on the side of `node`.
  Rect TextBar(Row node, Row round) const;

  double LeastRowHeight() const { return RowHeight() * (shrinks_ ? ShrunkSize : 1); }
  double RowHeight() const { return rect_.height / plan_.tallerHalf; }
  double NameRoom() const { return plan_.edges[0]; }
  const Rect& Visible() const { return visible_; }
  double FontSize() const;
  double BeatenFontSize() const;
  /// True if the rows are so thin that only some competitors are drawn.
  bool IsCrowded() const;

  /// The nodes in view, in pre-order. A contest too small to see inside comes with its winner
  /// alone, so the cost follows the height of the view.
  const Rows& Contests() const { return inView_->contests; }
  const Rows& Leaves() const { return inView_->competitors; }

 private:
  struct InView {
    Rows contests;
    Rows competitors;
  };

  double RowY(Row node, double row) const;
  double LayoutY(Row node) const;
  InView FindVisible() const;

  const ShownBracket& shown_;
  const std::vector<double>& ys_;
  const BracketRows& rows_;
  bool shrinks_;
  const BracketPlan& plan_;
  Rect rect_;
  Rect visible_;
  std::shared_ptr<const MovedContests> moved_;
  std::shared_ptr<const InView> inView_;  ///< shared, since every target keeps a copy of the frame
};

}  // namespace espalier
