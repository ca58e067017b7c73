#include "Exploration.h"

#include "Text.h"

namespace espalier {
namespace {

/// Far more than any outline draws of one path.
constexpr int MostAncestors = 1000;

std::set<Row> RowSet(const ComparedTrees& trees, const std::vector<std::string>& ids) {
  const Rows rows = trees.FindAll(ids);
  return {rows.begin(), rows.end()};
}

}  // namespace

std::string_view GroupName(Group group) {
  static constexpr std::array<std::string_view, GroupCount> Words = {
      "first only", "moved from", "changed", "unchanged", "moved to", "second only"};
  return Words.at(static_cast<std::size_t>(group));
}

std::string UnfoldedEntry(Group group, std::string_view id) {
  return Concat(GroupName(group), ':', id);
}

Exploration::Exploration(const ComparedTrees& compared, Families& cache, CandidTreeOptions given)
    : trees(compared),
      families(cache),
      options(std::move(given)),
      focus(trees.InstanceOf(trees.FindFocus(options.browser.focus), options.focusTree)),
      twin(trees.Twin(focus)),
      opened(RowSet(trees, options.opened)),
      closed(RowSet(trees, options.closed)),
      hits(trees.Search(options.search)) {
  for (Instance instance : {focus, twin}) {
    for (int step = 0; instance != NoInstance && step < MostAncestors; ++step) {
      instance = trees.ParentInstance(instance);
      if (instance != NoInstance) ancestors.insert(instance);
    }
  }
  highlight = trees.InstanceOf(trees.Find(options.highlight), options.focusTree);
  if (const Instance other = trees.Twin(highlight);
      ancestors.count(highlight) == 0 && ancestors.count(other) > 0) {
    highlight = other;
  }
  for (const std::string& entry : options.unfolded) {
    for (int index = 0; index < GroupCount; ++index) {
      const auto group = static_cast<Group>(index);
      const std::string start = UnfoldedEntry(group, "");
      if (StartsWith(entry, start)) ++unfolded[{trees.Find(entry.substr(start.size())), group}];
    }
  }
}

bool Exploration::IsNearParent(Instance instance) const {
  const auto isParentOf = [&](Instance child) {
    return child != NoInstance && trees.ParentInstance(child) == instance;
  };
  return IsFocusOrTwin(instance) || isParentOf(focus) || isParentOf(twin);
}

bool Exploration::IsDimmed(Instance instance) const {
  const double uncertainty = trees.Uncertainty(RowOf(instance));
  const auto [least, most] = std::minmax(options.uncertaintyRange[0], options.uncertaintyRange[1]);
  const bool checked = (options.showFirst && trees.IsIn(Side::First, instance)) ||
                       (options.showSecond && trees.IsIn(Side::Second, instance));
  return !checked || uncertainty < least || uncertainty > most;
}

}  // namespace espalier
