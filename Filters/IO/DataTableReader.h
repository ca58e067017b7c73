#pragma once

#include "Piece.h"
#include "TableRows.h"
#include "TypedColumns.h"

namespace espalier {

/// Splits delimited text into its header and rows. Rows with nothing in them are passed over.
/// Throws InputError, naming the line, for an open quote or a row with more cells than the header.
Cells SplitTable(std::string text, const ReadOptions& options, Warnings& warnings);

/// The headers that SplitTable would give, whatever faults the rows have.
Names SplitHeader(std::string text, const ReadOptions& options);

/// Reads a CSV or TSV file, or one piece of it. The pieces have the same columns, types, warnings
/// and errors, and their rows in turn are those of the file. Throws InputError.
vtkSmartPointer<vtkTable> ReadDataTable(const std::string& path, const ReadOptions& options,
                                        Warnings& warnings, const Piece& piece = {});

}  // namespace espalier
