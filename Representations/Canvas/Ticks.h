#pragma once

#include <string>

namespace espalier {

/// The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least `least`.
double RoundStep(double least);

/// A multiple of `step`, with the decimals that the step needs.
std::string TickText(double value, double step);

/// A value from `least` to `most`, with enough digits to tell where in that range it is.
std::string TextInRange(double value, double least, double most);

}  // namespace espalier
