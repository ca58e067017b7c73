#include "WallClockContent.h"

#include <numeric>

#include "BusyTime.h"
#include "FetchRows.h"
#include "IntervalColors.h"
#include "IntervalPiece.h"
#include "PackedSummary.h"
#include "Relay.h"
#include "StripPlan.h"
#include "ThreadShare.h"

namespace espalier {
namespace {

/// The short intervals that start in one stretch of a strip.
struct Block {
  TimeBar bar{HUGE_VAL, -HUGE_VAL, 0, 0, NoRow, false, 0};
  double longest = -1;

  void Add(const TimeBar& next) {
    // One that passes the filters must not vanish among those that do not.
    if (std::pair(next.isKept, next.busy) > std::pair(bar.isKept, longest)) {
      longest = next.busy;
      std::tie(bar.shade, bar.row, bar.isKept) = std::tie(next.shade, next.row, next.isKept);
    }
    bar.from = std::min(bar.from, next.from);
    bar.to = std::max(bar.to, next.to);
    bar.busy += next.busy;
    ++bar.count;
  }

  template <class Archive>
  void serialize(Archive& archive) {
    archive(bar, longest);
  }
};

/// With `blocks` above 0, what is shorter than such a part of the axis is gathered.
void FillStrips(const TimeWindow& window, const StripPlan& plan, const std::vector<double>& shades,
                Row blocks, WallClockContent& content) {
  const ShownIntervals& shown = window.shown;
  // Two lists for each strip: its spans, and its instants.
  std::vector<std::vector<TimeBar>> lists(2 * static_cast<std::size_t>(plan.StripCount()));
  std::vector<std::vector<Block>> gathered(lists.size());
  const double stretch = blocks > 0 ? (window.to - window.from) / blocks : 0;
  const auto addOwn = [&] {
    window.ForEach([&](Row row) {
      const Row strip = plan.StripOf(row);
      if (strip == NoRow) return;
      const double from = window.From(row);
      const double to = std::max(window.To(row), from);
      const TimeBar bar{from,
                        to,
                        to - from,
                        shades.empty() ? 0 : shades[row - shown.ownFirst],
                        shown.SourceRow(row),
                        !window.IsInterval(row) || window.IsKept(row)};
      const Row list = 2 * strip + (to == from ? 1 : 0);
      if (bar.busy >= stretch) return lists[list].push_back(bar);
      gathered[list].resize(blocks);
      gathered[list][std::clamp(static_cast<Row>((from - window.from) / stretch), 0, blocks - 1)]
          .Add(bar);
    });
  };
  InTurn(shown.ranks, addOwn, lists, gathered);
  ForEachTask(Count(lists), [&](Row list) {
    for (const Block& block : gathered[list]) {
      if (block.bar.count > 0) lists[list].push_back(block.bar);
    }
    std::sort(lists[list].begin(), lists[list].end(), [](const TimeBar& a, const TimeBar& b) {
      return std::pair(a.from, a.row) < std::pair(b.from, b.row);
    });
  });
  auto next = lists.begin();
  for (DrawnLane& lane : content.lanes) {
    for (Strip& strip : lane.strips) {
      strip.spans = std::move(*next++);
      strip.instants = std::move(*next++);
    }
    const auto isEmpty = [](const Strip& strip) {
      return strip.spans.empty() && strip.instants.empty();
    };
    lane.strips.erase(std::remove_if(lane.strips.begin(), lane.strips.end(), isEmpty),
                      lane.strips.end());
  }
  const auto isEmpty = [](const DrawnLane& lane) { return lane.strips.empty(); };
  content.lanes.erase(std::remove_if(content.lanes.begin(), content.lanes.end(), isEmpty),
                      content.lanes.end());
}

/// The names with the most self time in view, among the intervals that pass the filters. Returns
/// how many those are, and their time.
std::pair<Row, double> ListLongest(const TimeWindow& window, const std::vector<double>& shades,
                                   Row most, WallClockContent& content) {
  const ShownIntervals& shown = window.shown;
  const CodedColumn& names = shown.IntervalNames();
  std::vector<double> selves(names.names.size() + 1, 0);
  std::vector<double> commonShades(selves.size(), 0);
  Rows counts(selves.size(), 0);
  const auto addOwn = [&] {
    for (Row row = window.first; row < window.end; ++row) {
      if (!window.IsInterval(row) || window.From(row) > window.to || window.To(row) < window.from)
        continue;
      const double length = window.Length(row);
      if (const Row parent = shown.tree.parent[row]; window.IsInner(row) && window.IsKept(parent))
        selves[names.Code(parent) + 1] -= length;
      if (!window.IsKept(row) || (length == 0 && window.From(row) != window.To(row))) continue;
      const Row at = names.Code(row) + 1;
      selves[at] += length;
      const double shade = shades.empty() ? 0 : shades[row - shown.ownFirst];
      commonShades[at] = counts[at]++ == 0 || commonShades[at] == shade ? shade : NAN;
    }
  };
  InTurn(shown.ranks, addOwn, selves, counts, commonShades);
  Rows named;
  for (Row at = 1; at < Count(selves); ++at) {
    if (counts[at] > 0 && selves[at] > 1e-12 * (window.to - window.from)) named.push_back(at);
  }
  content.nameCount = Count(named);
  const auto last = named.begin() + std::min(most, Count(named));
  std::partial_sort(named.begin(), last, named.end(), [&](Row a, Row b) {
    return selves[a] != selves[b] ? selves[a] > selves[b] : names.names[a - 1] < names.names[b - 1];
  });
  for (auto at = named.begin(); at != last; ++at)
    content.longest.push_back({names.names[*at - 1], selves[*at], counts[*at], commonShades[*at]});
  return {std::accumulate(counts.begin(), counts.end(), 0),
          std::accumulate(selves.begin(), selves.end(), 0.0)};
}

}  // namespace

WallClockContent MakeWallClockContent(const ShownIntervals& shown, const Table& own,
                                      const IntervalOptions& options, Row limit) {
  constexpr Row FewestBlocks = 64;
  constexpr Row MostBlocks = 4096;
  WallClockContent content;
  const TimeWindow window(shown, options, content);
  IntervalColors colors;
  std::optional<StripPlan> plan;
  bool isWhole = true;
  SideBySide(
      shown.ranks, [&] { colors = ColorIntervals(shown, own, options, true); },
      [&] {
        plan.emplace(window, own, content);
        Row inView = 0;
        window.ForEach([&](Row) { ++inView; });
        isWhole = AllReduceSum(shown.ranks, inView) <= limit;
      });
  std::vector<double> shades;
  if (colors.byRow) {
    shades = std::move(colors.byRow->values);
    content.colors = std::move(colors.byRow->scale);
    content.warnings.insert(content.warnings.end(), colors.byRow->warnings.begin(),
                            colors.byRow->warnings.end());
    content.colorName = std::move(colors.name);
  }
  const Row blocks = std::clamp(limit / std::max(plan->StripCount(), 1), FewestBlocks, MostBlocks);
  Row kept = 0;
  double self = 0;
  SideBySide(
      shown.ranks, [&] { FillStrips(window, *plan, shades, isWhole ? 0 : blocks, content); },
      [&] {
        content.busy = CountBusy(window, isWhole);
        std::tie(kept, self) = ListLongest(window, shades, options.topCount, content);
      });
  if (!window.kept.empty()) {
    content.notices.push_back(
        Concat(Counted(kept, "interval passes", "intervals pass"), " the filters",
               kept == 0 ? "" : Concat(": ", shown.DurationText(self), " in all"),
               ". The others are ", window.hides ? "hidden." : "faint."));
  }
  return content;
}

std::string SummarizeWallClock(const Communicator& ranks, const Table& own,
                               const IntervalOptions& options, Row limit) {
  const ShownIntervals shown = ReadPiece(ranks, own);
  WallClockContent content = MakeWallClockContent(shown, own, options, limit);
  Rows sources;
  if (ranks.Rank() == 0) {
    sources.push_back(0);
    for (const DrawnLane& lane : content.lanes) {
      for (const Strip& strip : lane.strips) {
        for (const auto* bars : {&strip.spans, &strip.instants})
          for (const TimeBar& bar : *bars) sources.push_back(bar.row);
      }
    }
    std::sort(sources.begin(), sources.end());
  }
  Table table;
  RowFetcher(ranks, sources, CheckedRowCount(own)).AddRidingColumns(table, own);
  if (ranks.Rank() > 0) return {};
  // The figure needs only their cells, so all stand under the root.
  table.Set(
      NewNumberColumn("ParentRow", Count(sources), [](Row row) { return row == 0 ? NoRow : 0; }));
  return PackSummary(std::move(table), std::move(sources), std::move(content), own.facts, shown);
}

std::pair<std::shared_ptr<const ShownIntervals>, WallClockContent> ReadWallClockSummary(
    const std::string& bytes) {
  return UnpackSummary<WallClockContent>(bytes);
}

}  // namespace espalier
