#pragma once

#include "Cells.h"
#include "TypedColumns.h"

namespace espalier {

/// What a user can say about a file. Whatever is left at its default is found from the file.
struct ReadOptions {
  std::string encoding;
  char delimiter = 0;
  int headerLine = 0;  ///< from 1
  bool hasHeader = true;
  bool trimSpaces = true;
  ColumnTypes types;
};

/// Splits delimited text into its header and rows. Rows with nothing in them are passed over.
/// Throws InputError, naming the line, for an open quote or a row with more cells than the header.
Cells SplitTable(std::string text, const ReadOptions& options, Warnings& warnings);

/// The headers that SplitTable would give, whatever faults the rows have.
Names SplitHeader(std::string text, const ReadOptions& options);

/// Reads a CSV or TSV file. Throws InputError.
vtkSmartPointer<vtkTable> ReadDataTable(const std::string& path, const ReadOptions& options,
                                        Warnings& warnings);

}  // namespace espalier
