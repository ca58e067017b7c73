#include "KnockoutStage.h"

#include <algorithm>
#include <numeric>

#include "CodedColumn.h"
#include "DateOrders.h"
#include "DoubleRounds.h"
#include "GameReader.h"
#include "OrderOfPlay.h"
#include "RunningCounts.h"

namespace espalier {
namespace {

bool IsGroup(std::string_view name) {
  return ParseRoundName(name).kind == RoundName::Kind::Group;
}

/// Whether a value in a column of stages marks a game as none of the knockout.
bool IsOutside(const std::string& header, std::string_view value) {
  const std::string name = Simplified(header);
  const std::string word = Simplified(value);
  if (StartsWith(name, "group")) return !IsOneOf(word, {"", "notapplicable", "none", "0"});
  const bool isFlag = name.find("knockout") != name.npos || name.find("playoff") != name.npos ||
                      name == "postseason";
  return IsGroup(value) || word == "r" || (isFlag && IsOneOf(word, {"", "0", "no", "n", "false"}));
}

/// Where each row of the table stands among the dates, or nothing.
Rows DateRanks(const Table& table) {
  const Rows order = OrderOfDates(table).first;
  Rows ranks(order.size());
  for (Row at = 0; at < Count(order); ++at) ranks[order[at]] = at;
  return ranks;
}

class StageFinder {
 public:
  StageFinder(const Table& table, const Roles& columns, const Fixtures& games)
      : table_(table), columns_(columns), games_(games), isOut_(games.rows.size()) {}

  /// For each of the games, whether it is none of the knockout.
  std::vector<bool> Run(const CodedColumn& rounds, const CodedColumn& stages) {
    Mark(isOut_, rounds, IsGroup);
    std::vector<bool> staged(isOut_.size());
    Mark(staged, stages, [&](auto value) { return IsOutside(columns_["StageColumn"], value); });
    // Groups have more pairs than a knockout can. So a column that only looks like one of stages,
    // such as a region's under "group", takes nothing out.
    const auto [competitors, pairs] = games_.Census(staged);
    if (pairs >= competitors && IsOneOf(false, staged))
      std::transform(staged.begin(), staged.end(), isOut_.begin(), isOut_.begin(),
                     std::logical_or());
    if (IsOneOf(true, isOut_)) MarkEarlyRounds(rounds.Empty() ? stages : rounds);
    return std::move(isOut_);
  }

 private:
  template <class Test>
  void Mark(std::vector<bool>& marks, const CodedColumn& column, const Test& test) const {
    if (column.Empty()) return;
    std::vector<bool> byCode{test(std::string_view())};
    for (const std::string& name : column.names) byCode.push_back(test(name));
    for (Row at = 0; at < Count(marks); ++at) marks[at] = byCode[column.codes[games_.rows[at]] + 1];
  }

  /// Those that qualify for the groups, and a play-in in which a loser gets another game.
  void MarkEarlyRounds(const CodedColumn& rounds) {
    const Rows ranks = DateRanks(table_);
    const auto rank = [&](Row at) { return ranks.empty() ? at : ranks[games_.rows[at]]; };
    std::vector<bool> isInGroups(games_.competitors);
    std::map<std::string_view, Rows> byRound;
    Row lastOfGroups = 0;
    for (Row at = 0; at < Count(isOut_); ++at) {
      if (!isOut_[at]) byRound[SplitLeg(rounds[games_.rows[at]]).round].push_back(at);
      if (!isOut_[at]) continue;
      isInGroups[games_.ids[at][0]] = isInGroups[games_.ids[at][1]] = true;
      lastOfGroups = std::max(lastOfGroups, rank(at));
    }
    const auto hasOutsider = [&](Row at) {
      return !isInGroups[games_.ids[at][0]] || !isInGroups[games_.ids[at][1]];
    };
    // The loser of a qualifier may be let into the groups, and others may join after them.
    const bool endsInKnockout = !isOut_.back() && !hasOutsider(Count(isOut_) - 1);
    const auto firstOfGroups = std::find(isOut_.begin(), isOut_.end(), true) - isOut_.begin();
    const auto isEarly = [&](const Rows& own) {
      if (!ranks.empty())
        return std::all_of(own.begin(), own.end(), [&](Row at) { return rank(at) < lastOfGroups; });
      const auto outsiders = std::count_if(own.begin(), own.end(), hasOutsider);
      return 2 * outsiders > Count(own) ||
             (outsiders > 0 && endsInKnockout && own.back() < firstOfGroups);
    };
    const Rows* first = nullptr;
    Row left = 0;
    for (const auto& [name, own] : byRound) {
      if (PartNamed(name) == Part::Lower) return;
      if (byRound.size() > 1 && isEarly(own)) {
        for (const Row at : own) isOut_[at] = true;
        continue;
      }
      ++left;
      if (!first || rank(own[0]) < rank(first->front())) first = &own;
    }
    if (left < 3) return;
    std::vector<bool> chosen(isOut_.size());
    for (const Row at : *first) chosen[at] = true;
    const auto [competitors, pairs] = games_.Census(chosen);
    for (const Row at : *first) isOut_[at] = 2 * pairs > competitors;
  }

