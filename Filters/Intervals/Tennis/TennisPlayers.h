#pragma once

#include <array>

#include "InputError.h"
#include "IntervalColumns.h"
#include "TennisColumns.h"

namespace espalier {

/// The two players or pairs of a match, who are numbered 1 and 2.
class TennisPlayers {
 public:
  /// A blank in `given` is looked for in the columns `player1` and `player2` of the match's `row`;
  /// then in the file `…matches.csv` beside a file `…points.csv`; then in the id of a charted
  /// match.
  TennisPlayers(const Table& table, Row row, const std::string& match,
                std::array<std::string, 2> given);

  /// The player that a cell means, by number or by name; 0 for a blank or a 0. A name that is new
  /// goes to a player who has none. Throws InputError.
  int Identify(std::string_view cell, Row row);

  /// The same for a server. In doubles, 3 and 4 are the partners of 1 and 2.
  int IdentifyServer(std::string_view cell, Row row);

  /// Where the winners are just two numbers that cannot be 1 and 2, takes them as the players' ids.
  void LearnIds(const Names& winners);

  /// True where the cells named B before A, or the away side before the home side.
  bool AreReversed() const;
  void Swap() { std::swap(names_[0], names_[1]); }

  std::string Name(int player) const;

  /// One or two letters that tell the player from the other.
  std::string Initial(int player) const;

 private:
  std::array<std::string, 2> names_;
  bool areFromCells_ = false;
  Names ids_;
};

}  // namespace espalier
