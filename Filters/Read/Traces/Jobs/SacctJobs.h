#pragma once

#include "TraceRows.h"

namespace espalier::trace {

bool IsSacct(std::string_view start);
/// The same, with fields of fixed widths.
bool IsFixedSacct(std::string_view start);

/// Reads what Slurm's sacct prints, with a row for each job and step that has started. Throws
/// InputError with the line.
Table ReadSacct(std::string_view text, const ReadOptions& options, Warnings& warnings);

}  // namespace espalier::trace
