#include "IntervalGroups.h"

#include <tsl/robin_map.h>

#include <cmath>

#include "HugePages.h"

namespace espalier {

std::vector<bool> IntervalGroups::HaveGroups() const {
  std::vector<bool> have(Size(), false);
  for (Row group = 1; group < Size(); ++group) have[parent[group]] = true;
  return have;
}

IntervalGroups GroupRows(const std::vector<CodedColumn>& levels, Row rows) {
  IntervalGroups groups{{NoRow}, {0}, {NoRow}, Filled<Row>(rows, 0)};
  using Key = std::pair<Row, Row>;
  struct Hash {
    std::size_t operator()(const Key& key) const {
      return ((static_cast<std::uint64_t>(key.first) << 32U |
               static_cast<std::uint32_t>(key.second)) *
              0x9E3779B97F4A7C15ULL) >>
             32U;
    }
  };
  for (Row level = 0; level < Count(levels); ++level) {
    tsl::robin_map<Key, Row, Hash> known;
    Key last{NoRow, NoRow};
    Row group = NoRow;
    for (Row row = 0; row < rows; ++row) {
      const Key key{groups.ofRow[row], levels[level].codes[row]};
      if (key.second == NoRow) continue;
      if (key != last) group = known.try_emplace(last = key, groups.Size()).first->second;
      if (group == groups.Size()) {
        groups.parent.push_back(key.first);
        groups.level.push_back(level + 1);
        groups.code.push_back(key.second);
      }
      groups.ofRow[row] = group;
    }
  }
  return groups;
}

Rows FindOwnRows(const IntervalGroups& groups, const std::vector<double>& start,
                 const std::vector<double>& end) {
  const std::vector<bool> hasGroups = groups.HaveGroups();
  Rows candidates;
  for (Row row = 0; row < Count(groups.ofRow); ++row) {
    if (hasGroups[groups.ofRow[row]]) candidates.push_back(row);
  }
  Rows own(groups.Size(), NoRow);
  if (candidates.empty()) return own;

  // The time of what lies in each group's sub-groups.
  std::vector<double> first(groups.Size(), HUGE_VAL);
  std::vector<double> last(groups.Size(), -HUGE_VAL);
  for (Row row = 0; row < Count(groups.ofRow); ++row) {
    for (Row above = groups.parent[groups.ofRow[row]]; above != NoRow;
         above = groups.parent[above]) {
      first[above] = std::min(first[above], start[row]);
      last[above] = std::max(last[above], end[row]);
    }
  }
  for (const Row row : candidates) {
    const Row group = groups.ofRow[row];
    const double shared = std::min(end[row], last[group]) - std::max(start[row], first[group]);
    const bool coversAnEnd = start[row] <= first[group] || end[row] >= last[group];
    if (own[group] == NoRow && coversAnEnd && shared > 0 &&
        2 * shared >= last[group] - first[group])
      own[group] = row;
  }
  return own;
}

}  // namespace espalier
