#pragma once

#include <map>

#include "Bracket.h"

namespace espalier {

/// Finds competitors by names that people have typed: in any case, with or without accents, and
/// with a seed before or after them.
class PickedNames {
 public:
  /// `bracket` must outlive this.
  explicit PickedNames(const Bracket& bracket);

  /// NoRow if the name fits nobody, or several.
  Row Find(std::string_view name) const;

  /// The names in a cell that has commas, semicolons or line breaks between them.
  Texts Split(std::string_view cell) const;

  const Competitors exact;

 private:
  std::map<std::string, Row> folded_;
};

}  // namespace espalier
