#pragma once

#include "TraceRows.h"

namespace espalier::trace {

bool IsNextflowTrace(std::string_view start);

/// Reads the trace file of Nextflow, with a row for each task. Throws InputError with the line.
Table ReadNextflowTrace(std::string_view text, const ReadOptions& options, Warnings& warnings);

}  // namespace espalier::trace
