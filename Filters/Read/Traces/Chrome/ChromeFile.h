#pragma once

#include "ChromeEvents.h"

namespace espalier::trace {

/// All the events of a trace, in the order of the file.
struct ChromeFile {
  /// Reads blocks on several threads. Throws InputError with the line and column.
  ChromeFile(const TableText& source, std::size_t blockBytes, Warnings& warnings);
  ChromeFile(const ChromeFile&) = delete;

  /// "line 3, column 14".
  std::string Place(std::int64_t offset) const;

  const TableText& text;
  std::vector<ChromeBlock> blocks;
  Texts texts;  ///< those of all the blocks, which the events now refer to; the first is blank
  OtherEvents others;
};

}  // namespace espalier::trace
