#pragma once

// The scoring of tennis. Players are 1 and 2, and 0 is nobody.

#include <array>
#include <optional>
#include <string>

#include "InputError.h"

namespace espalier {

enum class FinalSet {
  Automatic,
  TieBreak,
  TieBreakToTen,
  Advantage,
  TieBreakAtTwelve,
  MatchTieBreak,
  MatchTieBreakToSeven
};

/// How a set ends. A short one is to four games, and has its tie-break at 4 all, or at 3 all and to
/// five points.
enum class SetRule { Automatic, TieBreak, Advantage, Short, ShortAtThree };

struct MatchFormat {
  int bestOf = 0;  ///< 0 if it is not known
  FinalSet finalSet = FinalSet::Automatic;
  bool noAdvantage = false;
  SetRule sets = SetRule::Automatic;
};

/// Something counted for each player.
using Pair = std::array<int, 2>;

/// A score in a game as it is called, with 50 for the advantage.
using Call = Pair;
constexpr int Advantage = 50;

/// What a file says of a point.
struct KnownPoint {
  Row row = NoRow;
  int winner = 0;
  int server = 0;
  std::optional<Call> before;      ///< the first player's score first
  std::optional<bool> startsGame;  ///< where a column or the score tells
  std::optional<bool> startsSet;
  std::optional<Call> written;  ///< before or after the point, with either player's first
  std::optional<Call> after;    ///< only where each rally counts one
};

struct ScoredPoint {
  int set = 0;
  int game = 0;  ///< in its set, from 1
  bool tieBreak = false;
  Call before{};
  Call after{};
  Pair games{};  ///< after the point, as are `sets`
  Pair sets{};
  bool endsGame = false;
  bool endsSet = false;
};

struct ScoredMatch {
  std::vector<ScoredPoint> points;
  int winner = 0;   ///< 0 if it stops short, as in a retirement
  Rows misfits;     ///< the points at which the file and the rules disagree
  Row overrun = 0;  ///< points after the match was won
};

/// Scores the points in the format that fits them best, among those that `format` leaves open.
/// Warns if formats that fit equally well give different games.
ScoredMatch ScoreMatch(const std::vector<KnownPoint>& points, const MatchFormat& format,
                       Warnings& warnings);

/// "6:4".
std::string PairText(const Pair& pair);

/// "40:15" or "AD:40".
std::string CallText(const Call& call);

}  // namespace espalier
