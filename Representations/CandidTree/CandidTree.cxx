#include "CandidTree.h"

#include "CandidTreeBody.h"
#include "CandidTreeLegend.h"
#include "Hoptree.h"
#include "Legend.h"
#include "Navigation.h"
#include "NodeLook.h"
#include "OutlineFit.h"
#include "PathsView.h"
#include "Text.h"

namespace espalier {

CandidTree::CandidTree(std::shared_ptr<CandidTreeData> data, CandidTreeOptions options)
    : data_(std::move(data)), state_(data_->trees, data_->families, std::move(options)) {}

Band CandidTree::Header(const Style& style, double width) const {
  const auto hop = [this](Row row) {
    return FocusOn(state_, state_.trees.InstanceOf(row, Side::Second));
  };
  Band band = DrawHoptree(style, state_.trees, state_.options.browser, hop, width);
  if (!state_.IsSearching()) return band;
  const Row hits = Count(state_.hits);
  std::string text = Concat(Counted(hits, "hit"), " for ", Quoted(state_.options.search));
  if (hits > state_.options.searchLimit)
    text += Concat(", of which the first ", state_.options.searchLimit, " are drawn");
  band.Stack(FlowItems(style, {SwatchItem(style, HitColor(style.theme), text)}, width),
             style.fontSize / 2);
  return band;
}

std::unique_ptr<Body> CandidTree::Arrange(const Style& style, Size room) const {
  return std::make_unique<CandidTreeBody>(state_, FitOutline(state_, style, room));
}

Band CandidTree::Footer(const Style& style, double width) const {
  if (!state_.options.showPaths || state_.focus == NoInstance) return {};
  return Ruled(style, DrawPaths(state_, style, width), width);
}

Band CandidTree::Legend(const Style& style, double width) const {
  Band band = state_.IsOverview() ? DrawChangesByDepth(state_.trees, style, width) : Band();
  band.Stack(DrawCandidTreeLegend(state_, style, width), 0);
  return Ruled(style, std::move(band), width);
}

}  // namespace espalier
