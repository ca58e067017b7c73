#include "CodedColumn.h"

#include <cmath>

#include "NameForms.h"
#include "Progress.h"
#include "Text.h"
#include "TextIndex.h"
#include "Threads.h"

namespace espalier {
namespace {

/// "None" is the name of many a control group.
bool NamesNoGroup(std::string_view text) {
  return IsMissingMark(text) && Lower(text) != "none" && Lower(text) != "nil";
}

/// Codes the rows from `begin` to `end` by themselves, and returns their names.
template <class Key, class Values, class NameOf>
Names CodePart(const Values& values, Row begin, Row end, const NameOf& nameOf, Rows& codes) {
  Names names;
  tsl::robin_map<Key, Row> ofValue;
  tsl::robin_map<std::string, Row> ofName{{"", NoRow}};
  for (Row row = begin; row < end; ++row) {
    CheckAbort(row);
    const Key value = values[row];
    if (row > begin && value == values[row - 1]) {
      codes[row] = codes[row - 1];
      continue;
    }
    auto found = ofValue.find(value);
    if (found == ofValue.end()) {
      const auto [entry, added] = ofName.try_emplace(nameOf(row), Count(names));
      if (added) names.push_back(entry->first);
      found = ofValue.emplace(value, entry->second).first;
    }
    codes[row] = found->second;
  }
  return names;
}

/// `nameOf` spells a value, with a blank for none. Several threads call it, each once for a value.
template <class Key, class Values, class NameOf>
CodedColumn Code(const Values& values, Row size, const NameOf& nameOf) {
  constexpr Row PartRows = 1 << 18;
  CodedColumn coded{Rows(size)};
  // Where the values seldom repeat, joining the parts' names would cost more than the parts save.
  const Row tried = std::min(size, PartRows / 8);
  coded.names = CodePart<Key>(values, 0, tried, nameOf, coded.codes);
  if (tried == size) return coded;
  const Row partRows = Count(coded.names) > tried / 4 ? size : PartRows;
  std::vector<Names> parts(BlockCount(size, partRows));
  const auto codePart = [&](Row begin, Row end) {
    parts[begin / partRows] = CodePart<Key>(values, begin, end, nameOf, coded.codes);
  };
  ForEachBlock(size, codePart, partRows);
  if (parts.size() == 1) return {std::move(coded.codes), std::move(parts.front())};

  coded.names.clear();
  tsl::robin_map<std::string_view, Row> ofName;
  std::vector<Rows> codeOf(parts.size(), {NoRow});
  for (std::size_t part = 0; part < parts.size(); ++part) {
    for (const std::string& name : parts[part]) {
      const auto [entry, added] = ofName.try_emplace(name, Count(coded.names));
      if (added) coded.names.push_back(name);
      codeOf[part].push_back(entry->second);
    }
  }
  ForEachRow(
      size, [&](Row row) { coded.codes[row] = codeOf[row / PartRows][coded.codes[row] + 1]; },
      PartRows);
  return coded;
}

}  // namespace

CodedColumn CodeColumn(const Column& column) {
  if (!column) return {};
  if (column.IsNumeric()) {
    std::vector<double> numbers = ReadNumbers(column);
    bool exact = true;
    for (double& number : numbers) {
      exact = exact && !(std::abs(number) >= 0x1p53);
      // NaN equals nothing, so it cannot be a key.
      if (std::isnan(number)) number = HUGE_VAL;
    }
    if (exact) {
      return Code<double>(numbers, Count(numbers), [&](Row row) {
        return std::isinf(numbers[row]) ? std::string() : CellText(column, row);
      });
    }
  }
  const TextColumn texts(column);
  return Code<std::string_view>(texts, texts.Size(), [&](Row row) {
    const std::string_view text = Trimmed(texts[row]);
    return std::string(NamesNoGroup(text) ? "" : text);
  });
}

void WarnOfLikeNames(const Names& names, std::string_view where, Warnings& warnings) {
  tsl::robin_map<std::string, Row> firstOf;
  Row count = 0;
  std::string example;
  for (Row at = 0; at < Count(names); ++at) {
    CheckAbort(at);
    if (names[at].size() < 2 || ParseNumber(names[at])) continue;
    const auto [entry, added] = firstOf.try_emplace(LooseForm(names[at]), at);
    if (!added && count++ == 0)
      example = Concat(Quoted(names[at]), " from ", Quoted(names[entry->second]));
  }
  if (count == 0) return;
  warnings.push_back(Concat("in ", where, ", ", Counted(count, "name differs", "names differ"),
                            " from another only in case, spaces or accents, first ", example,
                            ". They are kept apart. If they are one, spell them alike."));
}

bool NaturallyBefore(std::string_view a, std::string_view b) {
  const auto key = [](std::string_view text) {
    const std::size_t digits = text.find_last_not_of("0123456789") + 1;
    if (const auto number = ParseNumber(text)) return std::tuple(std::string_view(), *number, text);
    return std::tuple(text.substr(0, digits), ParseNumber(text.substr(digits)).value_or(-1), text);
  };
  return key(a) < key(b);
}

}  // namespace espalier
