#include "NumberColumn.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace espalier {
namespace {

bool ParsePlain(std::string_view text, char decimalMark, double& value) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-') text.remove_prefix(1);
  const char* const end = text.data() + text.size();
  const auto parsed = fast_float::from_chars_advanced(
      text.data(), end, value, fast_float::parse_options(fast_float::general, decimalMark));
  return parsed.ec == std::errc() && parsed.ptr == end;
}

bool IsSpreadsheetError(std::string_view text) {
  return text == "#DIV/0!" || text == "#VALUE!" || text == "#NUM!" || text == "#REF!" ||
         text == "#NAME?";
}

std::size_t ThousandsMarkLength(std::string_view text, char decimalMark) {
  for (const std::string_view mark : {".", ",", " ", "'", "\u00A0", "\u202F", "\u2019"}) {
    if (mark[0] != decimalMark && StartsWith(text, mark)) return mark.size();
  }
  return 0;
}

/// Drops well-placed thousands marks, and makes a typeset minus sign plain.
std::string Plain(std::string_view text, char decimalMark) {
  std::string plain;
  for (const std::string_view minus : {"-", "\u2212"}) {
    if (!StartsWith(text, minus)) continue;
    plain += '-';
    text.remove_prefix(minus.size());
    break;
  }
  const auto digits = [](std::string_view rest) {
    return static_cast<std::size_t>(std::find_if_not(rest.begin(), rest.end(), IsDigit) -
                                    rest.begin());
  };
  std::size_t group = digits(text);
  if (group >= 1 && group <= 3 && text[0] != '0') {
    for (;; group = 3) {
      const std::size_t mark = ThousandsMarkLength(text.substr(group), decimalMark);
      if (mark == 0 || digits(text.substr(group + mark)) != 3) break;
      plain += text.substr(0, group);
      text.remove_prefix(group + mark);
    }
  }
  return Concat(plain, text);
}

/// Notes how a number is written. Returns false if it looks like an id.
bool NoteSpelling(std::string_view text, char decimalMark, double value, Row row,
                  NumberColumn& column) {
  const std::size_t first = text[0] == '-' || text[0] == '+' ? 1 : 0;
  std::size_t end = first;
  while (end < text.size() && IsDigit(text[end])) ++end;
  if (end - first > 1 && text[first] == '0') return false;
  if (end == text.size()) return std::abs(value) < 0x1p53;
  column.whole = false;
  if (text[end] == decimalMark) {
    if (column.firstMarked == NoRow) column.firstMarked = row;
    column.paddedFraction |= text.back() == '0' && value != std::floor(value);
  }
  return true;
}

}  // namespace

bool LooksLikeNumber(std::string_view cell) {
  return cell.find_first_not_of("0123456789.,+-eE") == std::string_view::npos &&
         std::any_of(cell.begin(), cell.end(), IsDigit);
}

std::optional<NumberColumn> ParseNumbers(const Cells& cells, const std::vector<Cell>& column,
                                         char decimalMark, Strictness strictness, Row& textRow) {
  NumberColumn numbers;
  numbers.values.reserve(column.size());
  bool anyFinite = false;
  Row firstWord = NoRow;
  std::string plain;
  for (Row row = 0; row < Count(column); ++row) {
    std::string_view text = cells[column[row]];
    double value = std::numeric_limits<double>::quiet_NaN();
    textRow = row;
    if (text.empty() || !ParsePlain(text, decimalMark, value)) {
      text = Trimmed(text);
      if (IsMissingMark(text) || IsSpreadsheetError(text)) {
        value = std::numeric_limits<double>::quiet_NaN();
      } else {
        plain = Plain(text, decimalMark);
        if (!ParsePlain(plain, decimalMark, value)) return std::nullopt;
        if (text.find(decimalMark == '.' ? ',' : '.') != std::string_view::npos) {
          numbers.grouped = true;
          if (numbers.firstMarked == NoRow) numbers.firstMarked = row;
        }
        text = plain;
      }
    }
    if (std::isfinite(value)) {
      anyFinite = true;
      if (!NoteSpelling(text, decimalMark, value, row, numbers)) {
        if (strictness == Strictness::KeepIds) return std::nullopt;
        numbers.whole = numbers.whole && std::abs(value) < 0x1p53 && value == std::floor(value);
      }
    } else {
      // 1e999 is a plate or a well, not infinity.
      if (std::isinf(value) && std::any_of(text.begin(), text.end(), IsDigit)) return std::nullopt;
      numbers.whole = false;
      if (!text.empty() && firstWord == NoRow) firstWord = row;
    }
    numbers.values.push_back(value);
  }
  // With no number among them, "NA" and "Nan" may be Namibia and a river.
  textRow = firstWord;
  if (!anyFinite && firstWord != NoRow && strictness == Strictness::KeepIds) return std::nullopt;
  return numbers;
}

}  // namespace espalier
