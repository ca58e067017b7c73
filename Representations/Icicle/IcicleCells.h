#pragma once

#include "IcicleTree.h"

namespace espalier {

/// A node, or a run of siblings that are each too small to see.
struct IcicleCell {
  Row row;       ///< the first of a run
  Row gathered;  ///< how many siblings; 0 for a single node
  Row end;       ///< the rows from `row` up to this one are in or below the cell
  Row level;     ///< 0 at the focus
  double top;
  double bottom;
};

/// Where the focus lies along the page, and which part of that is in view.
struct IcicleSpan {
  double top;
  double height;
  double visibleTop;
  double visibleBottom;
};

/// The cells in view, from the focus down through `levels` levels. Siblings thinner than `thinnest`
/// are gathered. The cost follows the height of the view, and not the number of nodes.
std::vector<IcicleCell> VisibleCells(const IcicleTree& tree, const Icicle& layout, Row focus,
                                     Row levels, const IcicleSpan& span, double thinnest);

}  // namespace espalier
