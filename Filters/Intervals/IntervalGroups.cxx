#include "IntervalGroups.h"

#include "Relay.h"

namespace espalier {
namespace {

/// The groups of all the ranks, numbered as one rank would: level by level, as they first appear.
IntervalGroups Shared(const Communicator& ranks, IntervalGroups own, Row levels) {
  IntervalGroups all{{NoRow}, {0}, {NoRow}, std::move(own.ofRow)};
  Rows shared(own.Size(), 0);
  for (Row level = 1, at = 1; level <= levels; ++level) {
    const Row first = all.Size();
    const auto addOwn = [&] {
      GroupIndex known;
      for (Row group = first; group < all.Size(); ++group) known.Know(all, group);
      for (; at < own.Size() && own.level[at] == level; ++at)
        shared[at] = known.FindOrAdd(all, shared[own.parent[at]], level, own.code[at]);
    };
    InTurn(ranks, addOwn, all.parent, all.level, all.code);
  }
  for (Row& group : all.ofRow) group = shared[group];
  return all;
}

}  // namespace

std::vector<bool> IntervalGroups::HaveGroups() const {
  std::vector<bool> have(Size(), false);
  for (Row group = 1; group < Size(); ++group) have[parent[group]] = true;
  return have;
}

IntervalGroups GroupRows(const Communicator& ranks, const std::vector<CodedColumn>& levels,
                         Row rows) {
  IntervalGroups groups{{NoRow}, {0}, {NoRow}, Rows(rows, 0)};
  for (Row level = 0; level < Count(levels); ++level) {
    GroupIndex known;
    std::pair last{NoRow, NoRow};
    Row group = NoRow;
    for (Row row = 0; row < rows; ++row) {
      const std::pair key{groups.ofRow[row], levels[level].codes[row]};
      if (key.second == NoRow) continue;
      if (key != last) group = known.FindOrAdd(groups, key.first, level + 1, key.second);
      last = key;
      groups.ofRow[row] = group;
    }
  }
  if (ranks.Size() == 1) return groups;
  return Shared(ranks, std::move(groups), Count(levels));
}

}  // namespace espalier
