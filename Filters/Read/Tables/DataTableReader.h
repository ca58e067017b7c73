#pragma once

#include "Communicator.h"
#include "Table.h"
#include "TableRows.h"
#include "TypedColumns.h"

namespace espalier {

/// Splits delimited text into its header and rows. Rows with nothing in them are passed over.
/// Throws InputError, naming the line, for an open quote or a row with more cells than the header.
RawTable SplitTable(std::string text, const ReadOptions& options, Warnings& warnings);

/// What SplitTable would give, up to the first fault.
RawTable SplitStart(std::string text, const ReadOptions& options);

/// Reads CSV, TSV, a workbook, JSON or a trace, or this rank's part of it. The parts have the same
/// columns, types, warnings and errors, and their rows in turn are those of the file. JSON and
/// traces are left to rank 0. Throws InputError.
Table ReadDataTable(const std::string& path, const ReadOptions& options, Warnings& warnings,
                    const Communicator& ranks = {});

/// The same, but a file under `leastBytes` is left to rank 0, and so is one that some rank cannot
/// see or sees otherwise. Collective.
Table ReadSharedTable(const std::string& path, ReadOptions options, double leastBytes,
                      const Communicator& ranks, Warnings& warnings);

}  // namespace espalier
