#pragma once

#include <optional>

#include "RawTable.h"

namespace espalier::trace {

/// How sacct laid out its fields.
struct SacctLayout {
  std::int64_t headerLine = 0;
  std::string_view header;
  Texts fields;
  std::string_view delimiter;       ///< blank for fixed widths
  std::vector<std::size_t> starts;  ///< of the fields, where their widths are fixed
};

/// Nothing unless the header is near the top, and is sacct's.
std::optional<SacctLayout> FindSacctLayout(std::string_view text);

/// Throws InputError with the line.
RawTable SplitSacct(std::string_view text, const SacctLayout& layout);

}  // namespace espalier::trace
