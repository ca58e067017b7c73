#include "TieRules.h"

#include <algorithm>
#include <cmath>

namespace espalier {
namespace {

/// No series is longer than best of seven, unless the games or BestOf say so.
constexpr Row MostUsualWins = 4;

Row Decisive(const Meeting& meeting) {
  return meeting.wins[0] + meeting.wins[1];
}

class Chooser {
 public:
  Chooser(GameList& list, const std::vector<Meeting>& meetings, const GameFormat& format)
      : list_(list), meetings_(meetings), format_(format) {}

  std::vector<StageRule> Run() {
    std::vector<StageRule> stages;
    for (Row at = 0; at < Count(meetings_); ++at) {
      if (at == 0 || meetings_[at].stage != meetings_[at - 1].stage) stages.push_back({at});
      stages.back().end = at + 1;
    }
    TieRule usual = format_.ties;
    for (StageRule& stage : stages) {
      stage.rule = Shown(stage);
      if (usual == TieRule::Automatic && stage.rule > TieRule::SingleGame) usual = stage.rule;
    }
    if (usual == TieRule::Automatic) usual = Likeliest();
    StageRule before{0, 0, usual};
    for (StageRule& stage : stages) {
      if (stage.rule == TieRule::Automatic) {
        const bool isLong = Find(stage, [](auto& own) { return Decisive(own) > 1; }) != nullptr;
        stage.rule = before.rule == TieRule::SingleGame && (isLong || SaysFirstLeg(stage))
                         ? usual
                         : before.rule;
      }
      stage.length = stage.rule == TieRule::Series ? Wins(stage, before) : Legs(stage);
      WarnOfStrayTie(stage);
      before = stage;
    }
    return stages;
  }

 private:
  template <class Test>
  const Meeting* Find(const StageRule& stage, const Test& test) const {
    const auto end = meetings_.begin() + stage.end;
    const auto found = std::find_if(meetings_.begin() + stage.begin, end, test);
    return found == end ? nullptr : &*found;
  }

  StageRule All() const { return {0, Count(meetings_)}; }

  /// A third game follows two legs only if they are level.
  bool CanBeLegs(const Meeting& meeting) const {
    if (std::isnan(meeting.goals[0] + meeting.goals[1])) return false;
    if (Decisive(meeting) != 3) return Decisive(meeting) < 3;
    return std::any_of(meeting.games.begin(), meeting.games.end(), [&](Row at) {
      const Game& game = list_.games[at];
      const std::size_t turn = meeting.Turn(game);
      return meeting.goals[turn] - game.goals[0] == meeting.goals[1 - turn] - game.goals[1];
    });
  }

  /// One of two games is drawn and goes to a shoot-out, though the aggregate is not level.
  bool HasNeedlessShootOut(const Meeting& meeting) const {
    return meeting.games.size() == 2 && meeting.goals[0] != meeting.goals[1] &&
           std::any_of(meeting.games.begin(), meeting.games.end(), [&](Row at) {
             const Game& game = list_.games[at];
             return game.goals[0] == game.goals[1] && game.shootOut[0] != game.shootOut[1];
           });
  }

  bool HasHalfPoints() const {
    return std::any_of(list_.games.begin(), list_.games.end(),
                       [](const Game& game) { return game.goals[0] == 0.5F; });
  }

  /// The rule that a stage's own games leave no doubt of.
  TieRule Shown(const StageRule& stage) const {
    if (format_.ties != TieRule::Automatic) return format_.ties;
    const auto has = [&](const auto& test) { return Find(stage, test) != nullptr; };
    if (!has([](auto& own) { return Decisive(own) > 1; })) {
      const auto isOneGame = [](auto& own) { return own.IsOver() && own.games.size() == 1; };
      return has(isOneGame) ? TieRule::SingleGame : TieRule::Automatic;
    }
    if (isChess_) return TieRule::Aggregate;
    const auto isSplit = [](const Meeting& own) {
      return own.IsOver() && own.wins == Sides{1, 1} && !std::isnan(own.goals[0]);
    };
    if (has(isSplit)) return TieRule::Aggregate;
    const auto isSeries = [&](auto& own) {
      return Decisive(own) > 1 && (!CanBeLegs(own) || HasNeedlessShootOut(own));
    };
    return has(isSeries) ? TieRule::Series : TieRule::Automatic;
  }

  TieRule Likeliest() {
    const auto isDraw = [](const Game& game) { return game.outcome == Outcome::Drawn; };
    if (list_.saysLegs || std::any_of(list_.games.begin(), list_.games.end(), isDraw))
      return TieRule::Aggregate;
    if (format_.bestOf > 0) return format_.bestOf == 2 ? TieRule::Aggregate : TieRule::Series;
    const auto isLong = [](auto& own) { return Count(own.games) + own.fixtures > 2; };
    if (Find(All(), isLong)) return TieRule::Series;
    constexpr const char* Remedy = " Set Ties to Aggregate or Series.";
    if (const Meeting* split = Find(All(), [](auto& own) { return own.wins == Sides{1, 1}; })) {
      throw InputError(AboutMeeting(list_, *split),
                       " have won a game each. That may be a tie of two legs, or a series still in "
                       "play.",
                       Remedy);
    }
    if (const Meeting* twice = Find(All(), [](auto& own) { return Decisive(own) > 1; })) {
      list_.warnings.push_back(Concat(AboutMeeting(list_, *twice),
                                      " meet twice, which is read as two legs but may be a series.",
                                      Remedy));
      hasWarned_ = true;
    }
    return TieRule::Aggregate;
  }

