#include "Meetings.h"

#include <tsl/robin_map.h>

#include <algorithm>
#include <numeric>

#include "Progress.h"
#include "Rematches.h"
#include "RowPairs.h"

namespace espalier {
namespace {

using Kind = RoundName::Kind;

using PairMap = tsl::robin_map<std::uint64_t, Row, ScrambledHash>;

/// Where a meeting lies in the list, with its fixtures.
struct Span {
  Row first;
  Row last;
  Row round;
};

class Finder {
 public:
  Finder(const GameList& list, Rematches rematches)
      : list_(list), hasRematches_(rematches == Rematches::Possible) {}

  std::vector<Meeting> Run() {
    Group();
    const Rows byRound = RanksByRound();
    const int direction = hasRematches_ || list_.hasOrder ? 1 : Direction();
    const Rows depths = Depths();
    Rows ranks = byRound;
    for (Row at = Count(ranks); at < Count(meetings_); ++at)
      ranks.push_back(direction == 0 ? depths[at] : direction * spans_[at].first);
    FindWhoPlaysOn(ranks, byRound.empty() && direction == 0);
    for (Row at = 0; at < Count(meetings_); ++at) {
      meetings_[at].stage = byRound.empty() ? depths[at] : byRound[at];
      SortGames(meetings_[at], direction);
    }
    // Byes can give the final the depth of an earlier round.
    const auto isOpen = [](const Meeting& own) { return !own.IsOver() && !own.isForThirdPlace; };
    if (byRound.empty() && std::count_if(meetings_.begin(), meetings_.end(), isOpen) == 1 &&
        Count(meetings_) + 1 >= Count(list_.names))
      std::find_if(meetings_.begin(), meetings_.end(), isOpen)->stage = MaxRows;
    std::stable_sort(meetings_.begin(), meetings_.end(),
                     [](const Meeting& a, const Meeting& b) { return a.stage < b.stage; });
    return std::move(meetings_);
  }

 private:
  void CheckRound(const Game& game, const Span& span) const {
    if (game.round == span.round ||
        list_.parsedRounds[game.round].Order() == list_.parsedRounds[span.round].Order())
      return;
    throw InputError(TableRow(game.row), ": ", Quoted(game.sides[0]), " and ",
                     Quoted(game.sides[1]), " meet in the ", Quoted(list_.rounds[game.round]),
                     ", and in the ", Quoted(list_.rounds[span.round]), " in ",
                     TableRow(list_.games[span.first].row),
                     ", so one plays on after losing. Mend one of the two games, or set "
                     "Elimination or TournamentColumn.");
  }

  void Group() {
    PairMap index;
    const std::vector<bool> resets = hasRematches_ && IsMostlySingleGames(list_)
                                         ? EarlyResets(list_)
                                         : std::vector<bool>(list_.games.size());
    Rows latest(list_.names.size(), NoRow);
    for (Row at = 0; at < Count(list_.games); ++at) {
      CheckAbort(at);
      const Game& game = list_.games[at];
      Row own = latest[game.ids[0]];
      if (own == NoRow || own != latest[game.ids[1]] || resets[at] ||
          (hasRematches_ && spans_[own].round != game.round)) {
        own = hasRematches_ ? Count(meetings_)
                            : index.try_emplace(PairKey(game.ids), Count(meetings_)).first->second;
      }
      if (own == Count(meetings_)) {
        meetings_.emplace_back().ids = game.ids;
        meetings_.back().isForThirdPlace = list_.IsForThirdPlace(game);
        spans_.push_back({at, at, game.round});
      }
      CheckRound(game, spans_[own]);
      latest[game.ids[0]] = latest[game.ids[1]] = own;
      spans_[own].last = at;
      Meeting& meeting = meetings_[own];
      if (game.outcome == Outcome::Unplayed) {
        ++meeting.fixtures;
        continue;
      }
      const std::size_t turn = meeting.Turn(game);
      meeting.games.push_back(at);
      meeting.wins[turn] += game.outcome == Outcome::Won;
      meeting.goals[turn] += game.goals[0];
      meeting.goals[1 - turn] += game.goals[1];
    }
  }

  /// Empty unless the names of the rounds give their order.
  Rows RanksByRound() const {
    const auto& names = list_.parsedRounds;
    const auto isUnknown = [](const RoundName& name) { return name.kind == Kind::Unknown; };
    if (hasRematches_ || names.empty() || std::any_of(names.begin(), names.end(), isUnknown))
      return {};
    std::map<std::pair<Kind, int>, Row> sizes;
    for (const Span& span : spans_) ++sizes[names[span.round].Order()];
    // Rounds numbered 16, 8, 4, 2 count what is left.
    const auto& [lowest, few] = *sizes.begin();
    const auto& [highest, many] = *sizes.rbegin();
    const int step = lowest.first == Kind::Numbered && highest.first == Kind::Numbered &&
                             few == 1 && many > 1 && highest.second >= 2 * lowest.second
                         ? -1
                         : 1;
    Row next = 0;
    for (auto& entry : sizes) entry.second = next += step;
    Rows ranks;
    for (const Span& span : spans_) ranks.push_back(sizes[names[span.round].Order()]);
    return ranks;
  }

