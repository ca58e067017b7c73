#include "CladeNames.h"

#include <algorithm>
#include <map>
#include <utility>

#include "Text.h"

namespace espalier {
namespace {

bool IsSmallLetter(char c) {
  return c >= 'a' && c <= 'z';
}

bool IsLetter(char c) {
  return IsSmallLetter(c) || (c >= 'A' && c <= 'Z');
}

bool IsNumbers(std::string_view label) {
  return label.find_first_of("0123456789") != std::string_view::npos &&
         label.find_first_not_of("0123456789.,/|+-eE%#* ") == std::string_view::npos;
}

/// The letters of a label that is a word and a number, or two such; otherwise a blank.
std::string Stem(std::string_view label) {
  std::string stem;
  if (!IsDigit(label.back())) return stem;
  for (const char c : label) {
    if (IsLetter(c)) {
      stem += c;
    } else if (!IsDigit(c) && c != '_' && c != '-' && c != '#' && c != ' ') {
      return {};
    }
  }
  return Lower(stem);
}

bool IsUsualStem(const std::string& stem) {
  return stem == "n" || stem == "node" || stem == "inner" || stem == "internal" || stem == "ott" ||
         StartsWith(stem, "mrca");
}

/// The first word of a name such as "Morelia_viridis", and otherwise the whole name.
std::string_view Genus(std::string_view name) {
  if (name.size() < 2 || !IsLetter(name[0]) || IsSmallLetter(name[0])) return name;
  const std::size_t end =
      std::find_if_not(name.begin() + 1, name.end(), IsSmallLetter) - name.begin();
  const bool binomial = end >= 3 && end + 1 < name.size() &&
                        (name[end] == '_' || name[end] == ' ') && IsSmallLetter(name[end + 1]);
  return binomial ? name.substr(0, end) : name;
}

/// A name is repeated in each clade above its tip, so a very long one is cut.
void AppendShort(std::string& text, std::string_view name) {
  std::size_t end = 40;
  if (name.size() <= end) {
    text += name.empty() ? "?" : name;
    return;
  }
  while (end > 0 && (static_cast<unsigned char>(name[end]) & 0xC0U) == 0x80U) --end;
  text.append(name.substr(0, end)).append("…");
}

}  // namespace

Texts RealNames(const Hierarchy& tree, const Texts& labels) {
  Texts names = labels;
  std::map<std::string, Rows> numbered;
  for (Row node = 0; node < tree.Size(); ++node) {
    if (tree.IsLeaf(node) || labels[node].empty()) continue;
    if (IsNumbers(labels[node])) {
      names[node] = "";
    } else if (std::string stem = Stem(labels[node]); !stem.empty()) {
      numbered[std::move(stem)].push_back(node);
    }
  }
  for (const auto& [stem, nodes] : numbered) {
    if (nodes.size() == 1 && !IsUsualStem(stem)) continue;
    for (const Row node : nodes) names[node] = "";
  }
  return names;
}

CladeNames::CladeNames(const Hierarchy& tree, const Texts& labels)
    : labels_(labels), clades_(tree.Size()) {
  const auto isLarger = [&](const Clade* a, const Clade* b) {
    if (!b) return true;
    return a->tips != b->tips ? a->tips > b->tips : labels[a->largest] < labels[b->largest];
  };
  for (Row node = tree.Size() - 1; node >= 0; --node) {
    Clade& clade = clades_[node];
    if (tree.IsLeaf(node)) {
      clade = {1, node};
      continue;
    }
    const Clade* largest = nullptr;
    const Clade* other = nullptr;
    tree.ForEachChild(node, [&](Row child) {
      const Clade* branch = &clades_[child];
      clade.tips += branch->tips;
      clade.isOneGenus =
          clade.isOneGenus && branch->isOneGenus &&
          (!largest || Genus(labels[branch->largest]) == Genus(labels[largest->largest]));
      if (isLarger(branch, largest)) {
        other = std::exchange(largest, branch);
      } else if (isLarger(branch, other)) {
        other = branch;
      }
    });
    if (largest) {
      clade.largest = largest->largest;
      clade.other = other ? other->largest : largest->other;
    }
  }
}

std::string CladeNames::operator()(Row node) const {
  const Clade& clade = clades_[node];
  const std::string_view genus = Genus(labels_[clade.largest]);
  std::string name;
  name.reserve(30);
  AppendShort(name, genus);
  if (!clade.isOneGenus) {
    const std::string_view other = Genus(labels_[clade.other]);
    name += " + ";
    AppendShort(name, other == genus ? "others" : other);
  }
  return name.append(" (")
      .append(clade.tips < 1000 ? std::to_string(clade.tips) : Grouped(clade.tips))
      .append(")");
}

}  // namespace espalier