  /// True if a stage's games are called first legs, in a list that does not call single games so.
  bool SaysFirstLeg(const StageRule& stage) const {
    const auto isLoneFirst = [&](const Meeting& own) {
      return own.games.size() == 1 && list_.games[own.games[0]].leg == 1;
    };
    return list_.saysLegs && Find(stage, isLoneFirst) &&
           !Find(All(), [&](auto& own) { return own.IsOver() && isLoneFirst(own); });
  }

  /// Only two are left in it.
  bool IsFinal(const StageRule& stage) const {
    const auto isOpen = [](auto& own) { return !own.IsOver() && !own.isForThirdPlace; };
    const auto over =
        std::count_if(meetings_.begin(), meetings_.end(), [](auto& own) { return own.IsOver(); });
    return over + 2 >= Count(list_.names) && Find(stage, isOpen);
  }

  Row Legs(const StageRule& stage) const {
    if (stage.rule != TieRule::Aggregate) return 1;
    if (Find(stage, [](auto& own) { return own.IsOver(); })) {
      return Find(stage, [](auto& own) { return own.IsOver() && own.games.size() > 1; }) ? 2 : 1;
    }
    if (format_.bestOf > 0) return format_.bestOf;
    const auto isLong = [&](const Meeting& own) {
      return Count(own.games) + own.fixtures > 1 &&
             (own.games.size() != 2 || list_.games[own.games[1]].leg != Replay);
    };
    // The final of a cup of two legs is often one game.
    return Find(stage, isLong) || SaysFirstLeg(stage) || !IsFinal(stage) ? 2 : 1;
  }

  Row Wins(const StageRule& stage, const StageRule& before) {
    Row shown = 0;
    Row most = 0;
    Row listed = 0;
    for (Row at = stage.begin; at < stage.end; ++at) {
      const Meeting& own = meetings_[at];
      const Row wins = std::max(own.wins[0], own.wins[1]);
      most = std::max(most, wins);
      if (own.IsOver()) shown = std::max(shown, wins);
      if (own.fixtures > 0) listed = std::max(listed, (Count(own.games) + own.fixtures) / 2 + 1);
    }
    if (shown > 0) return shown;
    if (format_.bestOf > 0) return format_.bestOf / 2 + 1;
    const Row earlier = before.rule == TieRule::Series ? before.length : 0;
    const Row wins = std::max(earlier, listed);
    if (most >= MostUsualWins) return std::max(most, wins);
    const Meeting* open = Find(stage, [](auto& own) { return !own.isForThirdPlace; });
    const bool mayBeOneGame =
        most == 1 && wins > 1 && listed == 0 && IsFinal(stage) && open && open->games.size() == 1;
    const auto isNumbered = [](const Game& game) { return game.leg > 0; };
    if (mayBeOneGame && !isNumbered(list_.games[open->games[0]]) &&
        std::any_of(list_.games.begin(), list_.games.end(), isNumbered))
      return 1;
    // A final that is the only series has no round before it to go by.
    if (wins == 0 && stage.begin > 0 && most > 1 && IsFinal(stage)) {
      Doubt(open, Concat("over at ", Counted(most, "win")));
      return most;
    }
    if (wins == 0 || mayBeOneGame) Doubt(open, "still in play");
    return wins == 0 ? 0 : std::max(wins, most);
  }

  void Doubt(const Meeting* meeting, std::string_view reading) {
    if (!meeting || meeting->games.empty()) return;
    list_.warnings.push_back(Concat(AboutMeeting(list_, *meeting),
                                    " play a series whose length nothing gives. It is read as ",
                                    reading, ". Set BestOf."));
  }

  /// One tie among single games is more often a row that is there twice.
  void WarnOfStrayTie(const StageRule& stage) {
    if (format_.ties != TieRule::Automatic || list_.saysLegs || hasWarned_) return;
    const auto first = meetings_.begin() + stage.begin;
    const auto last = meetings_.begin() + stage.end;
    const auto isLong = [](auto& own) { return Decisive(own) > 1; };
    const auto isShort = [](auto& own) { return own.IsOver() && own.games.size() == 1; };
    if (std::count_if(first, last, isLong) != 1 || std::none_of(first, last, isShort)) return;
    list_.warnings.push_back(AboutMeeting(list_, *Find(stage, isLong)) +
                             " meet more than once, and others only once. Their games are read as "
                             "one tie. Mend a row, or set Ties.");
    hasWarned_ = true;
  }

  GameList& list_;
  const std::vector<Meeting>& meetings_;
  const GameFormat& format_;
  const bool isChess_ = HasHalfPoints();
  bool hasWarned_ = false;
};

}  // namespace

std::vector<StageRule> ChooseTieRules(GameList& list, const std::vector<Meeting>& meetings,
                                      const GameFormat& format) {
  return Chooser(list, meetings, format).Run();
}

std::string AboutMeeting(const GameList& list, const Meeting& meeting) {
  return Concat(TableRow(list.games[meeting.games.back()].row), ": ",
                Quoted(list.names[meeting.ids[0]]), " and ", Quoted(list.names[meeting.ids[1]]));
}

}  // namespace espalier
