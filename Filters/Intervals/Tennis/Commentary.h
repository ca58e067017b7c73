#pragma once

#include "JudgeMatch.h"
#include "TennisTimes.h"

namespace espalier {

/// The words of one match's table.
class Commentary {
 public:
  Commentary(const JudgedMatch& match, const TennisPlayers& players)
      : match_(match), known_(match.known), points_(match.scored.points), players_(players) {}

  /// The last point so far as `ends` goes.
  Row Last(Row point, bool ScoredPoint::*ends) const;
  std::string WonBy(int player) const;
  std::string WinnerOf(Row point, bool ScoredPoint::*ends) const;

  std::string Category(const TennisInterval& interval) const;
  std::string Score(const TennisInterval& interval) const;
  std::string Events(const TennisInterval& interval) const;
  bool IsBreak(Row point) const;
  std::string ServerOfGame(Row point) const;
  /// Of a set, or of a game of badminton or table tennis.
  std::string SetCaption(Row point) const;
  std::string MatchCaption() const;
  /// The sentence under the figure.
  std::string Key() const;

 private:
  bool IsTennis() const { return match_.sport == Sport::Tennis; }

  const JudgedMatch& match_;
  const std::vector<KnownPoint>& known_;
  const std::vector<ScoredPoint>& points_;
  const TennisPlayers& players_;
};

}  // namespace espalier
