#pragma once

#include "Row.h"

namespace espalier {

/// An index into each of two paths, or NoRow where one has nothing opposite the other's step.
using AlignedStep = std::pair<Row, Row>;

/// Lines up two paths, in order, so that the labels opposite each other are as alike as can be.
/// Likeness is 1 less the Levenshtein distance over the longer length. The last steps are one node,
/// and are always opposite each other. Takes the product of the two lengths.
std::vector<AlignedStep> AlignPaths(const Texts& first, const Texts& second);

}  // namespace espalier
