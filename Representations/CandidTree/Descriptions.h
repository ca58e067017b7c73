#pragma once

// The words of the CandidTree figure: labels of folds, tool tips and summaries.

#include "Outline.h"

namespace espalier {

/// A node's label, or what a fold or a gap says.
std::string ItemText(const ComparedTrees& trees, const Item& item);

/// Two decimals, but never 0.00 or 1.00 for a value that is neither.
std::string ShortUncertainty(double uncertainty);

std::string NodeToolTip(const ComparedTrees& trees, Instance instance);
std::string ItemToolTip(const Exploration& state, const Item& item);

/// "3 removed, 2 moved out", or a blank if nothing below the row has changed.
std::string ChangesText(const ComparedTrees& trees, Row row);

}  // namespace espalier
