#pragma once

#include "ShownBracket.h"

namespace espalier {

/// The paper's variants for those who are out.
enum class Beaten { Grey, Shrunk, Removed };

/// The size of a shrunk name and its row, as a share of the others.
constexpr double ShrunkSize = 0.7;

/// How tall each leaf's row is. All lengths are in full rows, from the top of a one-sided bracket.
class BracketRows {
 public:
  BracketRows(const ShownBracket& shown, Beaten beaten);

  double Top(Row node) const { return Edge(shown_.leavesBefore[node]); }
  double Span(Row node) const {
    return Edge(shown_.leavesBefore[shown_.bracket.tree.end[node]]) - Top(node);
  }
  /// Where a value of the layout's Y lies.
  double At(double y) const;

 private:
  double Edge(Row leaf) const { return tops_.empty() ? leaf : tops_[leaf]; }

  const ShownBracket& shown_;
  // For each leaf. They are empty where all the rows are alike.
  std::vector<double> tops_;
  std::vector<double> centres_;
};

/// Between the upper and the lower bracket, in rows. The lower one's headings stand there.
constexpr double LowerGap = 2;

}  // namespace espalier
