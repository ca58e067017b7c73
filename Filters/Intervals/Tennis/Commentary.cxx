#include "Commentary.h"

namespace espalier {

Row Commentary::Last(Row point, bool ScoredPoint::*ends) const {
  while (point + 1 < Count(points_) && !(points_[point].*ends)) ++point;
  return point;
}

std::string Commentary::WonBy(int player) const {
  return player == 0 ? "" : "won by " + players_.Name(player);
}

std::string Commentary::WinnerOf(Row point, bool ScoredPoint::*ends) const {
  const Row last = Last(point, ends);
  if (!(points_[last].*ends)) return {};
  const Pair& score = points_[last].after;
  if (IsTennis()) return WonBy(known_[last].winner);
  return WonBy(score[0] > score[1] ? 1 : score[1] > score[0] ? 2 : 0);
}

std::string Commentary::Category(const TennisInterval& interval) const {
  const KnownPoint& point = known_[interval.point];
  if (interval.phase != Phase::Pause) {
    if (!interval.decides) return "won by neither";
    return point.winner == 0 ? "winner not known" : WonBy(point.winner);
  }
  // Nobody is kept waiting by the server here, so it stays out of their mean.
  if (interval.row == NoRow && interval.point > 0 && points_[interval.point - 1].endsSet)
    return Concat("pause between ", Lower(PartName(match_.sport)), 's');
  return point.server == 0 ? "pause"
                           : Concat("pause before ", players_.Name(point.server), " serves");
}

std::string Commentary::Score(const TennisInterval& interval) const {
  const ScoredPoint& point = points_[interval.point];
  if (!interval.decides) return {};
  return !IsTennis() ? PairText(point.after) : point.endsGame ? "game" : CallText(point.after);
}

bool Commentary::IsBreak(Row point) const {
  const KnownPoint& known = known_[point];
  return IsTennis() && points_[point].endsGame && !points_[point].tieBreak && known.server != 0 &&
         known.winner != known.server;
}

std::string Commentary::Events(const TennisInterval& interval) const {
  Names events = interval.events;
  if (interval.decides && IsBreak(interval.point) && !IsOneOf("break", events))
    events.emplace_back("break");
  return Join(events, ", ");
}

std::string Commentary::ServerOfGame(Row point) const {
  if (points_[point].tieBreak) return "TB";
  return known_[point].server == 0 ? "" : players_.Initial(known_[point].server);
}

std::string Commentary::SetCaption(Row point) const {
  const Row last = Last(point, &ScoredPoint::endsSet);
  std::string caption =
      Concat(PartName(match_.sport), ' ', points_[last].set, "   ", PairText(points_[last].games));
  if (!IsTennis()) return caption;
  Pair won{};
  for (Row at = last; at >= 0 && points_[at].set == points_[last].set; --at) {
    if (known_[at].winner != 0) ++won.at(known_[at].winner - 1);
  }
  return Concat(caption, "   (points ", PairText(won), ')');
}

std::string Commentary::MatchCaption() const {
  Names sets;
  for (Row at = 0; at < Count(points_); ++at) {
    if (points_[at].endsSet || at + 1 == Count(points_))
      sets.push_back(PairText(points_[at].games));
  }
  // Many files hold one set each.
  const bool isOneSet = !IsTennis() && sets.size() == 1 && points_.back().endsSet;
  return Concat(players_.Name(1), " – ", players_.Name(2), "   ", Join(sets, "  "),
                match_.scored.winner != 0 ? ""
                : isOneSet                ? Concat("   (one ", Lower(PartName(match_.sport)), ')')
                                          : "   (not finished)");
}

std::string Commentary::Key() const {
  if (!IsTennis())
    return Concat("Scored as ", Lower(SportName(match_.sport)), ": ", match_.rules, '.');
  if (known_.front().server == 0) return {};
  return Concat("Under each game's score is its server: ", players_.Initial(1), " for ",
                players_.Name(1), ", ", players_.Initial(2), " for ", players_.Name(2), '.');
}

}  // namespace espalier
