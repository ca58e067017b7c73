#include "ShownBracket.h"

#include <algorithm>
#include <cmath>

namespace espalier {
ShownBracket::ShownBracket(const Table& source)
    : table(ReadBracketTable(source)),
      bracket(table.bracket),
      layout(AdaptiviTree(bracket)),
      classicY(AdaptiviTree(Bracket(bracket.tree)).y),
      leaders(Leaders(bracket)),
      others(OtherLeaves(bracket, leaders)),
      reach(bracket.Size(), NoRow),
      leavesBefore{0},
      contestsInRound(bracket.RoundCount() + 1, 0),
      competitors(bracket),
      overlay(ReadOverlay(bracket, source)),
      judge(bracket, overlay.roundPoints),
      chances(ReadPerRound(source, bracket, ChancePrefix)),
      shares(ReadPerRound(source, bracket, PickedPrefix)),
      details(source, IsBracketColumn) {
  // Only a contest's Y can differ from the layout here, while it slides.
  const auto given = HasLayoutColumns(source) ? ReadNumbers(RequireColumn(source, "Y")) : layout.y;
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (bracket.IsContest(node) && std::isfinite(given[node])) layout.y[node] = given[node];
    leavesBefore.push_back(leavesBefore.back() + !bracket.IsContest(node));
    ++contestsInRound[bracket.rounds[node]];
    if (leaders[node] != NoRow && reach[leaders[node]] == NoRow) reach[leaders[node]] = node;
    worstSeed = std::fmax(worstSeed, bracket.seeds[node]);
  }
  for (Row node = 0; node < bracket.Size(); ++node) {
    ++stateCounts.at(static_cast<std::size_t>(layout.states[node]));
    widestSeedGap = std::max(widestSeedGap, SeedGap(node));
    hasByes =
        hasByes || (bracket.IsCompetitor(node) && bracket.rounds[bracket.tree.parent[node]] > 1);
  }
  for (Row contest = 0; contest < Count(bracket.ties); ++contest) {
    if (const Tie* tie = bracket.TieAt(contest)) hasTies.at(tie->isSeries) = true;
    hasAwayGoals = hasAwayGoals || EndsWith(bracket.scores[contest], "(a)");
  }
  if (bracket.HasDrops()) ArrangeDrops();
}

void ShownBracket::ArrangeDrops() {
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (bracket.IsDrop(node)) drops.push_back(node);
    if (bracket.IsCompetitor(node)) lowerStart = node + 1;
  }
  const auto dropsAbove = std::lower_bound(drops.begin(), drops.end(), lowerStart) - drops.begin();
  if (dropsAbove > 0 || drops.empty()) lowerStart = NoRow;
  std::sort(drops.begin(), drops.end(),
            [&](Row a, Row b) { return bracket.from[a] < bracket.from[b]; });
  dropsInRound.assign(bracket.RoundCount() + 1, 0);
  lanes.assign(bracket.Size(), 0);
  for (const Row drop : drops) lanes[drop] = dropsInRound[bracket.rounds[bracket.from[drop]]]++;
  partNames.fill(Names(bracket.RoundCount()));
  for (Row node = bracket.Size() - 1; node >= 0 && lowerStart != NoRow; --node) {
    if (bracket.IsContest(node))
      partNames.at(node >= lowerStart)[bracket.rounds[node] - 1] = bracket.RoundName(node);
  }
}

std::string_view ShownBracket::Name(Row competitor) const {
  return table.source.labels[competitor];
}

double ShownBracket::SeedGap(Row contest) const {
  const Row loser = LosingChild(bracket, contest);
  if (loser == NoRow || leaders[contest] == NoRow || leaders[loser] == NoRow) return 0;
  const auto seed = [&](Row node) {
    return std::fmin(bracket.seeds[leaders[node]], worstSeed + 1);
  };
  return seed(contest) - seed(loser);
}

}  // namespace espalier
