#pragma once

// A bracket as a hierarchy table, with Kind, Round, RoundIndex, Seed and the columns of results.

#include "AdaptiviTree.h"
#include "HierarchyTable.h"

namespace espalier {

/// What the Label of a competitor who is not known yet says.
constexpr std::string_view UnknownLabel = "TBD";

/// How the columns of per-round overlays start. The round's name follows.
constexpr std::string_view ChancePrefix = "Chance: ";
constexpr std::string_view PickedPrefix = "Picked: ";

/// For each round from 1, a value for each node; an empty list where the round has no column.
using PerRound = std::vector<std::vector<double>>;

/// A checked bracket table.
struct BracketTable {
  HierarchyTable source;  ///< owns the labels; its tree has moved into the bracket
  Bracket bracket;
};

/// Throws InputError if `table` is not a bracket.
BracketTable ReadBracketTable(const Table& table);

/// The same for a filter's input, which messages name by its `role`.
BracketTable InputBracket(const Table& input, std::string_view role);

/// The number of games that a bracket's facts give, which spares reading it; or 0.
Row StatedGameCount(const Table& table);

/// Each node gets the columns of its row of `input`.
Table MakeBracketTable(const Bracket& bracket, const Table& input, const Rows& sourceRows);

/// Adds a bracket's columns to the copy of a hierarchy table that it was made from.
void AddBracketColumns(const Bracket& bracket, Table& table);

/// Brings the results in the copy of a bracket table up to date, and its layout if it has one.
void UpdateResults(const Bracket& bracket, Table& table);

/// Sets X, Y, Wins and State.
void SetLayoutColumns(const Bracket& bracket, const Deformed& layout, Table& table);
bool HasLayoutColumns(const Table& table);

/// The columns of an overlay. Empty if no round has one.
PerRound ReadPerRound(const Table& table, const Bracket& bracket, std::string_view prefix);

/// True for the columns that these functions write.
bool IsBracketColumn(std::string_view name);

}  // namespace espalier
