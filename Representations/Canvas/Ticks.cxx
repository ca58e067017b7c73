#include "Ticks.h"

#include <algorithm>
#include <cmath>

#include "Text.h"

namespace espalier {

double RoundStep(double least) {
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

std::string TickText(double value, double step) {
  const int decimals = std::clamp(-static_cast<int>(std::floor(std::log10(step))), 0, 15);
  return decimals > 0 && value > 0 ? Fixed(value, decimals) : Rounded(std::abs(value));
}

}  // namespace espalier
