#include "PathAlignment.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "Unicode.h"

namespace espalier {
namespace {

int Distance(const std::u32string& a, const std::u32string& b) {
  std::vector<int> costs(b.size() + 1);
  std::iota(costs.begin(), costs.end(), 0);
  for (const char32_t letter : a) {
    int diagonal = costs[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const int best = std::min({diagonal + (letter != b[j - 1]), costs[j] + 1, costs[j - 1] + 1});
      diagonal = std::exchange(costs[j], best);
    }
  }
  return costs.back();
}

/// Slightly above 0 even for labels with nothing in common, so that they share a column.
double Likeness(std::string_view a, std::string_view b) {
  constexpr std::size_t MostBytes = 120;
  const std::u32string first = CodePoints(a.substr(0, MostBytes));
  const std::u32string second = CodePoints(b.substr(0, MostBytes));
  const auto longer = static_cast<double>(std::max({first.size(), second.size(), std::size_t{1}}));
  return 1.001 - Distance(first, second) / longer;
}

}  // namespace

int LevenshteinDistance(std::string_view a, std::string_view b) {
  return Distance(CodePoints(a), CodePoints(b));
}

std::vector<AlignedStep> AlignPaths(const Texts& first, const Texts& second) {
  Row i = Count(first) - 1;
  Row j = Count(second) - 1;
  // best[a][b] aligns the first a steps of one path with the first b of the other.
  std::vector<std::vector<double>> best(i + 1, std::vector<double>(j + 1, 0));
  for (Row a = 1; a <= i; ++a) {
    for (Row b = 1; b <= j; ++b) {
      best[a][b] = std::max({best[a - 1][b - 1] + Likeness(first[a - 1], second[b - 1]),
                             best[a - 1][b], best[a][b - 1]});
    }
  }
  std::vector<AlignedStep> steps{{i, j}};
  while (i > 0 || j > 0) {
    if (j > 0 && best[i][j] == best[i][j - 1]) {
      steps.emplace_back(NoRow, --j);
    } else if (i > 0 && best[i][j] == best[i - 1][j]) {
      steps.emplace_back(--i, NoRow);
    } else {
      steps.emplace_back(--i, --j);
    }
  }
  std::reverse(steps.begin(), steps.end());
  return steps;
}

}  // namespace espalier
