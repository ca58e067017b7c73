#pragma once

// The blocks of a mesh may each store one array in a way of their own.

#include "Column.h"

namespace espalier {

/// The values of `own` with the components of `model`. They are matched by their names, and a
/// tensor of six gives one of nine. It is no column where they cannot be matched.
Column WithComponentsOf(const Column& model, const Column& own);

}  // namespace espalier
