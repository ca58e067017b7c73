#pragma once

#include "TraceRows.h"

namespace espalier::trace {

bool IsTimerLog(std::string_view start);

/// Reads what vtkTimerLog::DumpLogWithIndents writes, with a lane for each process that a heading
/// names. Throws InputError with the line.
Table ReadTimerLog(std::string_view text, const ReadOptions& options, Warnings& warnings);

bool IsMarkLog(std::string_view start);

/// Reads what vtkTimerLog::DumpLog writes. Throws InputError with the line.
Table ReadMarkLog(std::string_view text, const ReadOptions& options, Warnings& warnings);

}  // namespace espalier::trace
