#pragma once

#include "InputError.h"

namespace espalier {

/// Counts the rows that have one fault, for one warning. Rows count through all the ranks.
struct Fault {
  std::int64_t count = 0;
  std::int64_t first = NoRow;

  void Add(std::int64_t row) {
    if (count++ == 0 || row < first) first = row;
  }

  /// Those of all the ranks. Collective.
  Fault OfAllRanks() const;

  /// "3 gaps ..., first at row 7. <remedy>", for all the ranks. Collective.
  void Report(Warnings& warnings, std::string_view singular, std::string_view plural,
              std::string_view remedy) const;
};

}  // namespace espalier
