#include "IcicleBrowser.h"

#include "CladeIcicle.h"
#include "IcicleBody.h"
#include "LevelIcicle.h"
#include "SunburstBody.h"

namespace espalier {
namespace {

/// Any figure has the height to draw so many leaves apart, if they are of one size.
constexpr Row FewLeaves = 24;

LegendItem GatheredItem(const Style& style) {
  LegendItem item{"too small to draw apart", {}, 1.4 * style.fontSize};
  AddHatching(item.sample, style.theme,
              {0, -0.45 * style.fontSize, item.sampleWidth, 0.9 * style.fontSize}, {}, 0);
  return item;
}

std::string PercentText(double share) {
  return (share > 0 && share < 0.001 ? "under 0.1" : Fixed(100 * share, 1)) + '%';
}

}  // namespace

IcicleBrowser::IcicleBrowser(std::shared_ptr<const IcicleTree> browsed,
                             std::shared_ptr<const IcicleSizes> sized,
                             std::shared_ptr<const IcicleColors> colored,
                             const DetailValues& details, BrowserOptions browsing,
                             CellOptions chosen)
    : HierarchyBrowser(std::move(browsed), std::move(browsing)),
      sizes(std::move(sized)),
      colors(std::move(colored)),
      options(std::move(chosen)),
      levelsBelow_(tree->Deepest(focus, tree->Tree().end[focus]) - tree->Tree().depth[focus]),
      marksMoves_(tree->Compared() || options.colorsLocations) {
  if (options.colorsLineages) {
    paint_ = LineagePaint(*tree, sizes->layout, focus, options.lineageDepth);
  } else if (tree->Compared() && colors->ColumnName().empty()) {
    paint_ = ChangePaint(*tree, focus, options);
  } else if (options.colorsLocations) {
    paint_ = LocationPaint(*tree, options.sides);
  }
  charts_ = FocusCharts(*this, details);
  const Row end = tree->Tree().end[focus];
  Row moved = focus;
  while (marksMoves_ && moved < end && !IsMarkedMoved(moved)) ++moved;
  marksMoves_ = marksMoves_ && moved < end;
}

const Ladders* IcicleBrowser::Chains(Row room) const {
  const bool skips = options.skipChains == SkipChains::Automatic
                         ? tree->Compared() && levelsBelow_ > room
                         : options.skipChains == SkipChains::Yes;
  return skips && sizes->ladders ? &*sizes->ladders : nullptr;
}

IcicleColors::Fill IcicleBrowser::FillOf(const Theme& theme, Row row) const {
  return paint_ ? IcicleColors::Fill{paint_->of(theme, row)} : colors->Of(theme, row);
}

std::string IcicleBrowser::SizeName() const {
  const Amounts* const amounts = tree->Compared();
  if (amounts && sizes->column == "MeanAmount")
    return Concat("mean ", amounts->areShares ? "share of " : "", amounts->column);
  return sizes->column.empty() ? "number of leaves" : sizes->column;
}

std::string IcicleBrowser::SizeText(Row row) const {
  if (const Amounts* amounts = tree->Compared()) {
    const bool isWhole = amounts->areShares && row == 0;
    return isWhole ? "100%" : amounts->ChangeText(amounts->Change(amounts->Compared(row)));
  }
  if (sizes->column.empty()) return Counted(tree->Leaves(row), "leaf", "leaves");
  const Facts& facts = tree->Source().facts;
  const bool isStated = sizes->column == facts.Text(fact::SizeColumn);
  return AmountText(sizes->layout.size[row], isStated ? facts.Text(fact::AmountUnit) : "");
}

std::string IcicleBrowser::HitRemark() const {
  if (sizes->column.empty() || hits.empty()) return {};
  const Amounts* const amounts = tree->Compared();
  AmountPair sums{};
  Row counted = 0;
  for (const Row hit : hits) {
    // A hit inside another is in that one's size already.
    if (hit < counted) continue;
    counted = tree->Tree().end[hit];
    const AmountPair own = amounts ? amounts->Compared(hit) : AmountPair{sizes->layout.size[hit]};
    sums = {sums[0] + own[0], sums[1] + own[1]};
  }
  if (amounts) return ", in all " + amounts->PairText(sums);
  return Concat(", in all ", Rounded(sums[0]), " or ",
                PercentText(sums[0] / sizes->layout.size[0]));
}

std::vector<std::string> IcicleBrowser::DescribeAmounts(Row row) const {
  const Amounts& amounts = *tree->Compared();
  std::vector<std::string> lines;
  if (amounts.areShares && row > 0) lines.push_back(amounts.PairText(amounts.Compared(row)));
  const AmountPair raw = amounts.Raw(row);
  lines.push_back(
      Concat(amounts.column, ": ", amounts.RawText(raw[0]), " → ", amounts.RawText(raw[1])));
  if (!amounts.areShares || row > 0) lines.insert(lines.begin(), SizeText(row));
  const std::string_view location = tree->Location(row);
  if (location == "moved" && tree->FormerParent(row) != NoRow) {
    lines.push_back(Concat("moved from ", tree->Label(tree->FormerParent(row))));
  } else if (EndsWith(location, " only")) {
    lines.push_back("only in " + amounts.names.at(tree->IsGone(row) ? 0 : 1));
  }
  return lines;
}

std::vector<std::string> IcicleBrowser::Describe(Row row) const {
  std::vector<std::string> lines;
  if (const Amounts* amounts = tree->Compared()) {
    lines = DescribeAmounts(row);
    for (auto& detail : tree->Details(row)) {
      if (!StartsWith(detail, amounts->column + ": ")) lines.push_back(std::move(detail));
    }
    return lines;
  }
  const bool leaf = tree->Tree().IsLeaf(row);
  if (!leaf) lines.push_back(Counted(tree->Leaves(row), "leaf", "leaves"));
  if (!leaf && !sizes->column.empty())
    lines.push_back(Concat(sizes->column, " in all: ", SizeText(row)));
  if (row > 0)
    lines.push_back(PercentText(sizes->layout.size[row] / sizes->layout.size[0]) + " of the whole");
  const std::optional<double> share = colors->Share(row);
  const std::string shareName = colors->ColumnName() + ": ";
  if (share) lines.push_back(Concat(shareName, Fixed(100 * *share, 1), '%'));
  if (share && !sizes->column.empty())
    lines.back() +=
        Concat(", or ", Rounded(*share * sizes->layout.size[row]), " of ", SizeText(row));
  for (auto& detail : tree->Details(row)) {
    if (!share || !StartsWith(detail, shareName)) lines.push_back(std::move(detail));
  }
  return lines;
}

std::unique_ptr<Body> IcicleBrowser::Arrange(const Style& style, Size room) const {
  if (options.isSunburst) return std::make_unique<SunburstBody>(*this, room);
  return std::make_unique<IcicleBody>(*this, style, room);
}

Band IcicleBrowser::Strip(const Style& style, double width) const {
  // The root's strip would only repeat its chart, or on a page its cell.
  if (style.wording.HidesPart("Details") || ((style.isPage || tree->Compared()) && focus == 0))
    return {};
  LegendItem name;
  TextMark label = style.type.Text(
      {}, style.type.Shortened(style.Label(tree->Label(focus)), style.Bold(), width), style.Bold(),
      style.theme.ink);
  name.sampleWidth = label.width;
  name.sample.Add(std::move(label));
  std::vector<LegendItem> items{std::move(name)};
  for (const auto& line : tree->Compared() ? DescribeAmounts(focus) : Describe(focus))
    items.push_back({style.type.Shortened(line, style.Normal(), width / 2)});
  return FlowItems(style, std::move(items), width);
}

Band IcicleBrowser::Footer(const Style& style, double width) const {
  Band band = Strip(style, width);
  band.Stack(DrawBarLists(style, charts_, width), style.fontSize / 3);
  return band;
}

std::vector<std::string> IcicleBrowser::Notes(const Style&) const {
  const Amounts* const amounts = tree->Compared();
  if (!amounts || amounts->movesFollowed == 0) return {};
  return {Concat(Counted(amounts->movesFollowed, "node"), " moved, and ",
                 amounts->movesFollowed == 1 ? "counts" : "count",
                 " at the new place in both amounts.")};
}

LegendParts IcicleBrowser::Legend(const Style& style, double width) const {
  std::vector<LegendItem> items;
  const bool mayGather = !sizes->column.empty() || tree->Leaves(focus) > FewLeaves;
  if (options.isSunburst) {
    items = SunburstItems(*this, style, mayGather);
  } else {
    if (mayGather && style.MayDraw(HatchingKind)) items.push_back(GatheredItem(style));
    if (auto ladder = LadderItem(*this, style, width - BackBarWidth(style)))
      items.push_back(std::move(*ladder));
    if (auto more = MoreLevelsItem(*this, style, width - BackBarWidth(style)))
      items.push_back(std::move(*more));
    if (SkipsChains(*this, style, width - BackBarWidth(style)) && style.MayDraw(SkippedKind))
      items.push_back(SkippedItem(style));
  }

  if (marksMoves_ && style.MayDraw(MovedHereKind))
    items.push_back(WordItem(style, "Name", style.theme.ink, Decoration::Underline, "moved here"));
  return {{"Height", options.isSunburst ? "Angle" : "Height", {}, SizeName()},
          {"Marks", "", std::move(items)},
          paint_ ? paint_->legend(style) : colors->Legend(style)};
}

double IcicleBrowser::WantedHeight(const Style& style, double width) const {
  if (options.isSunburst) return std::min(width, (charts_.empty() ? 1 : 0.85) * FullPageBody);
  if (!charts_.empty() && !sizes->column.empty())
    return std::min({width, 0.7 * FullPageBody,
                     std::max(tree->Leaves(focus) * 3.0, 12.0) * style.LineHeight()});
  // A line for each leaf, unless they are so many that no page could be read.
  constexpr Row MostWhole = 400;
  const Row leaves = tree->Leaves(focus);
  if (leaves > MostWhole || !sizes->column.empty())
    return std::min({1.3 * width, FullPageBody, std::max(leaves * 3.0, 12.0) * style.LineHeight()});
  return std::max(leaves, 10) * 1.1 * style.LineHeight();
}

}  // namespace espalier
