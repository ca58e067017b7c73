#include "TimeWindow.h"

#include <cereal/types/map.hpp>

#include "Collectives.h"
#include "IntervalFilter.h"

namespace espalier {
namespace {

struct FocusPlace {
  Row level = 0;
  Row depth = NoRow;
  bool isLeaf = false;
  double from = 0;
  double to = 0;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(level, depth, isLeaf, from, to);
  }
};

std::vector<VisitedNode> Lineages(const ShownIntervals& shown, Row focus,
                                  const BrowserOptions& browser) {
  Rows sources{0, focus};
  for (const Names* ids : {&browser.history, &browser.pinned}) {
    for (const std::string& id : *ids) {
      const double number = ParseNumber(id).value_or(-1);
      if (number >= 0 && number < MaxRows) sources.push_back(static_cast<Row>(number));
    }
  }
  std::map<Row, VisitedNode> nodes;
  for (const Row source : sources) {
    Row row = shown.RowOf(source);
    if (!shown.IsOwn(row)) continue;
    for (; row != NoRow && nodes.count(shown.SourceRow(row)) == 0; row = shown.tree.parent[row]) {
      nodes[shown.SourceRow(row)] = {shown.SourceRow(row), shown.SourceRow(shown.tree.parent[row]),
                                     shown.Heading(row)};
    }
  }
  std::vector<VisitedNode> list;
  for (auto& [source, node] :
       AllReduce(shown.ranks, nodes, [](auto&all, auto&more) { all.merge(more); }))
    list.push_back(std::move(node));
  return list;
}

/// From the first start to the last end of some of this rank's rows, and of the others'.
std::pair<double, double> Extremes(const TimeWindow& window, Row first, Row end) {
  double from = HUGE_VAL;
  double to = -HUGE_VAL;
  for (Row row = first; row < end; ++row) {
    from = std::min(from, window.From(row));
    to = std::max(to, window.To(row));
  }
  return {AllReduceMin(window.shown.ranks, from), AllReduceMax(window.shown.ranks, to)};
}

}  // namespace

TimeWindow::TimeWindow(const ShownIntervals& intervals, const IntervalOptions& options,
                       WallClockContent& content)
    : shown(intervals),
      origin(shown.start[0]),
      sign(shown.Sign()),
      first(shown.ownFirst),
      end(shown.ownEnd),
      depth(shown.tree.Size(), NoRow),
      hides(options.filterMode == FilterMode::Hide) {
  for (Row row = 1; row < shown.tree.Size(); ++row) {
    if (shown.IsInterval(row)) depth[row] = depth[shown.tree.parent[row]] + 1;
  }
  std::tie(from, to) = Extremes(*this, first, end);
  if (!std::isfinite(to - from)) throw InputError("Start and End must be finite numbers.");
  content.length = to;

  content.focus = shown.FindFocus(options.focus, content.notices);
  const Row top = shown.RowOf(content.focus);
  std::optional<FocusPlace> own;
  if (shown.IsOwn(top))
    own = {shown.levels[top], depth[top], shown.tree.IsLeaf(top), From(top), To(top)};
  const FocusPlace focus = FirstOfRanks(shown.ranks, own).value_or(FocusPlace());
  if (focus.isLeaf) {
    // There is nothing inside it, so it is shown among all that ran with it.
    const double margin = focus.to > focus.from ? (focus.to - focus.from) / 2 : (to - from) / 200;
    from = std::max(from, focus.from - margin);
    to = std::min(to, focus.to + margin);
  } else if (content.focus > 0) {
    first = std::max(top, first);
    end = top == NoRow ? first : std::clamp(shown.tree.end[top], first, std::max(first, end));
    std::tie(from, to) = Extremes(*this, first, end);
    topLevel = focus.level;
    topDepth = std::max(focus.depth, 0);
  }

  const auto [least, most] = TimeBounds(shown, options.timeRange);
  const double rangeFrom = std::max(from, least - sign * origin);
  const double rangeTo = std::min(to, most - sign * origin);
  if (rangeFrom < rangeTo) {
    std::tie(from, to) = std::pair(rangeFrom, rangeTo);
  } else if (from < to) {
    content.notices.push_back(Concat("TimeRange is left aside: the times here run from ",
                                     shown.MomentText(origin + sign * from), " to ",
                                     shown.MomentText(origin + sign * to), '.'));
  }
  // The rest of the figure does not show that it is not the one that was asked for.
  content.warnings = content.notices;
  if (!(to > from)) to = from + std::max(1.0, std::abs(from));
  IntervalOptions filters = options;
  filters.timeRange = {};
  kept = KeptIntervals(shown, filters, content.notices);

  content.visited = Lineages(shown, content.focus, options.browser);
  std::tie(content.origin, content.sign, content.from, content.to) =
      std::tie(origin, sign, from, to);
}

}  // namespace espalier
