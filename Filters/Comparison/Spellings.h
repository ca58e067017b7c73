#pragma once

#include <bitset>
#include <string>

#include "InputError.h"
#include "TextIndex.h"
#include "TextList.h"

namespace espalier {

/// Says which spellings are one name. Composed and decomposed accents always are.
class Spellings {
 public:
  explicit Spellings(bool ignoreCase = false, bool underscoreAsSpace = false)
      : ignoreCase_(ignoreCase), underscoreAsSpace_(underscoreAsSpace) {}

  /// Each of `names` is one with the same row of `others`, and so with whatever that is one with.
  /// Rows with a blank are passed over.
  void SetAliases(const Texts& names, const Texts& others);

  /// The same text for all the spellings of one name.
  std::string Key(std::string_view name) const;

  /// False if the name can only be one with an equal text, or with a name for which this is true.
  bool MayVary(std::string_view name) const;

 private:
  std::string Folded(std::string_view name) const;

  bool ignoreCase_;
  bool underscoreAsSpace_;
  tsl::robin_map<std::string, Row> groupOf_;
  std::vector<std::string> groupKeys_;
  std::bitset<256> firstBytes_;  ///< of the aliases
};

struct Respelt {
  Texts names;         ///< empty if none has changed
  std::string remark;  ///< a warning, if some names had more than one to choose from

  TextList Or(TextList unchanged) const { return names.empty() ? unchanged : names; }
};

/// The names of the first tree, each spelt as the second spells it. Equal texts are paired before
/// any others, and no two different names become one, so whatever was unique still is.
Respelt Respell(TextList first, TextList second, const Spellings& spellings);

}  // namespace espalier
