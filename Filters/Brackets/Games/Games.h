#pragma once

#include <array>
#include <limits>
#include <memory>

#include "Bracket.h"
#include "BracketColumns.h"
#include "Columns.h"
#include "InputError.h"
#include "RoundNames.h"
#include "StoppedGames.h"

namespace espalier {

enum class Outcome { Won, Drawn, Unplayed };

/// Two competitors by number.
using Sides = std::array<Row, 2>;

constexpr float NoGoals = std::numeric_limits<float>::quiet_NaN();

/// One row of a list of matches. In a tie only the deciding game is Won, by the winner of the tie
/// and with its score, and the others are Drawn.
struct Game {
  Row row = NoRow;
  std::array<std::string_view, 2> sides;  ///< the winner first, if there is one
  std::array<double, 2> seeds{};
  Outcome outcome = Outcome::Won;
  bool swapped = false;                ///< the row names the sides the other way round
  std::string score;                   ///< from the winner's side
  Row round = NoRow;                   ///< an index into GameList::rounds
  Stoppage stoppage = Stoppage::None;  ///< unless the row says who won all the same
  std::array<std::string_view, 2> stoppedAt;
  Sides ids{};                                   ///< indices into GameList::names
  std::array<float, 2> goals{NoGoals, NoGoals};  ///< after any extra time
  std::array<float, 2> shootOut{};
  int leg = 0;  ///< its stated number in a tie, Replay, or 0
  bool isInSeries = false;
  std::shared_ptr<const Leg> inTie;  ///< what it was in itself, with the sides as they are here

  void Swap() {
    std::swap(ids[0], ids[1]);
    std::swap(goals[0], goals[1]);
    std::swap(shootOut[0], shootOut[1]);
    std::swap(sides[0], sides[1]);
    std::swap(seeds[0], seeds[1]);
    swapped = !swapped;
  }
};

/// Rows with one kind of fault: a message about the first, and their number.
struct RowFaults {
  std::string first;
  Row count = 0;

  void Add(std::string message) {
    if (count++ == 0) first = std::move(message);
  }
  std::string Message() const {
    return count < 2 ? first : Concat(first, " There are ", Grouped(count), " such rows.");
  }
  void Report(Warnings& warnings) const {
    if (count > 0) warnings.push_back(Message());
  }
};

/// The games in the order of the order column, or else of the rows. Byes, and fixtures whose sides
/// are not known yet, are left out.
struct GameList {
  std::vector<Game> games;
  Texts names;  ///< of the competitors
  Roles roles;
  Decisions decisions;  ///< about the format
  Texts rounds;         ///< as they were typed, in order of first use; empty with no round column
  std::vector<RoundName> parsedRounds;
  bool hasSides = false;  ///< the rows have a first and a second side
  bool hasOrder = false;
  bool saysLegs = false;                                 ///< the numbers in a tie are called legs
  std::shared_ptr<const std::vector<TextColumn>> texts;  ///< owns some of the names
  Warnings warnings;  ///< about rows that were read with doubt, or left out

  std::string unsettled;  ///< about the stopped games that stay open

  bool IsForThirdPlace(const Game& game) const {
    return game.round != NoRow && parsedRounds[game.round].kind == RoundName::Kind::ThirdPlace;
  }
};

/// Reads the rows that are `wanted`, or all if that is empty. `table` must outlive the result.
/// Throws InputError for a row that cannot be read.
GameList ReadGames(const Table& table, const Roles& columns, const std::vector<bool>& wanted);
GameList ReadGames(const Table& table, const ColumnChoice& named);

/// The ids of each game.
std::vector<Sides> SidesOf(const GameList& list);

/// The first seed that each competitor is given, or NaN.
std::vector<double> SeedsOf(const GameList& list);

/// The same number for two competitors, whichever comes first.
inline std::uint64_t PairKey(Sides ids) {
  const auto [low, high] = std::minmax(ids[0], ids[1]);
  return static_cast<std::uint64_t>(low) << 32U | static_cast<std::uint64_t>(high);
}

/// Forgets the rounds and the competitors that no game has any more.
void Renumber(GameList& list);

/// A message about the drawn games that no shoot-out or replay settles, or a blank.
std::string OpenDrawsMessage(const GameList& list);

/// Runs `work`, which puts the games into a bracket, and passes on their warnings. An unsettled
/// game is a warning too, or leads the error, of which it is the likely cause.
template <class Work>
auto WithGameWarnings(const GameList& list, Warnings& warnings, Work&& work) {
  const std::string draws(Trimmed(Concat(list.unsettled, ' ', OpenDrawsMessage(list))));
  warnings.insert(warnings.end(), list.warnings.begin(), list.warnings.end());
  if (draws.empty()) return work();
  warnings.push_back(draws);
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(draws, " As it stands, ", error.what());
  }
}

}  // namespace espalier
