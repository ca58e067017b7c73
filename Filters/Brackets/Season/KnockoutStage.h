#pragma once

#include "Games.h"

namespace espalier {

/// Who meets whom in some rows of a table, whatever the results.
struct Fixtures {
  /// Of the rows that are `wanted`, or of all if that is empty.
  Fixtures(const Table& table, const Roles& columns, const std::vector<bool>& wanted);

  /// How many competitors and how many different pairs the chosen games have.
  std::pair<Row, Row> Census(const std::vector<bool>& chosen) const;

  Rows rows;
  std::vector<Sides> ids;
  std::vector<bool> isKnown;  ///< it is no bye, and names both its sides
  Row competitors = 0;
};

/// The rows by their dates, and the header of those. Empty if no column gives them beyond doubt.
std::pair<Rows, std::string> OrderOfDates(const Table& table);

/// Takes out of `wanted` the games that the round or the stage marks as a group's or a league's,
/// and the rounds that qualify for those. Returns what it left out, in words, or a blank. Throws
/// InputError if no game is left.
std::string KeepKnockout(const Table& table, const Roles& columns, std::vector<bool>& wanted);

/// For a season in which nothing marks the stages: the rows of the whole rounds that lead to its
/// last game. Empty unless the other games are a league's, and there are semi-finals.
std::vector<bool> KnockoutAtEnd(const Table& table, const Roles& columns,
                                const std::vector<bool>& wanted);

}  // namespace espalier
