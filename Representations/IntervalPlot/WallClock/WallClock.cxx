#include "WallClock.h"

#include "BarList.h"
#include "History.h"
#include "Hoptree.h"
#include "WallClockBody.h"

namespace espalier {
namespace {

WallClockContent Following(WallClockContent content, const IntervalOptions& options) {
  if (content.colors) content.colors->Follow(options.colorMap);
  return content;
}

}  // namespace

VisitedTree::VisitedTree(const std::vector<VisitedNode>& nodes) {
  for (const VisitedNode& node : nodes) {
    const auto parent =
        std::partition_point(nodes.begin(), nodes.end(),
                             [&](const VisitedNode& other) { return other.row < node.parent; });
    parents_.push_back(node.parent == NoRow ? NoRow : static_cast<Row>(parent - nodes.begin()));
    idTexts_.push_back(Concat(node.row));
    labels_.push_back(node.label);
  }
  ids_.assign(idTexts_.begin(), idTexts_.end());
}

Action FocusOnRow(Row source) {
  Action action{{{"Focus", {source == 0 ? "" : Concat(source)}}}};
  action.resetsCamera = true;
  return action;
}

WallClock::WallClock(std::shared_ptr<const ShownIntervals> intervals, WallClockContent made,
                     IntervalOptions chosen)
    : shown(std::move(intervals)),
      options(std::move(chosen)),
      content(Following(std::move(made), options)),
      visited_(content.visited),
      browser_(options.browser) {
  browser_.focus = Concat(content.focus);
  for (const DrawnLane& lane : content.lanes) {
    for (const Strip& strip : lane.strips) {
      anyInstant_ = anyInstant_ || !strip.instants.empty();
      anyUncolored_ =
          anyUncolored_ ||
          (!lane.isLevel && std::any_of(strip.spans.begin(), strip.spans.end(),
                                        [](const TimeBar& bar) { return std::isnan(bar.shade); }));
    }
  }
}

Color WallClock::Fill(const Theme& theme, double shade) const {
  return content.colors ? content.colors->Of(theme, shade) : CategoryColor(0);
}

Names WallClock::UpdatedHistory() const {
  return visited_.IdsOf(CurrentLeaves(visited_, browser_));
}

Row WallClock::AboveFocus() const {
  return std::max(content.visited[visited_.Find(browser_.focus)].parent, 0);
}

Band WallClock::Header(const Style& style, double width) const {
  // A file has no use for a lone root.
  if (style.isStill && content.visited.size() == 1) return {};
  return DrawHoptree(
      style, visited_, browser_, [this](Row node) { return FocusOnRow(content.visited[node].row); },
      width);
}

std::unique_ptr<Body> WallClock::Arrange(const Style& style, Size room) const {
  return std::make_unique<WallClockBody>(*this, style, room);
}

Band WallClock::Footer(const Style& style, double width) const {
  if (content.nameCount < 2 || content.longest.empty()) return {};
  BarList list{"Details", content.isNested ? "Self time" : "Time"};
  list.heading += Count(content.longest) < content.nameCount
                      ? Concat(": the ", content.longest.size(), " names with the most, of ",
                               Grouped(content.nameCount))
                      : " by name";
  for (const NameTime& each : content.longest) {
    Action search{{{"Search", {each.name == options.search ? "" : each.name}}}};
    search.keepsCamera = true;
    list.bars.push_back({each.name, each.self, shown->DurationText(each.self),
                         [this, shade = each.shade](const Theme& theme) {
                           return std::isnan(shade) ? theme.line : Fill(theme, shade);
                         },
                         each.count > 1 ? "×" + Grouped(each.count) : "", std::move(search)});
  }
  return DrawBarLists(style, {list}, width);
}

Names WallClock::Notes(const Style& style) const {
  Names sentences = content.notices;
  if (style.drawn && style.MayDraw(BlockKind)) {
    sentences.emplace_back(
        "Intervals too short to draw apart have the colour of the longest, paler where there are "
        "gaps.");
  }
  if (std::string note = shown->Note(style.isStill); !note.empty())
    sentences.push_back(std::move(note));
  return sentences;
}

LegendParts WallClock::Legend(const Style& style, double) const {
  LegendPart colour{"Colour"};
  if (!IsOneOf(content.colorName, {"", "Category", "Label"}))
    colour = {"Colour", "Colour", {}, content.colorName};
  if (content.colors) colour.items = content.colors->Legend(style);
  if (anyUncolored_) colour.items.push_back(ColorScale::MissingItem(style));
  LegendPart marks{"Marks"};
  if (anyInstant_) {
    marks.items.push_back({"no length", {}, 0.4 * style.fontSize});
    marks.items.back().sample.Add(
        BoxMark{{0.2 * style.fontSize, -0.4 * style.fontSize, 0.8, 0.8 * style.fontSize},
                style.theme.quiet});
  }
  return {std::move(colour), std::move(marks)};
}

double WallClock::WantedHeight(const Style& style, double width) const {
  return std::min(WallClockBody::NaturalHeight(*this, style, width),
                  std::max(FullPageBody, 0.6 * width));
}

}  // namespace espalier
