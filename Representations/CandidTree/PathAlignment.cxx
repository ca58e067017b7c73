#include "PathAlignment.h"

#include <algorithm>

#include "EditDistance.h"

namespace espalier {

std::vector<AlignedStep> AlignPaths(const Texts& first, const Texts& second) {
  // So that labels with nothing in common still share a column.
  constexpr double Pairing = 0.001;
  Row i = Count(first) - 1;
  Row j = Count(second) - 1;
  // best[a][b] aligns the first a steps of one path with the first b of the other.
  std::vector<std::vector<double>> best(i + 1, std::vector<double>(j + 1, 0));
  for (Row a = 1; a <= i; ++a) {
    for (Row b = 1; b <= j; ++b) {
      best[a][b] = std::max({best[a - 1][b - 1] + Likeness(first[a - 1], second[b - 1]) + Pairing,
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
