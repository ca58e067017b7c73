#pragma once

#include <array>

#include "BracketColumns.h"
#include "Columns.h"
#include "RoundNames.h"

namespace espalier {

enum class Outcome { Won, Drawn, Unplayed };

/// One row of a list of matches.
struct Game {
  Row row = NoRow;
  std::array<std::string_view, 2> sides;  ///< the winner first, if there is one
  std::array<double, 2> seeds{};
  Outcome outcome = Outcome::Won;
  bool swapped = false;  ///< the row names the sides the other way round
  std::string score;     ///< from the winner's side
  Row round = NoRow;     ///< an index into GameList::rounds
};

/// The games in the order of the order column, or else of the rows. Byes, and fixtures whose sides
/// are not known yet, are left out.
struct GameList {
  std::vector<Game> games;
  Texts rounds;  ///< as they were typed, in order of first use; empty with no round column
  std::vector<RoundName> parsedRounds;
  bool hasSides = false;  ///< the rows have a first and a second side
  bool hasOrder = false;
  std::vector<TextColumn> texts;  ///< owns some of the names

  bool IsForThirdPlace(const Game& game) const {
    return game.round != NoRow && parsedRounds[game.round].kind == RoundName::Kind::ThirdPlace;
  }
};

/// `table` must outlive the result. Throws InputError for a row that cannot be read, and for one
/// from a group stage.
GameList ReadGames(vtkTable* table, const ColumnChoice& named);

/// The column that a property has been given, as text; or no texts at all.
TextColumn ChosenTexts(vtkTable* table, const ColumnChoice& columns, const std::string& property);

}  // namespace espalier
