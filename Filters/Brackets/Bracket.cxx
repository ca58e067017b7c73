#include "Bracket.h"

#include <algorithm>
#include <limits>

#include "EditDistance.h"
#include "InputError.h"
#include "Progress.h"

namespace espalier {
namespace {

constexpr double NoSeed = std::numeric_limits<double>::quiet_NaN();

}  // namespace

Bracket::Bracket(Hierarchy nodes)
    : tree(std::move(nodes)),
      labels(std::vector<std::string_view>(Size(), "")),
      seeds(Size(), NoSeed),
      rounds(Size(), 0),
      winners(Size(), NoRow),
      games(Size(), 0),
      scores(Size(), std::string()) {}

Row Bracket::ContestIn(Row competitor, Row round) const {
  Row contest = tree.parent[competitor];
  while (contest != NoRow && rounds[contest] < round) contest = tree.parent[contest];
  return contest != NoRow && rounds[contest] == round ? contest : NoRow;
}

void Bracket::SetRoundsByDepth() {
  const Row count = *std::max_element(tree.depth.begin(), tree.depth.end());
  Rows contests(count, 0);
  for (Row node = 0; node < Size(); ++node) {
    if (IsContest(node)) ++contests[(rounds[node] = count - tree.depth[node]) - 1];
  }
  roundNames = UsualRoundNames(contests);
}

Rows Leaders(const Bracket& bracket) {
  Rows leaders(bracket.Size(), NoRow);
  for (Row node = bracket.Size() - 1; node >= 0; --node) {
    CheckAbort(node);
    if (!bracket.IsContest(node)) {
      leaders[node] = node;
    } else if (bracket.winners[node] != NoRow) {
      leaders[node] = leaders[bracket.winners[node]];
    }
  }
  return leaders;
}

Leg& Bracket::AddLeg(Row contest, bool isSeries, Leg leg) {
  ties.resize(Size());
  ties[contest].isSeries = isSeries;
  ties[contest].legs.reserve(2);
  return ties[contest].legs.emplace_back(std::move(leg));
}

const PlaceGame* Bracket::ThirdPlace() const {
  const auto third = std::find_if(placeGames.begin(), placeGames.end(),
                                  [](const auto& game) { return game.title == ThirdPlaceTitle; });
  return third == placeGames.end() ? nullptr : &*third;
}

Rows OtherLeaves(const Bracket& bracket, const Rows& leaders) {
  Rows others(bracket.from.size(), NoRow);
  for (Row drop = 0; drop < Count(others); ++drop) {
    const Row loser = bracket.IsDrop(drop) ? LosingChild(bracket, bracket.from[drop]) : NoRow;
    if (loser == NoRow || leaders[loser] == NoRow) continue;
    others[drop] = leaders[loser];
    others[leaders[loser]] = drop;
  }
  return others;
}

void RequireSingleElimination(const Bracket& bracket, std::string_view step) {
  if (!bracket.HasDrops()) return;
  throw InputError("the bracket is a double elimination, and ", step,
                   " takes only one in which the first loss is the last.");
}

std::vector<bool> Eliminated(const Bracket& bracket) {
  std::vector<bool> out(bracket.Size());
  for (Row node = 1; node < bracket.Size(); ++node) {
    CheckAbort(node);
    const Row parent = bracket.tree.parent[node];
    out[node] =
        out[parent] || (bracket.winners[parent] != NoRow && bracket.winners[parent] != node);
  }
  return out;
}

Row LosingChild(const Bracket& bracket, Row contest) {
  const Row first = contest + 1;
  const Row loser = bracket.winners[contest] == first ? bracket.tree.end[first] : first;
  return bracket.winners[contest] != NoRow && loser < bracket.tree.end[contest] ? loser : NoRow;
}

bool IsPlaceholder(std::string_view name) {
  if (name.size() > 9) return false;
  const std::string lower = Lower(name);
  return lower.empty() || lower == "?" || lower == "tbd" || lower == "tba" || lower == "tbc" ||
         lower == "qualifier";
}

bool IsBye(std::string_view name) {
  return name.size() <= 5 && Simplified(name) == "bye";
}

double ParseSeed(std::string_view text) {
  const auto* first = std::find_if(text.begin(), text.end(), IsDigit);
  const auto* last = std::find_if_not(first, text.end(), IsDigit);
  const double seed = ParseNumber({first, static_cast<std::size_t>(last - first)}).value_or(0);
  return seed > 0 ? seed : NoSeed;
}

Competitors::Competitors(const Bracket& bracket)
    : bracket_(bracket), index_(bracket.Size() / 2 + 1) {
  for (Row node = 0; node < bracket.Size(); ++node) {
    CheckAbort(node);
    if (bracket.IsCompetitor(node) && !bracket.labels[node].empty())
      index_.Add(bracket.labels[node], node);
  }
}

Row Competitors::Find(std::string_view name) const {
  const Row found = index_.Find(name);
  return found == NoRow && StartsWith(name, "'") ? index_.Find(name.substr(1)) : found;
}

std::string_view Competitors::NearestTo(std::string_view name) const {
  Texts known;
  for (Row node = 0; node < bracket_.Size(); ++node) {
    CheckAbort(node);
    if (!bracket_.IsContest(node)) known.push_back(bracket_.labels[node]);
  }
  return Nearest(name, known);
}

Row Competitors::Require(std::string_view name, Row row) const {
  const Row competitor = Find(name);
  if (competitor != NoRow) return competitor;
  throw InputError(TableRow(row), ": ", Quoted(name),
                   " is not in the bracket. The nearest name there is ", Quoted(NearestTo(name)),
                   ".");
}

}  // namespace espalier
