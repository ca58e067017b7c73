#include "PoolTable.h"

#include <algorithm>
#include <limits>

#include "BracketTable.h"
#include "NewColumns.h"
#include "Progress.h"

namespace espalier {
namespace {

constexpr double NaN = std::numeric_limits<double>::quiet_NaN();

// Facts.
constexpr const char* Players = "Players";
constexpr const char* PickOffsets = "PickOffsets";
constexpr const char* PickContests = "PickContests";
constexpr const char* PickCompetitors = "PickCompetitors";
constexpr const char* RoundPoints = "RoundPoints";
constexpr const char* PlayerCount = "PlayerCount";
constexpr const char* UnscoredPlayers = "UnscoredPlayers";
constexpr const char* WinChanceList = "WinChances";
constexpr const char* WinChanceMethod = "WinChanceMethod";

void AddShares(const Bracket& bracket, const Pool& pool, Table& table) {
  const Row skipped = std::max(bracket.RoundCount() - MostOverlayRounds, 0);
  std::vector<std::vector<double>> shares(bracket.RoundCount() - skipped);
  ForEachTask(Count(shares), [&](Row index) {
    shares[index].reserve(bracket.Size());
    for (Row node = 0; node < bracket.Size(); ++node)
      shares[index].push_back(bracket.IsContest(node) ? NaN : 0);
  });
  for (const Pick& pick : pool.picks) {
    if (bracket.rounds[pick.contest] > skipped)
      ++shares[bracket.rounds[pick.contest] - 1 - skipped][pick.competitor];
  }
  const auto scored =
      static_cast<double>(std::count(pool.problems.begin(), pool.problems.end(), ""));
  for (Row index = 0; index < Count(shares); ++index) {
    Progressed(static_cast<double>(index) / Count(shares));
    for (double& share : shares[index]) share /= scored;
    table.Set(NewColumn(Concat(PickedPrefix, bracket.roundNames[skipped + index]), shares[index]));
  }
}

}  // namespace

void WriteOverlay(const Bracket& bracket, const Pool& pool, const Rows& ranking,
                  const PickJudge& judge, const WinChances& chances, Table& table) {
  AddShares(bracket, pool, table);
  Texts names;
  Rows offsets{0};
  Rows contests;
  Rows competitors;
  std::vector<double> ownChances;
  for (const Row player : ranking) {
    if (Count(names) == MostOverlayPlayers || !pool.problems[player].empty()) break;
    names.push_back(pool.players[player]);
    if (!chances.ofPlayer.empty()) ownChances.push_back(chances.ofPlayer[player]);
    for (const Pick& pick : pool.PicksOf(player)) {
      contests.push_back(pick.contest);
      competitors.push_back(pick.competitor);
    }
    offsets.push_back(Count(contests));
  }
  for (const Column& column :
       {NewTextColumn(Players, Count(names), [&](Row i) { return names[i]; }),
        NewColumn(PickOffsets, offsets), NewColumn(PickContests, contests),
        NewColumn(PickCompetitors, competitors), NewColumn(RoundPoints, judge.RoundPoints())}) {
    table.facts.Set(column);
  }
  table.facts.Set(PlayerCount,
                  static_cast<Row>(std::count(pool.problems.begin(), pool.problems.end(), "")));
  Texts unscored;
  for (const Row player : ranking) {
    if (!pool.problems[player].empty()) unscored.push_back(pool.players[player]);
  }
  table.facts.list.Remove(UnscoredPlayers);
  if (!unscored.empty()) {
    table.facts.Set(
        NewTextColumn(UnscoredPlayers, Count(unscored), [&](Row i) { return unscored[i]; }));
  }
  table.facts.list.Remove(WinChanceList);
  table.facts.Set(WinChanceMethod, chances.method);
  if (!ownChances.empty()) table.facts.Set(NewColumn(WinChanceList, ownChances));
}

Overlay ReadOverlay(const Bracket& bracket, const Table& table) {
  const auto array = [&table](const char* name) { return table.facts.list.Find(name); };
  Overlay overlay;
  for (const char* name : {Players, PickOffsets, PickContests, PickCompetitors, RoundPoints}) {
    if (!array(name)) return overlay;
  }
  Pool& pool = overlay.pool;
  const TextColumn names(array(Players));
  pool.players.assign(names.Values().begin(), names.Values().end());
  pool.offsets = ReadRows(array(PickOffsets));
  overlay.roundPoints = ReadNumbers(array(RoundPoints));
  overlay.playerCount = std::max(table.facts.Count(PlayerCount), names.Size());
  if (array(UnscoredPlayers)) {
    const TextColumn unscored(array(UnscoredPlayers));
    overlay.unscored.assign(unscored.Values().begin(), unscored.Values().end());
  }
  overlay.winChanceMethod = table.facts.Text(WinChanceMethod);
  if (array(WinChanceList) && array(WinChanceList).Size() == names.Size())
    overlay.winChances = ReadNumbers(array(WinChanceList));
  const Rows contests = ReadRows(array(PickContests));
  const Rows competitors = ReadRows(array(PickCompetitors));
  bool fits = pool.offsets.size() == pool.players.size() + 1 &&
              std::is_sorted(pool.offsets.begin(), pool.offsets.end()) &&
              pool.offsets.front() == 0 && pool.offsets.back() == Count(contests) &&
              contests.size() == competitors.size();
  for (Row i = 0; fits && i < Count(contests); ++i) {
    const Pick& pick = pool.picks.emplace_back(Pick{contests[i], competitors[i]});
    fits = pick.contest >= 0 && pick.contest < bracket.Size() && bracket.IsContest(pick.contest) &&
           bracket.tree.IsAtOrAbove(pick.contest, pick.competitor);
  }
  if (!fits)
    throw InputError(
        "the picks in the field data do not fit this bracket. Apply ScorePicks again.");
  return overlay;
}

void WriteStandings(const Bracket& bracket, const Pool& pool,
                    const std::vector<Standing>& standings, const Rows& ranking,
                    const WinChances& chances, Table& table) {
  const Row size = Count(ranking);
  const auto addNumbers = [&](const std::string& name, const auto& numberOf) {
    std::vector<double> values(size, NaN);
    for (Row i = 0; i < size; ++i) {
      if (pool.problems[ranking[i]].empty()) values[i] = numberOf(standings[ranking[i]], i);
    }
    table.Set(NewColumn(name, values));
  };
  const auto addMember = [&](const char* name, auto member) {
    addNumbers(name, [member](const Standing& standing, Row) { return standing.*member; });
  };
  const auto addStandout = [&](const std::string& name, const char* unit,
                               Standout Standing::*member) {
    table.Set(NewTextColumn(name, size, [&](Row i) {
      const Row competitor = (standings[ranking[i]].*member).competitor;
      return competitor == NoRow ? "" : bracket.labels[competitor];
    }));
    addNumbers(name + unit,
               [member](const Standing& standing, Row) { return (standing.*member).amount; });
  };
  table.Set(NewTextColumn("Player", size,
                          [&](Row i) { return std::string_view(pool.players[ranking[i]]); }));
  Row rank = 1;
  addNumbers("Rank", [&](const Standing& standing, Row i) {
    if (i > 0 && standing.score != standings[ranking[i - 1]].score) rank = i + 1;
    return rank;
  });
  addMember("Correct", &Standing::correct);
  addMember("Wrong", &Standing::wrong);
  addMember("Open", &Standing::open);
  addMember("Score", &Standing::score);
  addMember("MaxScore", &Standing::maxScore);
  addStandout("BestPick", "Points", &Standing::bestPick);
  addStandout("MostOpen", "Points", &Standing::mostOpen);
  addStandout("BiggestUpset", "Rounds", &Standing::biggestUpset);
  table.Set(NewTextColumn("Problem", size,
                          [&](Row i) { return std::string_view(pool.problems[ranking[i]]); }));
  addNumbers("WinChance", [&](const Standing&, Row i) {
    return chances.ofPlayer.empty() ? NaN : chances.ofPlayer[ranking[i]];
  });
  table.Set(
      NewTextColumn(WinChanceMethod, size, [&](Row) { return std::string_view(chances.method); }));
}

}  // namespace espalier
