#include "SearchOrder.h"

#include <algorithm>

#include "Progress.h"

namespace espalier {
namespace {

constexpr Row MostCompetitors = 256;
constexpr Row MostSteps = 3'000'000;

/// Plays the tournament backwards. Level r starts from those who won round r of the upper bracket,
/// and as many who then won in the lower one. Each of the latter had just met somebody who dropped
/// from that round, or was that somebody, and the other of the two had won a game before.
class Search {
 public:
  explicit Search(const GameList& list)
      : list_(list),
        wins_(list.names.size()),
        losses_(list.names.size()),
        isUsed_(list.games.size()),
        isSeen_(list.names.size()),
        nextWin_(list.names.size(), 0) {
    for (Row at = 0; at < Count(list.games); ++at) {
      wins_[Winner(at)].push_back(at);
      losses_[Loser(at)].push_back(at);
    }
    const auto key = [&](Row at) { return std::pair(list.games[at].sides, list.games[at].score); };
    for (auto* lists : {&wins_, &losses_}) {
      for (Rows& own : *lists)
        std::sort(own.begin(), own.end(), [&](Row a, Row b) { return key(a) < key(b); });
    }
    while (Row{1} << levels_ < Count(list.names)) ++levels_;
    lower_.resize(levels_ + 1);
  }

  FoundOrder Run() {
    Rows champions;
    for (Row id = 0; id < Count(losses_); ++id) {
      if (losses_[id].size() < 2) champions.push_back(id);
    }
    std::sort(champions.begin(), champions.end(),
              [&](Row a, Row b) { return list_.names[a] < list_.names[b]; });
    for (const Row champion : champions) {
      Each(wins_[champion], [&](Row last) {
        const Row other = Loser(last);
        Start(champion, other);
        Start(other, champion);
        // A reset follows a final that the side from the lower bracket won.
        for (const Row lower : {champion, other}) {
          const Row upper = champion + other - lower;
          Each(wins_[lower], [&](Row final) {
            if (Loser(final) == upper) Start(upper, lower);
          });
        }
      });
    }
    return {{found_.rbegin(), found_.rend()}, solutions_ == 1 && steps_ < MostSteps};
  }

 private:
  Row Winner(Row at) const { return list_.games[at].ids[0]; }
  Row Loser(Row at) const { return list_.games[at].ids[1]; }
  Row Left(const Rows& games) const {
    return static_cast<Row>(
        std::count_if(games.begin(), games.end(), [&](Row at) { return !isUsed_[at]; }));
  }

  /// Tries each of the games that are left as the next one back. Two alike count as one.
  void Each(const Rows& games, const std::function<void(Row)>& next) {
    Sides tried{NoRow, NoRow};
    for (const Row at : games) {
      if (isUsed_[at] || std::exchange(tried, list_.games[at].ids) == list_.games[at].ids) continue;
      if (solutions_ > 1 || ++steps_ >= MostSteps) return;
      CheckAbort(steps_);
      isUsed_[at] = true;
      played_.push_back(at);
      next(at);
      played_.pop_back();
      isUsed_[at] = false;
    }
  }

  /// Tries each win over somebody who has no later game.
  void EachVictim(Row id, const std::function<void(Row)>& next) {
    Each(wins_[id], [&](Row at) {
      if (isSeen_[Loser(at)]) return;
      isSeen_[Loser(at)] = true;
      next(Loser(at));
      isSeen_[Loser(at)] = false;
    });
  }

  /// Tries each loss in that round of the upper bracket.
  void Drop(Row id, Row level, const std::function<void()>& next) {
    const Row wins = Left(wins_[id]);
    if (wins > level - 1 || wins < level - 2 || Left(losses_[id]) != 1) return;
    Each(losses_[id], [&](Row at) {
      if (nextWin_[Winner(at)] != level) return;
      nextWin_[Winner(at)] = nextWin_[id] = level - 1;
      next();
      nextWin_[id] = 0;
      nextWin_[Winner(at)] = level;
    });
  }

  void Start(Row upper, Row lower) {
    const Row wins = Left(wins_[upper]);
    if (Left(losses_[upper]) > 0 || wins > levels_ || wins < levels_ - 1) return;
    isSeen_[upper] = isSeen_[lower] = true;
    nextWin_[upper] = levels_;
    lower_[levels_] = {lower};
    Step(levels_, 0);
    nextWin_[upper] = 0;
    isSeen_[upper] = isSeen_[lower] = false;
  }

  /// Goes on with one more in the lower bracket of the level before, if their games allow it.
  void Enter(Row id, Row level, const std::function<void()>& next) {
    const Row wins = Left(wins_[id]);
    if (wins > 2 * (level - 1) || (level > 2 && wins < level - 1)) return;
    lower_[level].push_back(id);
    next();
    lower_[level].pop_back();
  }

  /// Where byes leave a choice of rounds, two ways to place the games can be the same bracket.
  void Keep() {
    std::vector<std::vector<Sides>> runs(list_.names.size());
    for (const Row at : played_) {
      for (const Row id : list_.games[at].ids) runs[id].push_back(list_.games[at].ids);
    }
    if (runs == runs_ || solutions_++ > 0) return;
    runs_ = std::move(runs);
    found_ = played_;
  }

  // NOLINTNEXTLINE(misc-no-recursion): its depth follows MostCompetitors
  void Step(Row level, Row at) {
    if (at == Count(lower_[level])) {
      if (level > 1) return Step(level - 1, 0);
      if (played_.size() == list_.games.size()) Keep();
      return;
    }
    const Row id = lower_[level][at];
    const auto next = [&] { Step(level, at + 1); };
    // Byes can leave a side of the first two lower rounds with no opponent.
    if (level <= 2) Drop(id, level, next);
    if (level == 1) return;
    EachVictim(id, [&](Row victim) {
      for (const Row dropped : {id, victim}) {
        const Row other = id + victim - dropped;
        Drop(dropped, level, [&] {
          if (level == 2) Enter(other, 1, next);
          EachVictim(other, [&](Row earlier) {
            Enter(other, level - 1, [&] { Enter(earlier, level - 1, next); });
          });
        });
      }
    });
  }

  const GameList& list_;
  std::vector<Rows> wins_;
  std::vector<Rows> losses_;
  std::vector<bool> isUsed_;
  std::vector<bool> isSeen_;
  Rows nextWin_;  ///< of one in the upper bracket: the latest round whose win is still to be found
  std::vector<Rows> lower_;
  Rows played_;
  Rows found_;
  std::vector<std::vector<Sides>> runs_;  ///< each competitor's games in `found_`
  Row levels_ = 1;
  Row solutions_ = 0;
  Row steps_ = 0;
};

}  // namespace

bool HasDoubleLosses(const GameList& list) {
  Rows losses(list.names.size(), 0);
  for (const Game& game : list.games) losses[game.ids[1]] += game.outcome == Outcome::Won;
  return Count(losses) > 2 && std::count(losses.begin(), losses.end(), 2) + 2 >= Count(losses) &&
         *std::max_element(losses.begin(), losses.end()) == 2;
}

FoundOrder SearchOrder(const GameList& list) {
  const auto isWon = [](const Game& game) { return game.outcome == Outcome::Won; };
  if (Count(list.names) > MostCompetitors || !HasDoubleLosses(list) ||
      !std::all_of(list.games.begin(), list.games.end(), isWon))
    return {};
  return Search(list).Run();
}

}  // namespace espalier
