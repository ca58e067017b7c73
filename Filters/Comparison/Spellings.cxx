#include "Spellings.h"

#include <glib.h>

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <memory>

#include "ColumnIndex.h"

namespace espalier {
namespace {

bool IsAscii(std::string_view text) {
  char bits = 0;
  for (const char c : text) bits |= c;
  return (bits & 0x80) == 0;
}

std::string Taken(gchar* text) {
  return std::unique_ptr<gchar, decltype(&g_free)>(text, g_free).get();
}

}  // namespace

std::string Spellings::Folded(std::string_view name) const {
  std::string text(name);
  if (!IsAscii(text) && g_utf8_validate_len(text.data(), text.size(), nullptr)) {
    text = Taken(g_utf8_normalize(text.c_str(), -1, G_NORMALIZE_NFD));
    if (ignoreCase_) text = Taken(g_utf8_casefold(text.c_str(), -1));
    text = Taken(g_utf8_normalize(text.c_str(), -1, G_NORMALIZE_NFC));
  } else if (ignoreCase_) {
    text = Lower(text);
  }
  if (underscoreAsSpace_) std::replace(text.begin(), text.end(), '_', ' ');
  return text;
}

void Spellings::SetAliases(const Texts& names, const Texts& others) {
  groupOf_.clear();
  groupKeys_.clear();
  firstBytes_.reset();
  const auto number = [this](std::string_view name) {
    const auto [entry, added] = groupOf_.try_emplace(Folded(name), Count(groupKeys_));
    if (added) groupKeys_.push_back(entry->first);
    firstBytes_.set(static_cast<unsigned char>(entry->first[0]));
    return entry->second;
  };
  boost::disjoint_sets_with_storage<> groups(2 * names.size());
  for (Row row = 0; row < Count(names); ++row) {
    const std::string_view name = Trimmed(names[row]);
    const std::string_view other = Trimmed(others[row]);
    if (name.empty() || other.empty()) continue;
    const Row one = number(name);
    groups.union_set(one, number(other));
  }
  for (auto entry = groupOf_.begin(); entry != groupOf_.end(); ++entry)
    entry.value() = groups.find_set(entry->second);
}

std::string Spellings::Key(std::string_view name) const {
  std::string text = Folded(name);
  const auto entry = groupOf_.empty() ? groupOf_.end() : groupOf_.find(text);
  return entry == groupOf_.end() ? text : groupKeys_[entry->second];
}

bool Spellings::MayVary(std::string_view name) const {
  if (ignoreCase_ || underscoreAsSpace_ || !IsAscii(name)) return true;
  return !name.empty() && firstBytes_[static_cast<unsigned char>(name[0])] &&
         groupOf_.count(std::string(name)) > 0;
}

Respelt Respell(TextList first, TextList second, const Spellings& spellings) {
  const auto noneVaries = [&](TextList names) {
    return FirstRow(names.Size(), [&](Row row) { return spellings.MayVary(names[row]); }) == NoRow;
  };
  if (noneVaries(first) && noneVaries(second)) return {};
  struct Names {
    std::string_view first;
    std::string_view second;
    std::string_view rival;  ///< a third spelling, which is left unmatched
  };
  tsl::robin_map<std::string, Names> unmatched;
  const auto offer = [](std::string_view name, std::string_view& place, Names& names) {
    if (place.empty()) place = name;
    if (place != name && names.rival.empty()) names.rival = name;
    return place == name;
  };
  const ColumnIndex inFirst(first);
  const Rows equals = inFirst.FindAll(second);
  std::vector<bool> hasEqual(first.Size());
  for (Row row = 0; row < second.Size(); ++row) {
    if (equals[row] != NoRow) hasEqual[equals[row]] = true;
    if (equals[row] != NoRow || second[row].empty()) continue;
    const std::string_view name = second[row];
    Names& names = unmatched[spellings.Key(name)];
    offer(name, names.second, names);
  }
  if (unmatched.empty()) return {};

  Respelt respelt;
  std::vector<const Names*> paired;
  for (Row row = 0; row < first.Size(); ++row) {
    if (hasEqual[row] || first[row].empty() || hasEqual[inFirst.Find(first[row])]) continue;
    const auto entry = unmatched.find(spellings.Key(first[row]));
    if (entry == unmatched.end()) continue;
    Names& names = entry.value();
    if (names.first.empty()) paired.push_back(&names);
    if (!offer(first[row], names.first, names)) continue;
    if (respelt.names.empty()) respelt.names = first.Copy();
    respelt.names[row] = names.second;
  }
  const auto isClear = [](const Names* names) { return names->rival.empty(); };
  paired.erase(std::remove_if(paired.begin(), paired.end(), isClear), paired.end());
  if (!paired.empty()) {
    respelt.remark = Concat(
        Counted(Count(paired), "name fits", "names fit"),
        " more than one node of a tree, and the earliest is taken: ", Quoted(paired[0]->first),
        " is matched with ", Quoted(paired[0]->second), ", and ", Quoted(paired[0]->rival),
        " with nothing. To choose otherwise, spell the two alike.");
  }
  return respelt;
}

}  // namespace espalier
