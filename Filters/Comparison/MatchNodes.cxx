#include "MatchNodes.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "InputError.h"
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

Attempt Match(const Texts& first, const Texts& second) {
  Attempt attempt{Rows(second.size())};
  TextIndex index(first.size());
  for (Row row = 0; row < Count(first); ++row) {
    const Row earlier = index.Add(first[row], row);
    if (earlier != NoRow && !attempt.firstRepeat) attempt.firstRepeat = {earlier, row};
  }
  tbb::parallel_for(0, Count(second),
                    [&](Row row) { attempt.matches[row] = index.Find(second[row]); });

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

}  // namespace

Matching MatchNodes(const MatchKeys& first, const MatchKeys& second, MatchBy by) {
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
  const bool given = first.idsAreGiven && second.idsAreGiven;
  if (!given || 2 * agreeing < std::min(Count(first.ids), Count(second.ids))) {
    Attempt byLabel = Match(first.labels, second.labels);
    const bool usable = !byLabel.firstRepeat && !byLabel.secondRepeat;
    const bool unrelated = byLabel.matched > 2 * agreeing && 2 * byLabel.matched > byId.matched;
    if ((!given && usable) || unrelated) {
      return accept(std::move(byLabel), MatchBy::Label,
                    ", and the ids of the two trees are unrelated");
    }
  }
  return accept(std::move(byId), MatchBy::Id);
}

}  // namespace espalier
