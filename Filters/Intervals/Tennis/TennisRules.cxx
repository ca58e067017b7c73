#include "TennisRules.h"

#include <algorithm>
#include <tuple>

namespace espalier {
namespace {

/// Such a tie-break needs no lead of two.
constexpr int BriefTieBreak = 5;

bool Wins(const Pair& count, int side, int needed, int lead = 2) {
  return count.at(side) >= needed && count.at(side) - count.at(1 - side) >= lead;
}

Call Called(const Pair& points, bool tieBreak) {
  if (tieBreak) return points;
  const auto call = [&](int side) {
    if (points.at(side) < 3) return 15 * points.at(side);
    return points.at(side) > 3 && points.at(side) > points.at(1 - side) ? Advantage : 40;
  };
  return {call(0), call(1)};
}

/// Keeps the score, point by point. Where the file says that a game or a set ends, it does.
class Umpire {
 public:
  explicit Umpire(const MatchFormat& format) : format_(format) {}

  ScoredMatch Score(const std::vector<KnownPoint>& known) {
    for (Row at = 0; at < Count(known); ++at)
      Play(at, known[at], at + 1 < Count(known) ? known[at + 1] : KnownPoint());
    return std::move(match_);
  }

 private:
  /// The points that win this game if it is a tie-break, and otherwise 0.
  int TieBreakLength() const {
    const bool last = sets_[0] == format_.bestOf / 2 && sets_[1] == sets_[0];
    const FinalSet rule = last ? format_.finalSet : FinalSet::TieBreak;
    if (rule == FinalSet::MatchTieBreak) return 10;
    if (rule == FinalSet::MatchTieBreakToSeven) return 7;
    const bool isBrief = format_.sets == SetRule::ShortAtThree;
    const int level = rule == FinalSet::TieBreakAtTwelve ? 12 : isBrief ? 3 : SetLength();
    const bool hasNone =
        rule == FinalSet::Advantage || (!last && format_.sets == SetRule::Advantage);
    if (hasNone || games_ != Pair{level, level}) return 0;
    return rule == FinalSet::TieBreakToTen ? 10 : isBrief ? BriefTieBreak : 7;
  }

  int SetLength() const { return format_.sets >= SetRule::Short ? 4 : 6; }

  void Play(Row at, const KnownPoint& known, const KnownPoint& next) {
    const int tieBreak = TieBreakLength();
    ScoredPoint point{set_, game_, tieBreak > 0, Called(points_, tieBreak > 0)};
    if (points_ == Pair{}) server_ = known.server;
    // In a tie-break the serve changes after the first point, and then after every two.
    const bool otherServes = tieBreak > 0 && (points_[0] + points_[1] + 1) / 2 % 2 == 1;
    bool fits = (!known.before || *known.before == point.before) &&
                (known.server == 0 || server_ == 0 || (known.server != server_) == otherServes);
    if (match_.winner != 0) ++match_.overrun;

    const int side = known.winner == 2 ? 1 : 0;
    if (known.winner != 0) ++points_.at(side);
    point.after = Called(points_, tieBreak > 0);
    const bool winsGame = tieBreak > 0
                              ? Wins(points_, side, tieBreak, tieBreak == BriefTieBreak ? 1 : 2)
                              : Wins(points_, side, 4, format_.noAdvantage ? 1 : 2);
    point.endsGame = next.startsSet.value_or(false) || next.startsGame.value_or(winsGame);
    fits = fits && point.endsGame == winsGame;
    if (point.endsGame) {
      ++games_.at(side);
      const bool winsSet = tieBreak > 0 || Wins(games_, side, SetLength());
      point.endsSet = next.startsSet.value_or(winsSet);
      fits = fits && point.endsSet == winsSet;
      points_ = {};
      ++game_;
    }
    point.games = games_;
    if (point.endsSet) {
      if (++sets_.at(side) > format_.bestOf / 2) match_.winner = side + 1;
      games_ = {};
      game_ = 1;
      ++set_;
    }
    point.sets = sets_;
    match_.points.push_back(point);
    if (!fits) match_.misfits.push_back(at);
  }

