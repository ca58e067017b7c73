#include "DrawToBracket.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "Progress.h"

namespace espalier {
namespace {

Row PowerOfTwoFor(Row count) {
  Row size = 2;
  while (size < count) size *= 2;
  return size;
}

Rows GivenSlots(const Texts& positions) {
  Rows slots;
  for (Row row = 0; row < Count(positions); ++row) {
    CheckAbort(row);
    const double position = ParseNumber(Trimmed(positions[row])).value_or(-1);
    if (position < 0 || position > MaxRows || position != std::floor(position)) {
      throw InputError(TableRow(row), ": the position ", Quoted(positions[row]),
                       " is not a whole number from 0 up.");
    }
    slots.push_back(static_cast<Row>(position));
  }
  if (*std::min_element(slots.begin(), slots.end()) > 0) {
    for (Row& slot : slots) --slot;
  }
  return slots;
}

/// 1 meets the last, 2 the last but one, and the best two can meet only in the final.
/// Empty unless every row has a seed of its own.
Rows SeededSlots(const Texts& seedTexts) {
  std::vector<std::pair<double, Row>> seeds;
  for (Row row = 0; row < Count(seedTexts); ++row) {
    CheckAbort(row);
    if (std::isnan(seeds.emplace_back(ParseSeed(seedTexts[row]), row).first)) return {};
  }
  std::sort(seeds.begin(), seeds.end());
  const auto same = [](const auto& a, const auto& b) { return a.first == b.first; };
  if (std::adjacent_find(seeds.begin(), seeds.end(), same) != seeds.end()) return {};

  Rows ranks{0};
  while (Count(ranks) < PowerOfTwoFor(Count(seeds))) {
    Rows doubled;
    for (const Row rank : ranks) doubled.insert(doubled.end(), {rank, 2 * Count(ranks) - 1 - rank});
    ranks = std::move(doubled);
  }
  Rows slots(seeds.size());
  for (Row slot = 0; slot < Count(ranks); ++slot) {
    if (ranks[slot] < Count(seeds)) slots[seeds[ranks[slot]].second] = slot;
  }
  return slots;
}

Rows ChooseSlots(Row size, const Texts& positions, const Texts& seeds, Warnings& warnings) {
  Rows slots = positions.empty() ? SeededSlots(seeds) : GivenSlots(positions);
  if (!slots.empty()) return slots;
  if (size != PowerOfTwoFor(size)) {
    throw InputError("nothing says who meets whom among the ", Grouped(size),
                     " rows. Set PositionColumn, or give every competitor a different seed.");
  }
  warnings.emplace_back(
      "there are no positions, and no full list of seeds, so each row meets the next. Set "
      "PositionColumn to confirm or change that.");
  slots.resize(size);
  std::iota(slots.begin(), slots.end(), 0);
  return slots;
}

/// Positions that start again in each region would read as play-ins between the regions.
void RefuseRestarts(const Texts& names, const Rows& slots, const Texts& regions) {
  Rows rows(slots.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::stable_sort(rows.begin(), rows.end(), [&](Row a, Row b) { return slots[a] < slots[b]; });
  Row repeats = 0;
  Row apart = 0;
  Row acrossRegions = 0;
  Row first = 0;
  for (Row i = 1; i < Count(rows); ++i) {
    if (slots[rows[i]] != slots[rows[i - 1]]) continue;
    if (repeats++ == 0) first = i;
    apart += rows[i] != rows[i - 1] + 1;
    acrossRegions += !regions.empty() && regions[rows[i]] != regions[rows[i - 1]];
  }
  const bool mostRepeat = 2 * repeats > Count(rows) - repeats;
  if (repeats < 2 || (acrossRegions < repeats && !(mostRepeat && apart == repeats))) return;
  throw InputError(TableRow(rows[first]), ": ", Quoted(names[rows[first]]), " has the position of ",
                   Quoted(names[rows[first - 1]]), " in ", TableRow(rows[first - 1]),
                   ", and the positions seem to start again in each region. Number them through "
                   "the whole draw, with regions that meet next to each other, or keep one region "
                   "with FilterRows. Two who play in belong on adjacent rows of one region.");
}

/// The rows that are not byes, by slot. Throws InputError for a repeated name or a crowded slot.
Rows Entrants(const Texts& names, const Rows& slots) {
  Rows rows;
  TextIndex seen(names.size());
  for (Row row = 0; row < Count(names); ++row) {
    CheckAbort(row);
    const std::string_view name = Trimmed(names[row]);
    if (IsBye(name)) continue;
    if (const Row earlier = IsPlaceholder(name) ? NoRow : seen.Add(name, row); earlier != NoRow) {
      throw InputError(Quoted(name), " is in the draw twice, in ", TableRow(earlier), " and ",
                       TableRow(row),
                       ". Rename one. If the table has several draws, keep one with FilterRows.");
    }
    rows.push_back(row);
  }
  if (rows.size() < 2) throw InputError("a bracket needs two competitors.");
  std::stable_sort(rows.begin(), rows.end(), [&](Row a, Row b) { return slots[a] < slots[b]; });
  for (Row i = 2; i < Count(rows); ++i) {
    CheckAbort(i);
    if (slots[rows[i]] != slots[rows[i - 2]]) continue;
    throw InputError(TableRow(rows[i]), ": ", Quoted(names[rows[i]]),
                     " is the third at its position. At most two can play in for one.");
  }
  return rows;
}

}  // namespace

BuiltBracket DrawToBracket(const Texts& names, const Texts& positions, const Texts& seeds,
                           Warnings& warnings, const Texts& regions) {
  if (names.size() < 2) throw InputError("a bracket needs two competitors.");
  const Rows slots = ChooseSlots(Count(names), positions, seeds, warnings);
  if (!positions.empty()) RefuseRestarts(names, slots, regions);
  const Rows entrants = Entrants(names, slots);

  // A run of entrants is split at the highest bit in which their slots differ, which is also the
  // level of their contest. Level 0 is a play-in.
  Rows parents;
  Rows sourceRows;
  Rows levels;
  for (std::vector<std::array<Row, 3>> pending{{0, Count(entrants), NoRow}}; !pending.empty();) {
    const auto [begin, end, parent] = pending.back();
    pending.pop_back();
    const Row first = slots[entrants[begin]];
    Row level = 0;
    while ((first ^ slots[entrants[end - 1]]) >> level != 0) ++level;
    if (end - begin > 1) {
      const auto inFirstHalf = [&](Row row) { return (slots[row] ^ first) >> (level - 1) == 0; };
      const Row middle =
          level == 0 ? begin + 1
                     : static_cast<Row>(std::partition_point(entrants.begin() + begin,
                                                             entrants.begin() + end, inFirstHalf) -
                                        entrants.begin());
      pending.push_back({middle, end, Count(parents)});
      pending.push_back({begin, middle, Count(parents)});
    }
    parents.push_back(parent);
    sourceRows.push_back(end - begin > 1 ? NoRow : entrants[begin]);
    levels.push_back(level);
  }

  Bracket bracket(MakeHierarchy(std::move(parents)));
  Rows contests(levels[0] + 1, 0);
  for (Row node = 0; node < bracket.Size(); ++node)
    contests[levels[node]] += bracket.IsContest(node);
  const bool hasPlayIn = contests[0] > 0 && levels[0] > 0;
  const auto lowest =
      static_cast<Row>(std::find_if(contests.begin(), contests.end(), [](Row n) { return n > 0; }) -
                       contests.begin());
  bracket.roundNames = UsualRoundNames({contests.begin() + lowest, contests.end()});
  if (hasPlayIn) bracket.roundNames[0] = "Play-in";
  for (Row node = 0; node < bracket.Size(); ++node) {
    CheckAbort(node);
    const Row row = sourceRows[node];
    if (row == NoRow) {
      bracket.rounds[node] = levels[node] - lowest + 1;
      continue;
    }
    if (!IsPlaceholder(Trimmed(names[row]))) bracket.labels[node] = Trimmed(names[row]);
    if (!seeds.empty()) bracket.seeds[node] = ParseSeed(seeds[row]);
  }
  return {std::move(bracket), std::move(sourceRows)};
}

}  // namespace espalier
