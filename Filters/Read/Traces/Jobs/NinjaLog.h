#pragma once

#include "TraceRows.h"

namespace espalier::trace {

bool IsNinjaLog(std::string_view start);

/// Reads a .ninja_log, with a row for each command. Its builds are laid end to end, unless
/// `options.sheet` names one. Throws InputError with the line.
Table ReadNinjaLog(std::string_view text, const ReadOptions& options, Warnings& warnings);

}  // namespace espalier::trace
