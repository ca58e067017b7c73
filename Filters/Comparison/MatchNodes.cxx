#include "MatchNodes.h"

#include <tbb/parallel_invoke.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "InputError.h"
#include "ScatteredTexts.h"
#include "TextIndex.h"

namespace espalier {
namespace {

using Repeat = std::optional<std::pair<Row, Row>>;

struct Attempt {
  Rows matches;
  Repeat firstRepeat;
  Repeat secondRepeat;
  Row matched = 0;  ///< distinct keys that are in both trees
};

std::vector<std::uint32_t> Hashes(const Texts& texts) {
  std::vector<std::uint32_t> hashes(texts.size());
  std::transform(texts.begin(), texts.end(), hashes.begin(), std::hash<std::string_view>());
  return hashes;
}

/// The index holds short hashes, so that it stays in the cache. The rare text whose hash another
/// has taken goes to an index of texts.
Attempt Match(const Texts& first, const Texts& second) {
  Attempt attempt{Rows(second.size())};
  tsl::robin_map<std::uint32_t, Row> byHash;
  TextIndex clashing;
  const auto index = [&] {
    byHash.max_load_factor(0.8F);
    byHash.reserve(first.size());
    Row row = 0;
    for (const std::uint32_t hash : Hashes(first)) {
      const auto [entry, added] = byHash.try_emplace(hash, row);
      if (!added) {
        const Row holder = entry->second;
        const Row earlier = first[holder] == first[row] ? holder : clashing.Add(first[row], row);
        if (earlier != NoRow && !attempt.firstRepeat) attempt.firstRepeat = {earlier, row};
      }
      ++row;
    }
  };
  std::vector<std::uint32_t> hashes;
  tbb::parallel_invoke(index, [&] { hashes = Hashes(second); });
  ForEachScatteredText(
      Count(second),
      [&](Row row) {
        const auto entry = byHash.find(hashes[row]);
        attempt.matches[row] = entry == byHash.end() ? NoRow : entry->second;
        return entry == byHash.end() ? second[row] : first[entry->second];
      },
      [&](Row row, std::string_view text) {
        if (text != second[row]) attempt.matches[row] = clashing.Find(second[row]);
      });

  Rows taken(first.size(), NoRow);
  TextIndex unmatched;
  for (Row row = 0; row < Count(second); ++row) {
    const Row match = attempt.matches[row];
    const Row earlier =
        match == NoRow ? unmatched.Add(second[row], row) : std::exchange(taken[match], row);
    if (earlier == NoRow) {
      attempt.matched += match != NoRow;
    } else if (!attempt.secondRepeat) {
      attempt.secondRepeat = {earlier, row};
    }
  }
  return attempt;
}

void RefuseRepeat(const MatchKeys& keys, const Repeat& repeat, MatchBy by, std::string_view why) {
  if (!repeat) return;
  const auto [earlier, later] = *repeat;
  if (by == MatchBy::Id) {
    throw InputError(keys.input, ": the id ", Quoted(keys.ids[later]), " is repeated, in ",
                     TableRow(earlier), " and ", TableRow(later), ". Keep one row for each node.");
  }
  throw InputError(keys.input, ": the label ", Quoted(keys.labels[later]), " is repeated, in ",
                   TableRow(earlier), " (id ", Quoted(keys.ids[earlier]), ") and ", TableRow(later),
                   " (id ", Quoted(keys.ids[later]), "), so nodes cannot be matched by label", why,
                   ". Rename one, or set MatchBy to Id.");
}

void CheckTips(const Tips& tips, const Repeat& repeat, Warnings& warnings) {
  if (repeat) {
    throw InputError(tips.input, ": the tip name ", Quoted(tips.names[repeat->first]),
                     " is repeated, in ", TableRow(tips.nodes[repeat->first]), " and ",
                     TableRow(tips.nodes[repeat->second]),
                     ", so nodes cannot be matched by clade. Give each tip a name of its own.");
  }
  if (tips.nameless > 0) {
    warnings.push_back(Concat(tips.input, ": ", Counted(tips.nameless, "tip has", "tips have"),
                              " no name, and so no match in another tree."));
  }
}

/// The nodes of the second tree whose label belongs, in the first, to another id than theirs.
Rows TradedLabels(const MatchKeys& first, const MatchKeys& second, const Rows& matches) {
  TextIndex relabelled;
  for (Row row = 0; row < Count(matches); ++row) {
    if (matches[row] != NoRow && first.labels[matches[row]] != second.labels[row])
      relabelled.Add(second.labels[row], row);
  }
  Rows traded;
  for (Row row = 0; row < Count(first.labels) && relabelled.Size() > 0; ++row) {
    if (const Row other = relabelled.Find(first.labels[row]); other != NoRow)
      traded.push_back(other);
  }
  return traded;
}

}  // namespace

Matching MatchNodes(const MatchKeys& first, const MatchKeys& second, MatchBy by,
                    Warnings& warnings) {
  const auto accept = [&](Attempt attempt, MatchBy chosen, std::string_view why = "") {
    RefuseRepeat(first, attempt.firstRepeat, chosen, why);
    RefuseRepeat(second, attempt.secondRepeat, chosen, why);
    return Matching{chosen, std::move(attempt.matches)};
  };
  if (by == MatchBy::Label) return accept(Match(first.labels, second.labels), by);
  Attempt byId = Match(first.ids, second.ids);
  if (by == MatchBy::Id) return accept(std::move(byId), by);

  Row agreeing = 0;
  for (Row row = 0; row < Count(second.ids); ++row) {
    const Row match = byId.matches[row];
    agreeing += match != NoRow && first.labels[match] == second.labels[row];
  }
  const Rows traded = TradedLabels(first, second, byId.matches);
  const bool counted = !traded.empty() && AreCounts(first.ids) && AreCounts(second.ids);
  const bool given = first.idsAreGiven && second.idsAreGiven && !counted;
  if (!given || 2 * agreeing < std::min(Count(first.ids), Count(second.ids))) {
    Attempt byLabel = Match(first.labels, second.labels);
    const bool usable = !byLabel.firstRepeat && !byLabel.secondRepeat;
    const bool unrelated = byLabel.matched > 2 * agreeing && 2 * byLabel.matched > byId.matched;
    if ((!given && usable) || unrelated) {
      return accept(std::move(byLabel), MatchBy::Label,
                    ", and the ids of the two trees are unrelated");
    }
    if (!given && traded.empty() && byId.matched < std::min(Count(first.ids), Count(second.ids))) {
      const std::string_view label = byLabel.firstRepeat
                                         ? first.labels[byLabel.firstRepeat->first]
                                         : second.labels[byLabel.secondRepeat->first];
      warnings.push_back(
          Concat("the label ", Quoted(label),
                 " is repeated, so nodes are matched by their paths, and one that has moved "
                 "reads as removed and added. Make the labels differ, or set MatchBy to Id to "
                 "accept that."));
    }
  }
  // A few names pass from one taxon to another in any revision.
  if (!traded.empty() && (!given || (Count(traded) > 1 && 50 * Count(traded) > byId.matched))) {
    warnings.push_back(
        Concat("nodes are matched by id, but ", Counted(Count(traded), "id has", "ids have"),
               " a label that was another id's, first ", Quoted(second.ids[traded[0]]), " with ",
               Quoted(second.labels[traded[0]]),
               ". If the ids only number the rows, set MatchBy to Label; if not, set it to Id."));
  }
  return accept(std::move(byId), MatchBy::Id);
}

bool AreCounts(const Texts& ids) {
  return std::all_of(ids.begin(), ids.end(), [&](std::string_view id) {
    const double number = ParseNumber(id).value_or(-1);
    return number >= 0 && number <= Count(ids);
  });
}

Rows MatchTips(const Tips& first, const Tips& second, const Spellings& spellings,
               Warnings& warnings) {
  Respelt respelt;
  Attempt attempt;
  tbb::parallel_invoke([&] { attempt = Match(first.names, second.names); },
                       [&] { respelt = Respell(first.names, second.names, spellings); });
  if (!respelt.names.empty()) attempt = Match(respelt.names, second.names);
  CheckTips(first, attempt.firstRepeat, warnings);
  CheckTips(second, attempt.secondRepeat, warnings);
  if (!respelt.remark.empty()) warnings.push_back(respelt.remark);
  Rows matches(second.treeSize, NoRow);
  for (Row tip = 0; tip < Count(second.nodes); ++tip) {
    if (attempt.matches[tip] != NoRow)
      matches[second.nodes[tip]] = first.nodes[attempt.matches[tip]];
  }
  return matches;
}

}  // namespace espalier
