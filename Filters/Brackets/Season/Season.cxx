#include "Season.h"

#include <algorithm>
#include <set>

#include "KnockoutStage.h"
#include "Rematches.h"
#include "SettleTies.h"
#include "Tournaments.h"

namespace espalier {
namespace {

/// A single cup can run over two years, or have a division for each half of its draw. Its games
/// then join into one tree, unless a draw joins them, and no pair is under two of the names.
bool MayBeOne(const Table& matches, const Roles& columns, const CodedColumn& tournaments,
              bool hasDraw) {
  const Fixtures games(matches, columns, {});
  const auto [competitors, pairs] = games.Census(std::vector<bool>(games.rows.size(), true));
  if (!hasDraw && pairs != competitors && pairs != competitors - 1) return false;
  std::set<std::pair<std::uint64_t, Row>> named;
  for (Row at = 0; at < Count(games.ids); ++at) {
    if (games.isKnown[at]) named.emplace(PairKey(games.ids[at]), tournaments.Code(at));
  }
  return Count(named) == pairs;
}

/// Ties and second chances depend on the order of play, so they take it from the dates. A date
/// does not do if somebody has two games on it.
void FollowDates(GameList& list, const Table& matches, const GameFormat& format) {
  const auto isWon = [](const Game& game) { return game.outcome == Outcome::Won; };
  if (!list.roles.IsOpen("OrderColumn") ||
      (std::count_if(list.games.begin(), list.games.end(), isWon) <= Count(list.names) &&
       !MayHaveTies(list, format)))
    return;
  const auto [order, header] = OrderOfDates(matches);
  if (order.empty()) return;
  Rows gameOf(order.size(), NoRow);
  for (Row at = 0; at < Count(list.games); ++at) gameOf[list.games[at].row] = at;
  const TextColumn dates(matches.Find(header));
  Texts latest(list.names.size());
  std::vector<Game> sorted;
  for (const Row row : order) {
    if (gameOf[row] == NoRow) continue;
    for (const Row id : sorted.emplace_back(list.games[gameOf[row]]).ids) {
      if (IsMissingMark(dates[row]) || std::exchange(latest[id], dates[row]) == dates[row]) return;
    }
  }
  list.games = std::move(sorted);
  list.hasOrder = true;
  list.roles.Take("OrderColumn", header);
}

class Chooser {
 public:
  Chooser(const Table& matches, Roles columns, const GameFormat& format, const UseGames& use)
      : matches_(matches), columns_(std::move(columns)), format_(format), use_(use) {}

  void Run(Facts& record, Warnings& warnings) {
    const CodedColumn tournaments = TournamentsIn(matches_, columns_);
    const bool isChosen = !IsAutomatic(format_.tournament);
    if (!isChosen && tournaments.names.size() < 2) {
      ReadKnockout({});
    } else if (isChosen || !IsOne(tournaments)) {
      const Row code = FindTournament(tournaments.names, isChosen ? format_.tournament : "");
      decisions_ = {{"Tournament", Quoted(tournaments.names[code]), false}};
      std::vector<bool> wanted;
      for (const Row own : tournaments.codes) wanted.push_back(own == code);
      ReadKnockout(std::move(wanted));
    }
    used_.Record(record);
    Record(decisions_, record);
    warnings.insert(warnings.end(), warnings_.begin(), warnings_.end());
  }

 private:
  bool IsOne(const CodedColumn& tournaments) {
    try {
      if (!columns_.IsOpen("TournamentColumn") ||
          !MayBeOne(matches_, columns_, tournaments, format_.hasDraw))
        return false;
      Read(columns_, {});
      return true;
    } catch (const InputError&) {
      return false;
    }
  }

  void Read(const Roles& columns, const std::vector<bool>& wanted) {
    GameList games = ReadGames(matches_, columns, wanted);
    FollowDates(games, matches_, format_);
    Warnings said;
    use_(games, said);
    used_ = games.roles;
    warnings_ = std::move(said);
    decisions_.insert(decisions_.end(), games.decisions.begin(), games.decisions.end());
  }

  /// A column of stages that goes on to tell the rounds apart stands in for one of rounds.
  bool StagesAreRounds(const std::vector<bool>& wanted) const {
    if (!columns_.IsOpen("RoundColumn")) return false;
    const CodedColumn stages = CodeColumn(columns_.In(matches_, "StageColumn"));
    std::set<Row> codes;
    for (Row row = 0; row < Count(stages.codes); ++row) {
      if (wanted[row]) codes.insert(stages.codes[row]);
    }
    return codes.size() > 1 && codes.count(NoRow) == 0;
  }

  void ReadKnockout(std::vector<bool> wanted) {
    Roles columns = columns_;
    if (const std::string kept = KeepKnockout(matches_, columns_, wanted); !kept.empty()) {
      decisions_.push_back({"Stage", kept});
      if (StagesAreRounds(wanted)) columns.Take("RoundColumn", columns["StageColumn"]);
    }
    try {
      Read(columns, wanted);
    } catch (const InputError&) {
      if (format_.elimination == Elimination::Double || !ReadEnd(wanted)) throw;
    }
  }

  bool ReadEnd(const std::vector<bool>& wanted) {
    const std::vector<bool> last = KnockoutAtEnd(matches_, columns_, wanted);
    if (last.empty()) return false;
    try {
      // A lower bracket with a wrong name in it is no league.
      if (!StrangerMessage(ReadGames(matches_, columns_, wanted)).empty()) return false;
    } catch (const InputError&) {
      // The fault may lie in a row that is left out.
    }
    try {
      Read(columns_, last);
    } catch (const InputError&) {
      return false;
    }
    const auto first = static_cast<Row>(std::find(last.begin(), last.end(), true) - last.begin());
    warnings_.push_back(Concat("the games are no knockout as a whole, so only the ",
                               Grouped(std::count(last.begin(), last.end(), true)),
                               " of the full rounds that lead to the last game are drawn, from ",
                               TableRow(first),
                               ". Set StageColumn, or use FilterRows, to say which they are."));
    return true;
  }

  const Table& matches_;
  const Roles columns_;
  const GameFormat& format_;
  const UseGames& use_;
  Roles used_;
  Decisions decisions_;
  Warnings warnings_;
};

}  // namespace

void WithKnockout(const Table& matches, const ColumnChoice& named, const GameFormat& format,
                  Facts& record, Warnings& warnings, const UseGames& use) {
  CheckedRowCount(matches);
  Chooser(matches, ChooseGameColumns(matches, named), format, use).Run(record, warnings);
}

Names ListTournaments(const Table& matches, const ColumnChoice& named) {
  try {
    CheckedRowCount(matches);
    Names names = TournamentsIn(matches, Roles(matches.Headers(), named)).names;
    return names.size() > 1 ? names : Names();
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace espalier
