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
  if (bracket.thirdPlace && bracket.thirdPlace->game > whole) bracket.thirdPlace.reset();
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
    bool sidesKnown = true;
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
