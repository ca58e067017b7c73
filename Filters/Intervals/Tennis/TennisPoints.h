#pragma once

// Reading one match from a point-by-point table.

#include "MatchRows.h"
#include "TennisPlayers.h"
#include "TennisScores.h"

namespace espalier {

enum class Phase { Point, Play, Pause };

/// A row of the match. A pause or a fault belongs to the point that comes next.
struct TennisRow {
  Row row = NoRow;
  Row point = 0;
  Phase phase = Phase::Point;
  bool decides = false;  ///< its point
  Names events;
  Rows strokes;  ///< all its rows; none for a pause that has no row
};

struct TennisPoints {
  std::vector<TennisRow> rows;
  std::vector<KnownPoint> points;  ///< with their scores as they are written
  bool hasWinners = false;         ///< this and the next two say whether there is such a column
  bool hasServers = false;
  bool hasScores = false;
  bool isServerFirst = false;  ///< in the scores, by the name of their column
  bool hasStrokes = false;     ///< the table has a row for each
};

/// Throws InputError.
TennisPoints ReadPoints(const Table& table, const Roles& columns, const Rows& rows,
                        TennisPlayers& players, Warnings& warnings);

/// Replaces the points by some of them, and drops the rows that decided the others.
void KeepPoints(TennisPoints& read, std::vector<KnownPoint> kept);

}  // namespace espalier
