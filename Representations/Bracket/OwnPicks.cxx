#include "OwnPicks.h"

#include <algorithm>

#include "RoundNames.h"
#include "TableWriter.h"

namespace espalier {

OwnPicks::OwnPicks(const Bracket& bracket, const Competitors& competitors, const Names& property)
    : bracket_(&bracket) {
  if (property.size() % 2 != 0)
    throw InputError("Picks must hold pairs of a competitor and a round.");
  for (std::size_t i = 0; i < property.size(); i += 2) {
    const Row competitor = competitors.Find(property[i]);
    const Row round = FindRound(bracket.roundNames, property[i + 1]);
    if (competitor == NoRow || round == 0 || bracket.HasDrops()) {
      ignored_.push_back(property[i]);
    } else {
      WinThrough(competitor, round);
    }
  }
}

void OwnPicks::Withdraw(Row competitor, Row contest) {
  for (; contest != NoRow; contest = bracket_->tree.parent[contest]) {
    const auto pick = winners_.find(contest);
    if (pick == winners_.end() || pick->second != competitor) return;
    winners_.erase(pick);
  }
}

void OwnPicks::WinThrough(Row competitor, Row round) {
  Row contest = bracket_->tree.parent[competitor];
  for (; contest != NoRow && bracket_->rounds[contest] <= round;
       contest = bracket_->tree.parent[contest]) {
    if (const auto other = winners_.find(contest);
        other != winners_.end() && other->second != competitor) {
      Withdraw(other->second, contest);
    }
    winners_[contest] = competitor;
  }
  Withdraw(competitor, contest);
}

Row OwnPicks::NextRound(Row competitor) const {
  for (Row contest = bracket_->tree.parent[competitor]; contest != NoRow;
       contest = bracket_->tree.parent[contest]) {
    const auto pick = winners_.find(contest);
    if (pick == winners_.end() || pick->second != competitor) return bracket_->rounds[contest];
  }
  return 0;
}

Names OwnPicks::ToProperty() const {
  // Contests come in pre-order, so each competitor's last round is met first.
  std::map<Row, Row> furthest;
  for (const auto& [contest, competitor] : winners_) furthest.emplace(competitor, contest);
  Names property;
  for (const auto& [competitor, contest] : furthest) {
    property.emplace_back(bracket_->labels[competitor]);
    property.push_back(bracket_->RoundName(contest));
  }
  return property;
}

std::vector<Pick> OwnPicks::ToList() const {
  std::vector<Pick> picks;
  for (const auto& [contest, competitor] : winners_) picks.push_back({contest, competitor});
  std::stable_sort(picks.begin(), picks.end(), [&](const Pick& a, const Pick& b) {
    return bracket_->rounds[a.contest] < bracket_->rounds[b.contest];
  });
  return picks;
}

std::string OwnPicks::ToCsv(std::string_view player) const {
  std::string csv = "player,round,competitor\n";
  for (const Pick& pick : ToList()) {
    csv += Concat(QuotedCell(player), ',', QuotedCell(bracket_->RoundName(pick.contest)), ',',
                  QuotedCell(bracket_->labels[pick.competitor]), '\n');
  }
  return csv;
}

}  // namespace espalier
