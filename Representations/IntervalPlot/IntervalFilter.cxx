#include "IntervalFilter.h"

#include <cmath>

#include "Collectives.h"
#include "NameForms.h"
#include "TextIndex.h"
#include "Unicode.h"

namespace espalier {
namespace {

using Flags = std::vector<bool>;

/// The rows whose cell holds one of `wanted`. `partsOf` gives what a code holds.
template <class PartsOf>
Flags Holding(const Communicator& ranks, const CodedColumn& column, Row size, const Names& wanted,
              const char* what, const PartsOf& partsOf, Names& notices) {
  Flags ofCode(column.names.size() + 1, false);
  for (const auto& value : wanted) {
    bool found = false;
    for (Row code = 0; code < Count(column.names); ++code) {
      for (const auto& part : partsOf(code)) {
        if (CaseFolded(part) == CaseFolded(value)) ofCode[code + 1] = found = true;
      }
    }
    if (!OnAnyRank(ranks, found))
      notices.push_back(Concat("No interval has the ", what, ' ', Quoted(value), '.'));
  }
  Flags flags(size);
  for (Row row = 0; row < size; ++row) flags[row] = ofCode[column.Code(row) + 1];
  return flags;
}

Flags InGroups(const ShownIntervals& shown, const Names& groups, Names& notices) {
  Flags flags(shown.tree.Size(), false);
  for (const auto& name : groups) {
    const Row source = shown.FindGroup(name);
    if (source == NoRow) {
      notices.push_back(Concat(Quoted(name), " names no one group."));
    } else if (const Row group = shown.RowOf(source); group != NoRow) {
      std::fill(flags.begin() + group, flags.begin() + shown.tree.end[group], true);
    }
  }
  return flags;
}

Flags InRange(const ShownIntervals& shown, const std::array<std::string, 2>& range) {
  const double sign = shown.Sign();
  const auto [from, to] = TimeBounds(shown, range);
  Flags flags(shown.tree.Size());
  for (Row row = 0; row < shown.tree.Size(); ++row) {
    const double start = sign * shown.start[row];
    flags[row] = (start < to && sign * shown.end[row] > from) || start == from;
  }
  return flags;
}

Flags Matching(const ShownIntervals& shown, const std::string& search) {
  const std::string folded = CaseFolded(search);
  tsl::robin_map<std::string_view, bool> known;
  const auto holds = [&](std::string_view text) {
    const auto [entry, added] = known.try_emplace(text, false);
    if (added) entry.value() = CaseFolded(Printable(text)).find(folded) != std::string::npos;
    return entry->second;
  };
  Flags flags(shown.tree.Size(), false);
  for (Row row = 1; row < shown.tree.Size(); ++row) {
    flags[row] = flags[shown.tree.parent[row]] || holds(shown.labels[row]) ||
                 holds(shown.categories[row]) || holds(shown.events[row]);
  }
  return flags;
}

}  // namespace

std::pair<double, double> TimeBounds(const ShownIntervals& shown,
                                     const std::array<std::string, 2>& range) {
  const double sign = shown.Sign();
  std::array<double, 2> bounds{-HUGE_VAL, HUGE_VAL};
  for (const int side : {0, 1}) {
    if (range.at(side).empty()) continue;
    const auto number = ParseNumber(Trimmed(range.at(side)));
    const auto written = ParseTime(range.at(side));
    if (!written && !(number && std::isfinite(*number)))
      throw InputError("TimeRange holds ", Quoted(range.at(side)), ", which is not a time.");
    bounds.at(side) = sign * (written ? written->time.InSeconds() : *number);
  }
  return std::minmax(bounds[0], bounds[1]);
}

Flags KeptIntervals(const ShownIntervals& shown, const IntervalOptions& options, Names& notices) {
  Flags kept;
  const Row size = shown.tree.Size();
  const auto keep = [&](const Flags& flags) {
    kept.resize(size, true);
    for (Row row = 0; row < size; ++row) kept[row] = kept[row] && flags[row];
  };
  if (!options.events.empty()) {
    keep(Holding(
        shown.ranks, shown.events, size, options.events, "event",
        [&](Row code) { return shown.eventsOfCode[code]; }, notices));
  }
  if (!options.categories.empty()) {
    keep(Holding(
        shown.ranks, shown.categories, size, options.categories, "category",
        [&](Row code) { return Names{shown.categories.names[code]}; }, notices));
  }
  if (!options.groups.empty()) keep(InGroups(shown, options.groups, notices));
  if (!options.timeRange[0].empty() || !options.timeRange[1].empty())
    keep(InRange(shown, options.timeRange));
  if (!options.search.empty()) keep(Matching(shown, options.search));
  return kept;
}

}  // namespace espalier
