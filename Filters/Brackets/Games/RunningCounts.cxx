#include "RunningCounts.h"

#include <algorithm>
#include <map>
#include <set>

#include "GameReader.h"

namespace espalier {

std::string_view WithoutCount(std::string_view name) {
  if (!EndsWith(name, ")")) return name;
  const std::size_t open = name.find_last_not_of("0123456789", name.size() - 2);
  if (open == name.npos || open == 0 || name[open] != '(' || open + 2 == name.size()) return name;
  return Trimmed(name.substr(0, open));
}

namespace {

bool CountsRun(const TextColumn& first, const TextColumn& second, const std::vector<bool>& wanted) {
  std::map<std::string_view, std::set<double>> counts;
  for (Row row = 0; row < first.Size(); ++row) {
    if (!wanted.empty() && !wanted[row]) continue;
    const std::array sides{CellIn(first, row), CellIn(second, row)};
    for (const std::string_view name : sides) {
      if (IsBye(name) || IsPlaceholder(name)) continue;
      const std::string_view bare = WithoutCount(name);
      if (bare == name || WithoutCount(sides[0]) == WithoutCount(sides[1])) return false;
      const std::size_t start = name.rfind('(') + 1;
      const auto count = ParseNumber(name.substr(start, name.size() - start - 1));
      if (!count || !counts[bare].insert(*count).second) return false;
    }
  }
  const auto runs = [](const auto& entry) {
    return *entry.second.rbegin() - *entry.second.begin() < Count(entry.second);
  };
  const auto rises = [](const auto& entry) { return entry.second.size() > 1; };
  return std::all_of(counts.begin(), counts.end(), runs) &&
         std::any_of(counts.begin(), counts.end(), rises);
}

}  // namespace

bool NamesCountGames(const TextColumn& first, const TextColumn& second,
                     const std::vector<bool>& wanted) {
  // A final alone does not show that the numbers run, and over several seasons they start again.
  return CountsRun(first, second, wanted) || (!wanted.empty() && CountsRun(first, second, {}));
}

}  // namespace espalier
