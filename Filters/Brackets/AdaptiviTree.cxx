#include "AdaptiviTree.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "InputError.h"

namespace espalier {
namespace {

bool IsMark(std::string_view text) {
  const std::string word = Lower(Trimmed(text));
  return !IsMissingMark(word) && word != "0" && word != "no" && word != "n" && word != "false" &&
         word != "f";
}

/// Joins what each competitor did after a drop to what they did before it.
void FollowDrops(const Bracket& bracket, const Rows& leaders, Deformed& layout) {
  const Rows others = OtherLeaves(bracket, leaders);
  for (Row node = 0; node < Count(others); ++node) {
    const Row leader = leaders[node];
    if (bracket.IsContest(node) && leader != NoRow && bracket.IsDrop(leader) &&
        others[leader] != NoRow)
      layout.wins[node] += layout.wins[others[leader]];
  }
  for (Row drop = 0; drop < Count(others); ++drop) {
    if (!bracket.IsDrop(drop)) continue;
    if (const Row competitor = others[drop]; competitor != NoRow) {
      layout.wins[competitor] += std::exchange(layout.wins[drop], 0);
      layout.states[competitor] = layout.states[drop];
    }
    layout.states[drop] = others[drop] == NoRow ? State::Future : State::Decided;
  }
}

}  // namespace

Slide RewindTo(Bracket& bracket, double games) {
  const double kept = std::clamp(games, 0.0, static_cast<double>(bracket.gameCount));
  const auto whole = static_cast<Row>(kept);
  Slide slide;
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (bracket.games[node] <= whole) continue;
    if (bracket.games[node] == whole + 1) slide = {node, bracket.winners[node], kept - whole};
    bracket.winners[node] = NoRow;
    bracket.games[node] = 0;
    bracket.scores[node].clear();
  }
  for (Row node = 0; node < Count(bracket.from); ++node) {
    if (!bracket.IsDrop(node) || bracket.winners[bracket.from[node]] != NoRow) continue;
    bracket.labels[node] = "";
    bracket.seeds[node] = std::nan("");
  }
  for (Tie& tie : bracket.ties) {
    while (!tie.legs.empty() && tie.legs.back().game > whole) tie.legs.pop_back();
  }
  auto& aside = bracket.placeGames;
  const auto isLater = [whole](const PlaceGame& game) { return game.game > whole; };
  aside.erase(std::remove_if(aside.begin(), aside.end(), isLater), aside.end());
  bracket.gameCount = whole;
  return slide;
}

Deformed AdaptiviTree(const Bracket& bracket, const Slide& slide) {
  const Hierarchy& tree = bracket.tree;
  Deformed result{std::vector<double>(tree.Size()), Rows(tree.Size(), 0),
                  std::vector<State>(tree.Size())};
  const std::vector<bool> out = Eliminated(bracket);
  const Rows leaders = Leaders(bracket);
  Row next = 0;
  for (Row node = 0; node < tree.Size(); ++node) {
    if (!tree.IsLeaf(node)) continue;
    result.y[node] = next++;
    result.states[node] = out[node] ? State::Out : State::Alive;
  }
  for (Row node = tree.Size() - 1; node >= 0; --node) {
    if (tree.IsLeaf(node)) continue;
    double& y = result.y[node];
    if (const Row winner = bracket.winners[node]; winner != NoRow) {
      y = result.y[winner];
      result.states[node] = State::Decided;
      if (leaders[node] != NoRow) result.wins[node] = ++result.wins[leaders[node]];
      continue;
    }
    Row last = NoRow;
    bool sidesKnown =
        !bracket.isTournament || (bracket.IsPair(node) && (node > 0 || bracket.roundNames.empty() ||
                                                           bracket.RoundName(0) != LaterRounds));
    tree.ForEachChild(node, [&](Row child) {
      last = child;
      sidesKnown = sidesKnown && leaders[child] != NoRow &&
                   !(bracket.isTournament && bracket.labels[leaders[child]].empty());
    });
    y = (result.y[node + 1] + result.y[last]) / 2;
    if (node == slide.contest && slide.winner != NoRow)
      y += (result.y[slide.winner] - y) * slide.progress;
    result.states[node] = sidesKnown ? State::Pending : State::Future;
  }
  FollowDrops(bracket, leaders, result);
  return result;
}

Bracket BracketFromMarks(Hierarchy tree, const Texts& labels, const Texts& marks) {
  if (tree.Size() < 2)
    throw InputError("the hierarchy has only one node, so there is nothing to choose.");
  Bracket bracket(std::move(tree));
  bracket.isTournament = false;
  bracket.labels = labels;
  bracket.SetRoundsByDepth();
  for (Row round = 0; round < bracket.RoundCount(); ++round)
    bracket.roundNames[round] = Concat("Depth ", bracket.RoundCount() - 1 - round);

  Rows gamesBefore(bracket.RoundCount() + 2, 0);
  for (Row node = 1; node < bracket.Size(); ++node) {
    if (!IsMark(marks[node])) continue;
    const Row parent = bracket.tree.parent[node];
    if (const Row other = std::exchange(bracket.winners[parent], node); other != NoRow) {
      throw InputError("two children of ", Quoted(labels[parent]),
                       " are marked: ", Quoted(labels[other]), " (", TableRow(other), ") and ",
                       Quoted(labels[node]), " (", TableRow(node), "). Mark one at most.");
    }
    ++gamesBefore[bracket.rounds[parent] + 1];
  }
  std::partial_sum(gamesBefore.begin(), gamesBefore.end(), gamesBefore.begin());
  bracket.gameCount = gamesBefore.back();
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (bracket.winners[node] != NoRow) bracket.games[node] = ++gamesBefore[bracket.rounds[node]];
  }
  return bracket;
}

}  // namespace espalier
