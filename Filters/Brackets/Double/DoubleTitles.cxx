#include "DoubleTitles.h"

#include <algorithm>

#include "DoubleRounds.h"

namespace espalier {
namespace {

/// Upper where no drop lies under a node, and Lower where nothing else does.
std::vector<Part> PartsOf(const Bracket& bracket) {
  std::vector<Part> parts(bracket.Size());
  for (Row node = bracket.Size() - 1; node >= 0; --node) {
    parts[node] = bracket.IsDrop(node) ? Part::Lower : Part::Upper;
    if (!bracket.IsContest(node)) continue;
    parts[node] = parts[node + 1];
    bracket.tree.ForEachChild(node, [&](Row child) {
      if (parts[child] != parts[node]) parts[node] = Part::GrandFinal;
    });
    if (parts[node + 1] == Part::GrandFinal) parts[node] = Part::Reset;
  }
  return parts;
}

void MakeTitles(Bracket& bracket, bool isStrict, bool isInPlay) {
  const std::vector<Part> parts = PartsOf(bracket);
  Row firstLower = MaxRows;
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (bracket.IsContest(node) && parts[node] == Part::Lower)
      firstLower = std::min(firstLower, bracket.rounds[node]);
  }
  for (Row node = Row{isInPlay}; node < bracket.Size(); ++node) {
    if (!bracket.IsContest(node)) continue;
    const Row round = bracket.rounds[node];
    const Row parent = bracket.tree.parent[node];
    std::string& title = bracket.titles[node];
    if (!isStrict) {
      title = node == 0 ? "Final" : Concat("Round ", round);
    } else if (parts[node] > Part::Lower) {
      title = parts[node] == Part::Reset ? "Reset" : "Grand final";
    } else {
      const bool isUpper = parts[node] == Part::Upper;
      const bool isLast = parts[parent] > Part::Lower && bracket.IsPair(parent);
      title = Concat(isUpper ? "Upper " : "Lower ",
                     isLast ? "final" : Concat("round ", isUpper ? round : round - firstLower + 1));
    }
  }
}

}  // namespace

void NameDoubleRounds(Bracket& bracket, bool areGiven, bool isStrict, bool isInPlay) {
  const auto isDrop = [](Row from) { return from != NoRow; };
  const bool hasDrops = std::any_of(bracket.from.begin(), bracket.from.end(), isDrop);
  if (hasDrops && !areGiven) MakeTitles(bracket, isStrict, isInPlay);
  if (isInPlay) bracket.titles[0] = bracket.IsPair(0) ? "Grand final" : LaterRounds;
  bracket.roundNames.resize(bracket.rounds[0]);
  for (Row node = bracket.Size() - 1; node >= 0; --node) {
    if (bracket.IsContest(node))
      bracket.roundNames[bracket.rounds[node] - 1] = bracket.titles[node];
  }
  if (hasDrops) return;
  bracket.from.clear();
  bracket.titles.clear();
  if (!areGiven) bracket.SetRoundsByDepth();
}

}  // namespace espalier
