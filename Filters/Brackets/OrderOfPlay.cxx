#include "OrderOfPlay.h"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

namespace espalier {
namespace {

/// The numbers of a date as they are written, and then those of its time.
using Date = std::array<double, 6>;

std::optional<Date> ParseDate(std::string_view text) {
  if (text.find_first_not_of("0123456789/.-:+ TZ") != std::string_view::npos) return std::nullopt;
  Date date{};
  for (std::size_t part = 0; part < date.size(); ++part) {
    const std::size_t size = std::min(text.find_first_not_of("0123456789"), text.size());
    if (size == 0 && part < 3) return std::nullopt;
    date[part] = ParseNumber(text.substr(0, size)).value_or(0);
    text.remove_prefix(size);
    if (part < 2 && text.find_first_of("/.-") != 0) return std::nullopt;
    text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
  }
  return date;
}

/// A number that rises with time; empty if the date cannot be read that way round.
std::optional<double> Moment(Date date, bool dayFirst) {
  if (date[0] <= 31) {
    std::swap(date[0], date[2]);
    if (!dayFirst) std::swap(date[1], date[2]);
  }
  if (date[1] > 12 || date[2] > 31) return std::nullopt;
  return ((date[0] * 13 + date[1]) * 32 + date[2]) * 86400 + date[3] * 3600 + date[4] * 60 +
         date[5];
}

template <class Less>
Rows Sorted(Row size, Less less) {
  Rows rows(size);
  std::iota(rows.begin(), rows.end(), 0);
  if (!std::is_sorted(rows.begin(), rows.end(), less))
    std::stable_sort(rows.begin(), rows.end(), less);
  return rows;
}

/// Empty if a cell is neither a number nor such a date. `unread` is then its row.
Rows ByValue(const TextColumn& order, bool dayFirst, Row& unread) {
  std::vector<double> keys;
  for (Row row = 0; row < order.Size(); ++row) {
    const std::string_view text = Trimmed(order[row]);
    auto key = ParseNumber(text);
    if (!key && IsMissingMark(text)) key = std::numeric_limits<double>::infinity();
    if (const auto date = key ? std::nullopt : ParseDate(text)) key = Moment(*date, dayFirst);
    if (!key) {
      unread = row;
      return {};
    }
    keys.push_back(*key);
  }
  return Sorted(order.Size(), [&](Row a, Row b) { return keys[a] < keys[b]; });
}

}  // namespace

Rows OrderOfPlay(const TextColumn& order, Row size, Warnings& warnings) {
  if (order.Size() == 0) return Sorted(size, std::less<>());
  Row unread = 0;
  Rows dayFirst = ByValue(order, true, unread);
  Rows monthFirst = ByValue(order, false, unread);
  if (!dayFirst.empty() && !monthFirst.empty() && dayFirst != monthFirst) {
    const Row row = *std::mismatch(dayFirst.begin(), dayFirst.end(), monthFirst.begin()).first;
    throw InputError(TableRow(row), ": nothing says whether the day or the month comes first in ",
                     Quoted(order[row]), ", and the order of play depends on it. Write the dates ",
                     "as 2024-06-30, or set OrderColumn to (none).");
  }
  if (!dayFirst.empty()) return dayFirst;
  if (!monthFirst.empty()) return monthFirst;
  warnings.push_back(Concat(TableRow(unread), ": ", Quoted(order[unread]),
                            " is not a number or a date, so OrderColumn is sorted as text. If that "
                            "is not the order of play, use numbers, or dates such as 2024-06-30."));
  const auto key = [&](Row row) {
    return std::pair{Trimmed(order[row]).empty(), Trimmed(order[row])};
  };
  return Sorted(size, [&](Row a, Row b) { return key(a) < key(b); });
}

}  // namespace espalier
