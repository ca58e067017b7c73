#pragma once

#include "Games.h"
#include "ScoreText.h"

namespace espalier {

/// Reads the result of one row. The games refer to the table.
class GameReader {
 public:
  GameReader(const Table& table, const Roles& columns);

  /// Throws InputError.
  Game Read(Row row, TextPair sides, bool winnerIsFirst, RowFaults& contradictions) const;

 private:
  std::optional<ScoreText> ReadScoreText(Row row, const TextPair& sides) const;
  /// Blank for the time of a kick-off.
  std::string_view ScoreCell(Row row) const;
  /// With no second column, the first holds both scores, as in "4-2".
  TextPair ReadShootOut(Row row, const TextPair& sides, bool winnerIsFirst) const;
  /// Blank with none.
  TextPair ReadExtraTime(Row row) const;
  TextPair ReadNormalTime(Row row) const;
  /// The numbers that a tie adds up, before the sides are swapped.
  void ReadGoals(Game& game, TextPair scores, TextPair shootOut) const;
  /// Returns false for a draw, which a shoot-out may yet have settled.
  bool ReadWinner(Game& game) const;
  /// Returns false if the game was played out, or its score counts all the same.
  bool ReadStoppage(Game& game) const;

  TextColumn winner_;
  TextColumn score_;
  TextColumn status_;
  TextColumn extraTime_;
  std::array<TextColumn, 2> scores_;
  std::array<TextColumn, 2> extraTimes_;
  std::array<TextColumn, 2> shootOuts_;
  std::array<TextColumn, 2> seeds_;
  bool addsExtraTime_ = false;  ///< its score is of those minutes alone
  bool hasKickOffs_ = false;    ///< the scores are written unlike 19:45
  bool hasHalfTimes_ = false;   ///< games that are not drawn have brackets too, as in "2 (0)"
};

/// A cell of a column that may not be there.
inline std::string_view CellIn(const TextColumn& column, Row row) {
  return column.Size() == 0 ? "" : Trimmed(column[row]);
}

}  // namespace espalier
