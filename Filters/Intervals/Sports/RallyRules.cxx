#include "RallyRules.h"

#include <algorithm>

namespace espalier {
namespace {

int Sum(const Pair& score) {
  return score[0] + score[1];
}

/// The player whose one more point turns one score into the other, or 0.
int Scorer(const Pair& before, const Pair& after) {
  if (after == Pair{before[0] + 1, before[1]}) return 1;
  return after == Pair{before[0], before[1] + 1} ? 2 : 0;
}

class RallyUmpire {
 public:
  explicit RallyUmpire(const RallyFormat& format) : format_(format) {}

  ScoredMatch Score(std::vector<KnownPoint>& rallies) {
    for (Row at = 0; at < Count(rallies); ++at)
      Play(at, rallies[at], at + 1 < Count(rallies) ? rallies[at + 1] : KnownPoint());
    return std::move(match_);
  }

 private:
  int Target() const {
    const bool decides = sets_[0] == format_.bestOf / 2 && sets_[1] == sets_[0];
    return decides ? format_.deciding : format_.points;
  }

  bool IsWon(const Pair& score) const {
    const auto [least, most] = std::minmax(score[0], score[1]);
    return (most >= Target() && most - least >= 2) ||
           (format_.cap > 0 && most >= format_.cap && most > least);
  }

  /// In table tennis, whether the receiver of a game's first rally serves at this score. The serve
  /// changes after two points, or five in a game to 21, and after each from deuce on.
  bool IsOthersTurn(const Pair& score) const {
    const int each = Target() == 21 ? 5 : 2;
    const int untilDeuce = std::min(Sum(score), 2 * (Target() - 1));
    return (untilDeuce / each + Sum(score) - untilDeuce) % 2 == 1;
  }

  /// By the rules; 0 where they leave it to a toss, or what went before is not known.
  int DueServer(const Pair& score) const {
    if (format_.sport != Sport::TableTennis) return lastWinner_;
    return opener_ != 0 && IsOthersTurn(score) ? 3 - opener_ : opener_;
  }

  /// With no score after it, a rally at set point is taken to end its set if it is the last.
  int Closer(const Pair& score) const {
    return IsWon({score[0] + 1, score[1]}) && score[0] > score[1]   ? 1
           : IsWon({score[0], score[1] + 1}) && score[1] > score[0] ? 2
                                                                    : 0;
  }

  void Play(Row at, KnownPoint& rally, const KnownPoint& next) {
    ScoredPoint point{set_, set_, false, rally.before.value_or(score_)};
    bool fits = point.before == score_;
    if (match_.winner != 0) ++match_.overrun;

    std::optional<Pair> after = rally.after;
    const bool goesOn = next.before && !next.startsSet.value_or(false);
    if (rally.winner == 0 && (after || goesOn)) {
      rally.winner = Scorer(point.before, after ? *after : *next.before);
    } else if (rally.winner == 0) {
      rally.winner = Closer(point.before);
    }
    point.after = point.before;
    if (rally.winner != 0) ++point.after.at(rally.winner - 1);
    const bool skips = !fits || (after && *after != point.after);
    point.games = point.after = after.value_or(point.after);

    const int due = skips && format_.sport != Sport::TableTennis ? 0 : DueServer(point.before);
    fits = !skips && (rally.server == 0 || due == 0 || rally.server == due);
    if (rally.server == 0) rally.server = due;
    if (rally.server != 0) opener_ = IsOthersTurn(point.before) ? 3 - rally.server : rally.server;
    lastWinner_ = rally.winner;

    point.endsGame = point.endsSet = next.startsSet.value_or(IsWon(point.after));
    fits = fits && point.endsSet == IsWon(point.after);
    score_ = point.after;
    if (point.endsSet) EndSet();
    point.sets = sets_;
    match_.points.push_back(point);
    if (!fits) match_.misfits.push_back(at);
  }

  void EndSet() {
    const int side = score_[1] > score_[0] ? 1 : 0;
    if (score_[0] != score_[1] && ++sets_.at(side) > format_.bestOf / 2 && match_.winner == 0)
      match_.winner = side + 1;
    score_ = {};
    ++set_;
    if (opener_ != 0) opener_ = 3 - opener_;
    if (IsVolleyball(format_.sport)) lastWinner_ = 0;
  }

  RallyFormat format_;
  ScoredMatch match_;
  Pair score_{};
  Pair sets_{};
  int set_ = 1;
  int lastWinner_ = 0;
  int opener_ = 0;  ///< who served first in this game of table tennis
};

}  // namespace

std::vector<RallyFormat> OpenRallyFormats(Sport sport, int bestOf, int points) {
  constexpr std::array<RallyFormat, 9> Known{{
      {Sport::Volleyball, 5, 25, 15},
      {Sport::Volleyball, 3, 25, 15},
      {Sport::Volleyball, 1, 15, 15, 0, true},  // a deciding set in a file of its own
      {Sport::Badminton, 3, 21, 21, 30},
      {Sport::Badminton, 3, 15, 15, 21, true},
      {Sport::BeachVolleyball, 3, 21, 15},
      {Sport::TableTennis, 7, 11, 11},
      {Sport::TableTennis, 5, 11, 11},
      {Sport::TableTennis, 3, 11, 11},
  }};
  std::vector<RallyFormat> formats;
  for (RallyFormat format : Known) {
    if (sport != Sport::Automatic && format.sport != sport) continue;
    if (format.isRare && (points > 0 || (format.bestOf == 1 && bestOf > 1))) continue;
    if (points > 0) {
      format.points = points;
      format.deciding = IsVolleyball(format.sport) ? std::min(points, 15) : points;
      if (format.cap > 0)
        format.cap = points == 21 ? 30 : points == 15 ? 21 : points == 11 ? 15 : 0;
    }
    if (bestOf > 0) format.bestOf = bestOf;
    if (format.bestOf == 1) format.deciding = format.points;
    formats.push_back(format);
  }
  return formats;
}

ScoredMatch ScoreRallies(std::vector<KnownPoint>& rallies, const RallyFormat& format) {
  return RallyUmpire(format).Score(rallies);
}

Row CountOvertime(const RallyFormat& format, const ScoredMatch& match) {
  return static_cast<Row>(
      std::count_if(match.points.begin(), match.points.end(), [&](const ScoredPoint& point) {
        return std::max(point.after[0], point.after[1]) > format.points;
      }));
}

std::string RulesText(const RallyFormat& format, const ScoredMatch& match) {
  const std::string part = Lower(PartName(format.sport));
  std::vector<std::string> rules{Concat(part, "s to ", format.points)};
  if (format.deciding != format.points && match.points.back().set >= format.bestOf)
    rules.push_back(Concat("a deciding ", part, " to ", format.deciding));
  if (match.winner != 0 && format.bestOf > 1) rules.push_back(Concat("best of ", format.bestOf));
  return Join(rules, ", ");
}

}  // namespace espalier
