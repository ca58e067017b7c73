#pragma once

#include "TraceRows.h"

namespace espalier::trace {

bool IsScopeLog(std::string_view start);

/// Reads the scopes of what vtkLogger writes, with a lane for each thread. Throws InputError.
Table ReadScopeLog(std::string_view text, const ReadOptions& options, Warnings& warnings);

}  // namespace espalier::trace
