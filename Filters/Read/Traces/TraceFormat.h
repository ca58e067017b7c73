#pragma once

// Logs of runs and recordings, which are read as a table with a row for each interval.
// Documentation/Traces.md gives the columns and the rules.

#include "ReadOptions.h"
#include "Table.h"

namespace espalier {

enum class TraceFormat {
  None,
  Chrome,
  Ninja,
  TimerLog,
  Marks,
  ScopeLog,
  FixedSacct,
  Sacct,
  Nextflow,
  TextGrid
};

/// Such as "Chrome trace", and a blank for None.
const char* NameOf(TraceFormat format);

/// True for a format that is delimited text too, and so may have been through a spreadsheet.
inline bool IsAlsoTable(TraceFormat format) {
  return format == TraceFormat::Sacct || format == TraceFormat::Nextflow;
}

/// By the start of the file's content. It is None for a file that cannot be read, and where
/// `options` say how to split the file as a plain table.
TraceFormat PeekTraceFormat(const std::string& path, const ReadOptions& options = {});

/// Throws InputError.
Table ReadTrace(const std::string& path, TraceFormat format, const ReadOptions& options,
                Warnings& warnings);

}  // namespace espalier