  const Table& table_;
  const Roles& columns_;
  const Fixtures& games_;
  std::vector<bool> isOut_;
};

}  // namespace

Fixtures::Fixtures(const Table& table, const Roles& columns, const std::vector<bool>& wanted) {
  const bool hasSides = !columns.Has("LoserColumn");
  const TextColumn first = columns.TextsIn(table, hasSides ? "FirstColumn" : "WinnerColumn");
  const TextColumn second = columns.TextsIn(table, hasSides ? "SecondColumn" : "LoserColumn");
  const bool hasCounts = NamesCountGames(first, second, wanted);
  TextIndex index;
  const auto idOf = [&](std::string_view name) {
    const Row known = index.Add(hasCounts ? WithoutCount(name) : name, competitors);
    return known == NoRow ? competitors++ : known;
  };
  for (Row row = 0; row < table.RowCount(); ++row) {
    if (!wanted.empty() && !wanted[row]) continue;
    rows.push_back(row);
    const auto isNobody = [](std::string_view name) { return IsBye(name) || IsPlaceholder(name); };
    isKnown.push_back(!isNobody(CellIn(first, row)) && !isNobody(CellIn(second, row)));
    ids.push_back({idOf(CellIn(first, row)), idOf(CellIn(second, row))});
  }
}

std::pair<Row, Row> Fixtures::Census(const std::vector<bool>& chosen) const {
  std::vector<bool> plays(competitors);
  std::vector<std::uint64_t> pairs;
  for (Row at = 0; at < Count(ids); ++at) {
    if (!chosen[at] || !isKnown[at]) continue;
    plays[ids[at][0]] = plays[ids[at][1]] = true;
    pairs.push_back(PairKey(ids[at]));
  }
  std::sort(pairs.begin(), pairs.end());
  return {std::count(plays.begin(), plays.end(), true),
          std::unique(pairs.begin(), pairs.end()) - pairs.begin()};
}

std::pair<Rows, std::string> OrderOfDates(const Table& table) {
  const Names like =
      HeadersLike(table.Headers(), {"date", "matchdate", "gamedate", "dategame", "datetime"});
  if (like.empty()) return {};
  try {
    Warnings doubts;
    const TextColumn dates(table.Find(like[0]));
    Rows order = OrderOfPlay(dates, dates.Size(), doubts, ToldDateOrder(table.facts));
    if (doubts.empty()) return {std::move(order), like[0]};
  } catch (const InputError&) {
    // The rows are then the order, as they are with no dates.
  }
  return {};
}

std::string KeepKnockout(const Table& table, const Roles& columns, std::vector<bool>& wanted) {
  const CodedColumn rounds = CodeColumn(columns.In(table, "RoundColumn"));
  const CodedColumn stages = CodeColumn(columns.In(table, "StageColumn"));
  if (stages.Empty() && std::none_of(rounds.names.begin(), rounds.names.end(), IsGroup)) return {};
  const Fixtures games(table, columns, wanted);
  const std::vector<bool> isOut = StageFinder(table, columns, games).Run(rounds, stages);
  const auto count = static_cast<Row>(std::count(isOut.begin(), isOut.end(), true));
  if (count == 0) return {};
  if (count == Count(isOut)) {
    throw InputError("all the games are of groups or a league, such as the ",
                     Quoted(rounds[games.rows[0]]), " in ", TableRow(games.rows[0]),
                     ", where losing does not put a side out. There is no knockout to draw.");
  }
  wanted.resize(table.RowCount(), true);
  for (Row at = 0; at < Count(isOut); ++at) wanted[games.rows[at]] = !isOut[at];
  return Concat("the knockout, without ", Counted(count, "earlier game"));
}

std::vector<bool> KnockoutAtEnd(const Table& table, const Roles& columns,
                                const std::vector<bool>& wanted) {
  const Fixtures games(table, columns, wanted);
  const auto [competitors, pairs] = games.Census(std::vector<bool>(games.rows.size(), true));
  if (4 * pairs < 5 * competitors + 4) return {};
  const Rows ranks = DateRanks(table);
  Rows order(games.rows.size());
  std::iota(order.rbegin(), order.rend(), 0);
  if (!ranks.empty()) {
    std::sort(order.begin(), order.end(),
              [&](Row a, Row b) { return ranks[games.rows[a]] > ranks[games.rows[b]]; });
  }
  // Going back from the final, each tie has one side that plays on and one that does not.
  Rows depths(games.competitors, NoRow);
  Rows opponents(games.competitors, NoRow);
  Rows depthOfGame(order.size(), MaxRows);
  Rows ties;
  for (const Row at : order) {
    if (!games.isKnown[at]) continue;
    const auto [a, b] = games.ids[at];
    if (opponents[a] != b || opponents[b] != a) {
      const bool isForThirdPlace = ties.size() == 1 && depths[a] == NoRow && depths[b] == NoRow;
      if (isForThirdPlace) {
        depthOfGame[at] = 0;
        continue;
      }
      if (!ties.empty() && (depths[a] == NoRow) == (depths[b] == NoRow)) break;
      depths[a] = depths[b] = std::max(depths[a], depths[b]) + 1;
      opponents[a] = b;
      opponents[b] = a;
      ties.resize(std::max(Count(ties), depths[a] + 1));
      ++ties[depths[a]];
    }
    depthOfGame[at] = depths[a];
  }
  Row whole = 0;
  while (whole < Count(ties) && ties[whole] == Row{1} << whole) ++whole;
  if (whole < 2) return {};
  std::vector<bool> kept(table.RowCount());
  for (Row at = 0; at < Count(order); ++at) kept[games.rows[at]] = depthOfGame[at] < whole;
  return kept;
}

}  // namespace espalier
