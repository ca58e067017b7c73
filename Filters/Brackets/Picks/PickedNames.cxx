#include "PickedNames.h"

#include "Text.h"

namespace espalier {
namespace {

/// Nobody types picks for a larger bracket.
constexpr Row MostFolded = 20'000;

}  // namespace

PickedNames::PickedNames(const Bracket& bracket) : exact(bracket) {
  for (Row node = 0; node < bracket.Size() && bracket.Size() <= MostFolded; ++node) {
    if (!bracket.IsCompetitor(node)) continue;
    const auto [entry, isNew] = folded_.emplace(Simplified(bracket.labels[node]), node);
    if (!isNew || entry->first.empty()) entry->second = NoRow;
  }
}

Row PickedNames::Find(std::string_view name) const {
  if (const Row found = exact.Find(name); found != NoRow || name.empty()) return found;
  const std::size_t start = std::min(name.find_first_not_of("#()[]. 0123456789"), name.size());
  const std::size_t open = EndsWith(name, ")") ? name.rfind('(') : name.npos;
  const bool endsInSeed = open != name.npos && IsDigit(name[open + 1]);
  for (const std::string_view bare :
       {name, name.substr(start), name.substr(0, endsInSeed ? open : 0)}) {
    const auto entry = folded_.find(Simplified(bare));
    if (entry != folded_.end() && entry->second != NoRow) return entry->second;
  }
  return NoRow;
}

Texts PickedNames::Split(std::string_view cell) const {
  cell = Trimmed(cell);
  if (exact.Find(cell) != NoRow) return {cell};
  const std::size_t mark = cell.find_first_of(";\n");
  const Texts parts = SplitAt(cell, mark == cell.npos ? ',' : cell[mark]);
  Texts names;
  for (std::size_t at = 0; at < parts.size(); ++at) {
    std::string_view name = parts[at];
    // A name may have a comma of its own.
    if (at + 1 < parts.size()) {
      const std::string_view both(name.data(), name.size() + 1 + parts[at + 1].size());
      if (Find(Trimmed(both)) != NoRow && Find(Trimmed(name)) == NoRow) name = both;
    }
    at += name.size() > parts[at].size();
    if (Find(Trimmed(name)) != NoRow || !IsMissingMark(Trimmed(name)))
      names.push_back(Trimmed(name));
  }
  return names;
}

}  // namespace espalier
