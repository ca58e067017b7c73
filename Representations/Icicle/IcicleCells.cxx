#include "IcicleCells.h"

#include <algorithm>

namespace espalier {

std::vector<IcicleCell> VisibleCells(const IcicleTree& tree, const Icicle& layout, Row focus,
                                     Row levels, const IcicleSpan& span, double thinnest) {
  const Hierarchy& nodes = tree.Tree();
  std::vector<IcicleCell> cells{{focus, 0, nodes.end[focus], 0, span.top, span.top + span.height}};
  if (layout.size[focus] <= 0) return cells;
  const double scale = span.height / layout.size[focus];
  const auto top = [&](Row row) {
    return span.top + (layout.start[row] - layout.start[focus]) * scale;
  };
  const auto bottom = [&](Row row) { return top(row) + layout.size[row] * scale; };
  const auto isThin = [&](Row row) { return layout.size[row] * scale < thinnest; };

  for (std::size_t next = 0; next < cells.size(); ++next) {
    const IcicleCell parent = cells[next];
    if (parent.gathered > 0 || parent.level + 1 >= levels) continue;
    const Row* child = tree.Children().children.data() + tree.Children().offsets[parent.row];
    const Row* const last =
        tree.Children().children.data() + tree.Children().offsets[parent.row + 1];
    const auto firstEndingPast = [&](const Row* from, double y) {
      return std::partition_point(from, last, [&](Row row) { return bottom(row) < y; });
    };
    for (child = firstEndingPast(child, span.visibleTop);
         child != last && top(*child) <= span.visibleBottom;) {
      // Whatever ends within `thinnest` of a sibling's top is thin too, so a run is crossed in
      // leaps.
      const Row* end = child;
      while (end != last && isThin(*end) && top(*end) <= span.visibleBottom) {
        end = firstEndingPast(end + 1, top(*end) + thinnest);
      }
      const auto run = static_cast<Row>(end - child);
      if (run == 0) ++end;
      const IcicleCell cell{*child,           run > 1 ? run : 0, nodes.end[*(end - 1)],
                            parent.level + 1, top(*child),       bottom(*(end - 1))};
      if (cell.bottom > cell.top) cells.push_back(cell);
      child = end;
    }
  }
  return cells;
}

}  // namespace espalier
