#pragma once

#include "TraceRows.h"

namespace espalier::trace {

bool IsTextGrid(std::string_view start);

/// Reads Praat's TextGrid in its long, short or chronological text form, with a lane for each tier.
/// Throws InputError with the line and column.
Table ReadTextGrid(std::string_view text, const ReadOptions& options, Warnings& warnings);

}  // namespace espalier::trace
