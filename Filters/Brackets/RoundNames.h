#pragma once

#include "ColumnNames.h"
#include "Row.h"

namespace espalier {

/// The name of the root while the next pairings are not known.
constexpr std::string_view LaterRounds = "Later rounds";

/// What the name of a round says about it.
struct RoundName {
  /// In the order of play.
  enum class Kind {
    PlayIn,    ///< `number` orders several qualifying rounds
    Numbered,  ///< "second round", "R2", "2"
    Sized,     ///< `number` competitors are left: "R16", "Sweet 16", "QF", "final"
    ThirdPlace,
    Group,
    Unknown,
  };
  Kind kind = Kind::Unknown;
  int number = 0;

  /// Rises with the order of play, for the first three kinds.
  std::pair<Kind, int> Order() const { return {kind, kind == Kind::Sized ? -number : number}; }
};

/// The number of a game, as in "QF2", and the word "replay" make no difference.
RoundName ParseRoundName(std::string_view name);

/// A game that is played again, in place of its number in a tie.
constexpr int Replay = -1;

/// A round's label, such as "Semi-final, 2nd leg", in its parts.
struct LegLabel {
  std::string_view round;
  int leg = 0;  ///< 0 if the label gives none
  bool saysLeg = false;
};

/// Takes "leg 2", "second leg", "game 5" or the like off the end of a label.
LegLabel SplitLeg(std::string_view label);

/// What a cell such as "2", "2nd leg" or "replay" says, or 0.
int ParseLeg(std::string_view cell);

/// True for a round that is played for fifth place or lower, as "7th place" and "5-8" are.
bool IsForLowerPlace(std::string_view name);

/// True for "Champion" and the like, which stand for winning the final.
bool IsChampion(std::string_view name);

/// True for a name such as "East semifinal", which may count back from that region's own final.
bool IsRegional(std::string_view name);

/// What the labels of one round's games share, whatever the language: the name in lower case, with
/// a # for its numbers and regions, and with no word for a replay.
std::string RoundStem(std::string_view name);

/// One name for a round whose games have these labels: "QF" for "QF1" and "QF2".
std::string CommonRoundName(const Texts& labels);

/// Names for rounds that have these numbers of contests, the earliest first.
Names UsualRoundNames(const Rows& contests);

/// A few letters for a narrow column: "R64", "QF", "F".
std::string ShortRoundName(std::string_view name, Row round);

/// The round, from 1, that a name means in a bracket with these names, or 0. It is the round of
/// that very name, or else of that size counted back from the final, or of that number counted from
/// the first round that is not a play-in.
Row FindRound(const Names& rounds, std::string_view name);

}  // namespace espalier