  MatchFormat format_;
  ScoredMatch match_;
  Pair points_{};
  Pair games_{};
  Pair sets_{};
  int set_ = 1;
  int game_ = 1;
  int server_ = 0;
};

/// Less is better.
auto Badness(const ScoredMatch& match) {
  return std::tuple(Count(match.misfits) + match.overrun, match.winner == 0);
}

bool HaveSameGames(const ScoredMatch& a, const ScoredMatch& b) {
  return std::equal(
      a.points.begin(), a.points.end(), b.points.begin(),
      [](const auto& p, const auto& q) { return p.set == q.set && p.game == q.game; });
}

/// In the words of the properties.
std::string Settings(const MatchFormat& format) {
  constexpr std::array Sets{"Automatic", "Tie-break", "Advantage", "Short", "Short At 3"};
  constexpr std::array Finals{"Automatic",           "Tie-break",       "Tie-break To 10",
                              "Advantage",           "Tie-break At 12", "Match Tie-break",
                              "Match Tie-break To 7"};
  return Concat("Sets \"", Sets.at(static_cast<std::size_t>(format.sets)), "\" and FinalSet \"",
                Finals.at(static_cast<std::size_t>(format.finalSet)), '"');
}

/// The formats that `given` leaves open, the commonest first.
std::vector<MatchFormat> OpenFormats(const MatchFormat& given, bool checkable) {
  std::vector<MatchFormat> formats;
  for (const SetRule sets :
       {SetRule::TieBreak, SetRule::Advantage, SetRule::Short, SetRule::ShortAtThree}) {
    for (const bool noAdvantage : {false, true}) {
      for (const int bestOf : {3, 5}) {
        for (const FinalSet rule : {FinalSet::TieBreak, FinalSet::TieBreakToTen,
                                    FinalSet::Advantage, FinalSet::TieBreakAtTwelve,
                                    FinalSet::MatchTieBreak, FinalSet::MatchTieBreakToSeven}) {
          // With nothing but winners, almost any points fit games with no advantage.
          if ((given.bestOf == 0 || bestOf == given.bestOf) &&
              (given.finalSet == FinalSet::Automatic || rule == given.finalSet) &&
              (given.sets == SetRule::Automatic || sets == given.sets) &&
              (noAdvantage == given.noAdvantage || (noAdvantage && checkable)))
            formats.push_back({bestOf, rule, noAdvantage, sets});
        }
      }
    }
  }
  return formats;
}

}  // namespace

ScoredMatch ScoreMatch(const std::vector<KnownPoint>& points, const MatchFormat& format,
                       Warnings& warnings) {
  const bool checkable =
      points.front().before || points.back().startsGame || points.front().server != 0;
  const auto isRare = [&](const MatchFormat& own) {
    return (format.sets == SetRule::Automatic && own.sets != SetRule::TieBreak) ||
           (format.finalSet == FinalSet::Automatic &&
            own.finalSet == FinalSet::MatchTieBreakToSeven);
  };
  const auto isBetter = [](const ScoredMatch& a, const ScoredMatch& b) {
    return Badness(a) < Badness(b);
  };
  const std::vector<MatchFormat> formats = OpenFormats(format, checkable);
  std::vector<ScoredMatch> tried;
  for (const MatchFormat& own : formats) {
    if (!isRare(own)) tried.push_back(Umpire(own).Score(points));
  }
  if (tried.empty()) throw InputError("BestOf is ", format.bestOf, ". Set it to 3 or 5.");
  // A rare format is tried only where no usual one fits, or ends the match that it ends.
  const ScoredMatch usual = *std::min_element(tried.begin(), tried.end(), isBetter);
  const auto usualCount = Count(tried);
  std::vector<std::string> rare;
  std::string finishing;
  for (const MatchFormat& own : formats) {
    if (!isRare(own) || Badness(usual) == std::tuple(0, false)) continue;
    ScoredMatch match = Umpire(own).Score(points);
    if (std::get<0>(Badness(match)) < std::get<0>(Badness(usual))) {
      tried.push_back(std::move(match));
      rare.push_back(Settings(own));
    } else {
      if (finishing.empty() && isBetter(match, usual) && !HaveSameGames(match, usual))
        finishing = Settings(own);
    }
  }
  const auto best = std::min_element(tried.begin(), tried.end(), isBetter);
  const auto rareAt = best - tried.begin() - usualCount;
  if (!checkable && (rareAt >= 0 || !finishing.empty())) {
    warnings.push_back(
        rareAt >= 0 ? Concat("the points fit no usual format, and are scored with ", rare[rareAt],
                             ". Set Sets and FinalSet to confirm or change that.")
                    : Concat("the match is not finished in the usual format, but would be with ",
                             finishing, ". Set Sets and FinalSet to be sure."));
    return std::move(*best);
  }
  if (std::any_of(tried.begin(), tried.end(), [&](const ScoredMatch& other) {
        return Badness(other) == Badness(*best) && !HaveSameGames(other, *best);
      })) {
    warnings.emplace_back(
        "the points fit more than one rule for the final set. The commonest is used; set BestOf "
        "and FinalSet to be sure.");
  }
  return std::move(*best);
}

std::string PairText(const Pair& pair) {
  return Concat(pair[0], ':', pair[1]);
}

std::string CallText(const Call& call) {
  const auto text = [](int own, int other) {
    return own == Advantage && other == 40 ? std::string("AD") : Concat(own);
  };
  return Concat(text(call[0], call[1]), ':', text(call[1], call[0]));
}

}  // namespace espalier
