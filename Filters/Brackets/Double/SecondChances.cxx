#include "SecondChances.h"

#include <algorithm>

#include "DoubleRounds.h"
#include "Progress.h"

namespace espalier {
namespace {

class Follower {
 public:
  explicit Follower(const GameList& list)
      : list_(list), last_(list.names.size(), NoRow), losses_(list.names.size(), 0) {}

  Bouts Run(bool isDouble) {
    for (Row at = 0; at < Count(list_.games); ++at) Add(at);
    const auto isEven = [](const Bout& bout) {
      return bout.losses[0] == bout.losses[1] && bout.losses[0] < 2;
    };
    const auto isLower = [](const Bout& bout) { return bout.losses[0] > 0; };
    const bool awaitsFinal = std::all_of(all_.begin(), all_.end(), isEven);
    const bool hasLower = std::any_of(all_.begin(), all_.end(), isLower);
    const bool hasUpperWinner = std::count(losses_.begin(), losses_.end(), 0) == 1;
    // Games among the beaten may also be for places, where one is left unbeaten.
    if (awaitsFinal && !(hasUpperWinner && IsOver()) &&
        (isDouble || (hasLower && !hasUpperWinner))) {
      KeepInPlay();
    } else {
      LeadToFinal();
    }
    bouts_.all = std::move(all_);
    return std::move(bouts_);
  }

 private:
  Row RowOf(Row bout) const { return list_.games[all_[bout].game].row; }
  std::string Name(Row id) const { return Quoted(list_.names[id]); }
  bool IsOpen(Row bout) const { return bout != NoRow && !all_[bout].isDecided; }

  /// The unbeaten have played a game that is called the final, and others one for third place.
  bool IsOver() const {
    const auto isFinal = [&](const Bout& bout) {
      const Row round = list_.games[bout.game].round;
      return bout.isDecided && round != NoRow && losses_[bout.ids[0]] == 0 &&
             list_.parsedRounds[round].kind == RoundName::Kind::Sized &&
             list_.parsedRounds[round].number == 2 && PartNamed(list_.rounds[round]) != Part::Upper;
    };
    const auto isThird = [&](const Game& game) { return list_.IsForThirdPlace(game); };
    return std::any_of(all_.begin(), all_.end(), isFinal) &&
           std::any_of(list_.games.begin(), list_.games.end(), isThird);
  }

  void Add(Row at) {
    CheckAbort(at);
    const Game& game = list_.games[at];
    const auto [first, second] = game.ids;
    if (last_[first] != last_[second] || !IsOpen(last_[first])) {
      for (const Row id : game.ids) {
        if (!IsOpen(last_[id])) continue;
        throw InputError(TableRow(RowOf(last_[id])), " has no winner, but ", Name(id),
                         " plays on in ", TableRow(game.row), ". Fill it in.");
      }
      all_.push_back(
          {game.ids, {last_[first], last_[second]}, {losses_[first], losses_[second]}, {}, at});
      last_[first] = last_[second] = Count(all_) - 1;
    }
    Bout& bout = all_[last_[first]];
    if (game.outcome != Outcome::Unplayed) bout.games.push_back(at);
    if (game.outcome != Outcome::Won) return;
    if (bout.ids != game.ids) {
      std::swap(bout.previous[0], bout.previous[1]);
      std::swap(bout.losses[0], bout.losses[1]);
    }
    bout.ids = game.ids;
    bout.game = at;
    bout.isDecided = true;
    ++losses_[second];
  }

  void KeepInPlay() {
    bouts_.isAside.resize(all_.size());
    bouts_.hasDrops = true;
    for (Row at = 0; at < Count(all_); ++at) {
      const auto [winner, loser] = all_[at].ids;
      if (last_[winner] == at) bouts_.tops.push_back({at});
      if (all_[at].isDecided && last_[loser] == at && losses_[loser] < 2)
        bouts_.tops.push_back({at, true});
    }
  }

  /// Of the bouts whose winner does not play on: that with the least beaten winner, or the later.
  Row Final() const {
    Row best = NoRow;
    const auto losses = [&](Row at) {
      return all_[at].isDecided ? all_[at].losses[0]
                                : std::min(all_[at].losses[0], all_[at].losses[1]);
    };
    for (Row at = 0; at < Count(all_); ++at) {
      if (last_[all_[at].ids[0]] == at && (best == NoRow || losses(at) <= losses(best))) best = at;
    }
    return best;
  }

  void LeadToFinal() {
    const Row final = Final();
    bouts_.tops = {{final}};
    std::vector<bool>& isAside = bouts_.isAside;
    isAside.assign(all_.size(), true);
    isAside[final] = false;
    const auto lost = [&](Row at, std::size_t side) {
      const Row before = all_[at].previous[side];
      return before != NoRow && all_[before].ids[0] != all_[at].ids[side];
    };
    for (Row at = final; at >= 0; --at) {
      for (std::size_t side = 0; side < 2 && !isAside[at]; ++side) {
        if (all_[at].previous[side] != NoRow && !lost(at, side))
          isAside[all_[at].previous[side]] = false;
      }
    }
    for (Row at = 0; at < Count(all_); ++at) {
      for (std::size_t side = 0; side < 2; ++side) {
        const Row before = all_[at].previous[side];
        const Row id = all_[at].ids[side];
        if (isAside[at] ? all_[at].losses[side] == 0 : lost(at, side) && isAside[before])
          RefuseDeadEnd(isAside[at] ? at : before);
        if (isAside[at] || !lost(at, side)) continue;
        bouts_.hasDrops = true;
        if (all_[at].losses[side] < 2) continue;
        throw InputError(TableRow(RowOf(at)), ": ", Name(id), " plays on after a second loss, in ",
                         TableRow(RowOf(before)), ". ", Remedy);
      }
      const bool isFinal = at == final || PairKey(all_[at].ids) == PairKey(all_[final].ids);
      bouts_.isStrict &= isAside[at] || isFinal || all_[at].losses[0] == all_[at].losses[1];
    }
    for (Row id = 0; id < Count(losses_); ++id)
      bouts_.isStrict &= losses_[id] >= 2 || IsOneOf(id, all_[final].ids);
  }

  /// Names the last of the winners' games that lead on from a bout which the final does not follow.
  [[noreturn]] void RefuseDeadEnd(Row bout) const {
    for (Row at = bout + 1; at < Count(all_); ++at) {
      for (std::size_t side = 0; side < 2; ++side) {
        if (all_[at].previous[side] == bout && all_[at].ids[side] == all_[bout].ids[0]) bout = at;
      }
    }
    throw InputError(TableRow(RowOf(bout)), ": ", Name(all_[bout].ids[0]),
                     all_[bout].isDecided ? " wins" : " has no result",
                     ", and does not play on, though the final is played in ",
                     TableRow(RowOf(bouts_.tops[0].bout)), ". ", Remedy);
  }

  static constexpr const char* Remedy =
      "Mend the games. If they are not in the order of play, set RoundColumn or OrderColumn.";

  const GameList& list_;
  Rows last_;  ///< each competitor's latest bout
  Rows losses_;
  std::vector<Bout> all_;
  Bouts bouts_;
};

}  // namespace

Bouts FollowGames(const GameList& list, bool isDouble) {
  return Follower(list).Run(isDouble);
}

}  // namespace espalier
