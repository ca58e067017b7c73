#pragma once

#include "Games.h"

namespace espalier {

/// The games between two competitors, before any rule says what they add up to.
struct Meeting {
  Sides ids{};       ///< the first side of its first game comes first
  Rows games;        ///< those that were played, as indices into the list, in their order
  Row fixtures = 0;  ///< how many more are listed
  Sides wins{};
  std::array<double, 2> goals{};  ///< NaN if a game has none
  std::array<bool, 2> playsOn{};  ///< against somebody else, and not for third place
  Row stage = 0;                  ///< rises with the rounds
  bool isForThirdPlace = false;

  bool IsOver() const { return playsOn[0] || playsOn[1]; }
  /// 0 if a game has the meeting's first side first, and otherwise 1.
  std::size_t Turn(const Game& game) const { return game.ids[0] == ids[0] ? 0 : 1; }
};

/// Whether two competitors can meet in more than one tie.
enum class Rematches { None, Possible };

/// True if some pair has two games with a winner. A draw and its replay have only one.
bool HasRepeatedPairs(const GameList& list);

/// Groups the games, in the order of their stages. With rematches the list must be in the order of
/// play. Without, throws InputError for a pair that meets in two rounds.
std::vector<Meeting> FindMeetings(const GameList& list, Rematches rematches);

}  // namespace espalier