  /// Whether a side is behind by every count.
  static bool Trails(const Meeting& meeting, std::size_t side) {
    return meeting.wins[side] < meeting.wins[1 - side] ||
           (meeting.wins[side] == meeting.wins[1 - side] &&
            meeting.goals[side] < meeting.goals[1 - side]);
  }

  /// 1 if the list is a possible order of play, -1 if it is one backwards, or else 0.
  int Direction() const {
    bool forwards = true;
    bool backwards = true;
    Rows previous(list_.names.size(), NoRow);
    for (Row at = 0; at < Count(meetings_); ++at) {
      if (meetings_[at].isForThirdPlace) continue;
      for (std::size_t side = 0; side < 2; ++side) {
        const Row id = meetings_[at].ids[side];
        const Row before = std::exchange(previous[id], at);
        if (before == NoRow) continue;
        if (spans_[before].last > spans_[at].first) return 0;
        forwards &= !Trails(meetings_[before], meetings_[before].ids[0] == id ? 0 : 1);
        backwards &= !Trails(meetings_[at], side);
      }
    }
    return forwards ? 1 : backwards ? -1 : 0;
  }

  /// How many opponents the side with fewer has had, which with no byes is the round. Meetings with
  /// one name for their round get the highest among them.
  Rows Depths() const {
    Rows opponents(list_.names.size(), 0);
    for (const Meeting& meeting : meetings_) {
      for (const Row id : meeting.ids) opponents[id] += !meeting.isForThirdPlace;
    }
    Rows depths;
    Rows ofRound(list_.rounds.size(), 0);
    for (Row at = 0; at < Count(meetings_); ++at) {
      const Sides& ids = meetings_[at].ids;
      depths.push_back(std::min(opponents[ids[0]], opponents[ids[1]]));
      if (const Row round = spans_[at].round; round != NoRow)
        ofRound[round] = std::max(ofRound[round], depths.back());
    }
    for (Row at = 0; at < Count(depths) && !ofRound.empty(); ++at)
      depths[at] = ofRound[spans_[at].round];
    return depths;
  }

  /// Where the ranks are only depths, byes can mislead, and a loss elsewhere says more.
  void FindWhoPlaysOn(const Rows& ranks, bool areDepths) {
    Rows last(list_.names.size(), -MaxRows);
    Rows lost(list_.names.size(), NoRow);
    for (Row at = 0; at < Count(meetings_); ++at) {
      if (meetings_[at].isForThirdPlace) continue;
      for (std::size_t side = 0; side < 2; ++side) {
        const Row id = meetings_[at].ids[side];
        last[id] = std::max(last[id], ranks[at]);
        if (areDepths && Trails(meetings_[at], side)) lost[id] = at;
      }
    }
    for (Row at = 0; at < Count(meetings_); ++at) {
      for (std::size_t side = 0; side < 2 && !meetings_[at].isForThirdPlace; ++side) {
        const Row id = meetings_[at].ids[side];
        meetings_[at].playsOn[side] = lost[id] != NoRow ? lost[id] != at : last[id] > ranks[at];
      }
    }
  }

  void SortGames(Meeting& meeting, int direction) const {
    Rows& games = meeting.games;
    if (direction < 0) std::reverse(games.begin(), games.end());
    // A replay comes last, and else the game with a shoot-out.
    const auto key = [&](Row at) {
      const Game& game = list_.games[at];
      return std::tuple(game.leg == Replay, game.leg,
                        direction == 0 && game.shootOut[0] != game.shootOut[1]);
    };
    const auto isBefore = [&](Row a, Row b) { return key(a) < key(b); };
    if (!list_.hasOrder && !std::is_sorted(games.begin(), games.end(), isBefore))
      std::stable_sort(games.begin(), games.end(), isBefore);
    if (games.empty()) return;
    const Game& first = list_.games[games.front()];
    if ((meeting.Turn(first) == 0) != first.swapped) return;
    std::swap(meeting.ids[0], meeting.ids[1]);
    std::swap(meeting.wins[0], meeting.wins[1]);
    std::swap(meeting.goals[0], meeting.goals[1]);
    std::swap(meeting.playsOn[0], meeting.playsOn[1]);
  }

  const GameList& list_;
  bool hasRematches_;
  std::vector<Meeting> meetings_;
  std::vector<Span> spans_;
};

}  // namespace

bool HasRepeatedPairs(const GameList& list) {
  // Most lists are settled without hashing: nobody loses twice, and no two beat each other.
  Rows beatenBy(list.names.size(), NoRow);
  const auto isSuspect = [&](const Game& game) {
    const auto [winner, loser] = game.ids;
    return game.outcome == Outcome::Won &&
           (std::exchange(beatenBy[loser], winner) != NoRow || beatenBy[winner] == loser);
  };
  if (std::none_of(list.games.begin(), list.games.end(), isSuspect)) return false;
  PairMap pairs;
  return std::any_of(list.games.begin(), list.games.end(), [&](const Game& game) {
    return game.outcome == Outcome::Won && !pairs.try_emplace(PairKey(game.ids), 0).second;
  });
}

std::vector<Meeting> FindMeetings(const GameList& list, Rematches rematches) {
  return list.games.empty() ? std::vector<Meeting>() : Finder(list, rematches).Run();
}

}  // namespace espalier
